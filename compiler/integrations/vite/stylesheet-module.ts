import { dirname } from 'node:path'
import { messageOf } from '../../core/diagnostics/error.js'
import { ancestry } from '../../io/files.js'
import type { BuildSession, SessionResult } from '../../pipeline/session.js'
import { identityOf } from '../shared/reporter.js'

export interface Change {
  readonly path: string
  readonly event: 'create' | 'update' | 'delete'
}

/** All that a user sees of a build. A failed one has no CSS. */
interface Outcome {
  readonly css?: string
  readonly messages: string
}

function outcomeOf(build: Promise<SessionResult>): Promise<Outcome> {
  return build.then(
    ({ css, diagnostics }) => ({ css, messages: diagnostics.map(identityOf).join() }),
    (error: unknown) => ({ messages: messageOf(error) }),
  )
}

/** A module of Vite's that we compile. */
export class StylesheetModule {
  /** Nothing when the session reads the file itself. */
  text: string | undefined
  #last: Promise<Outcome> | undefined

  constructor(
    readonly file: string,
    readonly session: BuildSession,
  ) {}

  /** A `watched` module has been told of every change since its first build, so no file needs a check. */
  build({ watched }: { watched: boolean }): Promise<SessionResult> {
    const build = this.session.build(watched && this.#last ? [] : undefined, this.text)
    this.#last = outcomeOf(build)
    return build
  }

  async hasFailed(): Promise<boolean> {
    return (await this.#last)?.css === undefined
  }

  /** Whether the change gives other CSS, other warnings or another error. */
  async isAlteredBy(change: Change): Promise<boolean> {
    if (!(await this.hasFailed()) && !this.#mayDependOn(change)) return false
    const previous = this.#last
    this.#last = outcomeOf(this.session.build([change.path], this.text))
    const [before, after] = await Promise.all([previous, this.#last])
    return before?.css !== after.css || before?.messages !== after.messages
  }

  #mayDependOn({ path, event }: Change): boolean {
    const { files, directories } = this.session
    // A new file may lie in a folder that is new too.
    const folders = event === 'create' ? ancestry(path) : [dirname(path)]
    return folders.some((folder) => directories.includes(folder)) || files.includes(path)
  }
}
