import { readFileSync } from 'node:fs'
import { dirname, resolve } from 'node:path'
import { readIfPresent } from '../../extract/discovery/files.js'
import { type BuildOptions, BuildSession } from '../../pipeline/session.js'
import { surveyStylesheet } from '../../pipeline/survey.js'
import { isScoped } from '../shared/scoped.js'
import { fileOf, isStyleBlock } from './requests.js'
import { type Change, StylesheetModule } from './stylesheet-module.js'

function isAsOnDisk(code: string, file: string): boolean {
  try {
    return readFileSync(file, 'utf8') === code
  } catch {
    return false
  }
}

/** The stylesheets of one Vite project. All requests for a file share a session, and so one scan. */
export class Stylesheets {
  readonly #sessions = new Map<string, BuildSession>()
  readonly #modules = new Map<string, StylesheetModule>()

  constructor(readonly options: BuildOptions) {}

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

  /** Nothing for a stylesheet that uses nothing of ours. */
  async open(id: string, code: string): Promise<StylesheetModule | undefined> {
    const file = resolve(fileOf(id).replace('\0', ''))
    // Vite takes every file for UTF-8, and the pipeline knows better.
    const text = isAsOnDisk(code, file) ? undefined : code
    const css = text ?? readIfPresent(file) ?? code
    const { usesWindlass } = await surveyStylesheet(css, dirname(file), this.options.resolveImport)
    if (!usesWindlass) {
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

  /** The modules that are out of date after a change, and that Vite does not know to be. */
  async alteredBy(change: Change): Promise<Map<string, StylesheetModule>> {
    const altered = new Map<string, StylesheetModule>()
    for (const [id, module] of this.#modules) {
      const isOwnFile = module.file === change.path
      if (isOwnFile && change.event === 'delete') this.#modules.delete(id)
      else if (isOwnFile && !isStyleBlock(id) && !(await module.hasFailed())) continue
      else if (await module.isAlteredBy(change)) altered.set(id, module)
    }
    return altered
  }
}
