import { dirname, resolve } from 'node:path'
import { isSamePath } from '../../io/files.js'
import { decodeText } from '../../io/read-text.js'
import { type BuildOptions, BuildSession } from '../../pipeline/session.js'
import { contentOf } from '../../pipeline/snapshot.js'
import { surveyStylesheet } from '../../pipeline/survey.js'
import { isScoped } from '../shared/scoped.js'
import { sharesPage } from '../shared/shares-page.js'
import { fileOf, isStyleBlock } from './requests.js'
import { type Change, StylesheetModule } from './stylesheet-module.js'

/** The stylesheets of one Vite project. All requests for a file share a session, and so one scan. */
export class Stylesheets {
  readonly #sessions = new Map<string, BuildSession>()
  readonly #modules = new Map<string, StylesheetModule>()

  constructor(readonly options: BuildOptions) {}

  get sessions(): Iterable<BuildSession> {
    return this.#sessions.values()
  }

  sessionFor(file: string, key = file): BuildSession {
    let session = this.#sessions.get(key)
    if (!session) {
      const scoped = isScoped(file)
      // Lightning CSS would stumble over `v-bind()` and `composes`, which Vite has yet to resolve.
      const plain = scoped ? { optimize: false, minify: false } : {}
      session = new BuildSession({ ...this.options, ...plain, input: file, scoped })
      this.#sessions.set(key, session)
    }
    return session
  }

  async #isOurs(css: string, file: string): Promise<boolean> {
    if (sharesPage(this.options.scope, file)) return true
    return (await surveyStylesheet(css, dirname(file), this.options.resolveImport)).usesWindlass
  }

  /** The text of a stylesheet of ours that is not saved as UTF-8. */
  async decode(id: string): Promise<string | undefined> {
    const bytes = isStyleBlock(id) ? undefined : contentOf(fileOf(id))
    if (!bytes) return undefined
    const { text, encoding } = decodeText(bytes)
    return encoding !== 'utf-8' && (await this.#isOurs(text, fileOf(id))) ? text : undefined
  }

  /** `undefined` for a stylesheet that uses nothing of ours. */
  async open(id: string, code: string): Promise<StylesheetModule | undefined> {
    const file = resolve(fileOf(id).replace('\0', ''))
    // Unless a plugin has changed the text, the session reads the file, and so knows its encoding.
    const bytes = contentOf(file)
    const onDisk = bytes && decodeText(bytes).text
    const text = code === onDisk || code === bytes?.toString() ? undefined : code
    if (!(await this.#isOurs(text ?? onDisk ?? code, file))) {
      this.#modules.delete(id)
      return undefined
    }
    const session = this.sessionFor(file, text === undefined ? file : `text:${id}`)
    const known = this.#modules.get(id)
    const module = known?.session === session ? known : new StylesheetModule(file, session)
    module.text = text
    this.#modules.set(id, module)
    return module
  }

  /** The ids of the modules that are out of date after a change, and that Vite does not know to be. */
  async alteredBy(change: Change | undefined): Promise<string[]> {
    const altered: string[] = []
    for (const [id, module] of this.#modules) {
      const isOwnFile = change !== undefined && isSamePath(module.file, change.path)
      if (isOwnFile && change.event === 'delete') this.#modules.delete(id)
      else if (isOwnFile && !isStyleBlock(id) && !(await module.hasFailed())) continue
      else if (await module.isAlteredBy(change)) altered.push(id)
    }
    return altered
  }
}
