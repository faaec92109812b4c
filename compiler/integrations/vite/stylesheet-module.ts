import { dirname } from 'node:path'
import { ancestry, isSamePath } from '../../io/files.js'
import type { BuildSession, SessionResult } from '../../pipeline/session.js'
import { isSameOutcome, type Outcome, outcomeOf } from '../shared/outcome.js'
import { RebuildTrigger } from '../shared/rebuild-trigger.js'
import { armForBuild } from '../shared/session-trigger.js'
import { outsideProject } from '../shared/trigger-files.js'

export interface Change {
  readonly path: string
  readonly event: 'create' | 'update' | 'delete'
}

/** A module of Vite's that we compile. */
export class StylesheetModule {
  /** `undefined` when the session reads the file itself. */
  text: string | undefined
  #last: Promise<Outcome> | undefined
  #trigger: RebuildTrigger | undefined

  constructor(
    readonly file: string,
    readonly session: BuildSession,
  ) {}

  /** A `watched` module has been told of every change since its first build, so no file needs a check. */
  build({ watched }: { watched: boolean }): Promise<SessionResult> {
    this.#trigger?.disarm()
    const build = this.session.build(watched && this.#last ? [] : undefined, this.text)
    this.#last = outcomeOf(build)
    return build
  }

  async hasFailed(): Promise<boolean> {
    return (await this.#last)?.css === undefined
  }

  /** For a bundler that does the watching itself: a file that changes when the last build is out of date. */
  armTrigger(since: number): string | undefined {
    const { session, text } = this
    if (!this.#last || session.directories.length === 0) return undefined
    this.#trigger ??= new RebuildTrigger(outsideProject())
    return armForBuild(this.#trigger, { session, text, outcome: this.#last, since })
  }

  /** Whether the change gives other CSS, other warnings or another error. Without one, every file is checked. */
  async isAlteredBy(change: Change | undefined): Promise<boolean> {
    if (!(await this.hasFailed()) && change && !this.#mayDependOn(change)) return false
    const previous = this.#last
    this.#last = outcomeOf(this.session.build(change && [change.path], this.text))
    const [before, after] = await Promise.all([previous, this.#last])
    return !isSameOutcome(before, after)
  }

  #mayDependOn({ path, event }: Change): boolean {
    const { files, directories } = this.session
    // A new file may lie in a folder that is new too.
    const folders = event === 'create' ? ancestry(path) : [dirname(path)]
    return (
      folders.some((folder) => directories.some((known) => isSamePath(known, folder))) ||
      files.some((known) => isSamePath(known, path))
    )
  }
}
