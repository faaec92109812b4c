import { basename, dirname, join } from 'node:path'
import { messageOf, WindlassError } from '../../core/diagnostics/error.js'
import { isSamePath, realPath } from '../../io/files.js'
import type { Builder } from '../build/builder.js'
import { filesOf } from '../build/output.js'
import { report } from '../report.js'
import { paint, say } from '../terminal.js'
import { EventWatcher } from './event-watcher.js'
import { PollingWatcher } from './polling-watcher.js'
import type { Changes, Watcher } from './watcher.js'

export interface WatchOptions {
  /** In milliseconds. Without it, the system's file events are used. */
  readonly pollInterval: number | undefined
  /** Ends the watch. */
  readonly signal: AbortSignal | undefined
  readonly silent: boolean
}

const FALLBACK_POLL_MS = 500

/** The outputs, and the temporary files through which they are written. */
function ownFileTest(outputs: readonly string[]): (path: string) => boolean {
  const temporaries = outputs.map((output) => join(dirname(output), `.${basename(output)}.`))
  return (path) =>
    outputs.some((output) => isSamePath(output, path)) ||
    temporaries.some((prefix) => path.startsWith(prefix))
}

class WatchLoop {
  #watcher: Watcher
  /** What the last build failed with. It is not printed twice in a row. */
  #failure: string | undefined

  constructor(
    private readonly builder: Builder,
    private readonly options: WatchOptions,
  ) {
    this.#watcher =
      options.pollInterval === undefined
        ? new EventWatcher(ownFileTest(filesOf(builder.destination)))
        : new PollingWatcher(options.pollInterval)
  }

  async run(): Promise<void> {
    await this.#build(0, 'unknown')
    if (!this.options.silent) say(paint('dim', 'Watching for changes…'))
    for (let changes = await this.#next(); changes; changes = await this.#next()) {
      await this.#build(performance.now(), changes)
    }
    this.#watcher.close()
  }

  async #build(started: number, changes: Changes): Promise<void> {
    try {
      await this.builder.build(started, changes === 'unknown' ? undefined : changes)
      this.#failure = undefined
    } catch (error) {
      if (messageOf(error) === this.#failure) return
      this.#failure = messageOf(error)
      if (error instanceof WindlassError) report([error.diagnostic])
      else console.error(error)
    }
  }

  /** `undefined` once the watch has ended. */
  async #next(): Promise<Changes | undefined> {
    const { session } = this.builder
    // An edit to a linked stylesheet shows in the folder that really holds it.
    const linked = session.stylesheets.map(realPath)
    try {
      const targets = { files: [...session.files, ...linked], directories: session.directories }
      return await this.#watcher.next(targets, this.options.signal)
    } catch (error) {
      if (this.options.signal?.aborted) return undefined
      if (this.#watcher instanceof PollingWatcher) throw error
      const message = `File events are not available, so Windlass polls instead: ${messageOf(error)}`
      report([{ severity: 'warning', code: 'watch-failed', message }])
      this.#watcher.close()
      this.#watcher = new PollingWatcher(FALLBACK_POLL_MS)
      return 'unknown'
    }
  }
}

/** Builds, and builds again on every change. A build that fails is reported, and leaves the last good output. */
export function watch(builder: Builder, options: WatchOptions): Promise<void> {
  return new WatchLoop(builder, options).run()
}
