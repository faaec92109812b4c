import { statIfPresent } from '../../io/files.js'
import { type LookoutTargets, startLookout } from './lookout.js'
import { createTriggerFile, touchTriggerFile } from './trigger-files.js'

/** The host may not be watching the trigger file yet either, so it is touched until the host builds. */
const TOUCH_DELAYS_MS = [0, 500, 1500, 3000, 6000, 12_000, 30_000, 60_000]

/** Makes a bundler build one module again, after a change that its own watcher does not see. */
export class RebuildTrigger {
  #path: string | undefined
  #armed = new AbortController()

  /** `place` is the folder for the trigger file. */
  constructor(private readonly place: string | undefined) {}

  /** Call it when the host starts to build the module. */
  disarm(): void {
    this.#armed.abort()
  }

  /**
   * Call it after a build. `isOutdated` is asked after each change, and must not reject.
   * Returns the file that the host has to depend on, if one can be written.
   */
  arm(targets: LookoutTargets, isOutdated: () => Promise<boolean>): string | undefined {
    this.disarm()
    if (this.place === undefined) return undefined
    if (this.#path === undefined || !statIfPresent(this.#path)) this.#path = createTriggerFile(this.place)
    const path = this.#path
    if (path === undefined) return undefined

    const { signal } = (this.#armed = new AbortController())
    const stop = startLookout(targets, async () => {
      if (!(await isOutdated())) return
      stop()
      for (const delay of TOUCH_DELAYS_MS)
        setTimeout(() => signal.aborted || touchTriggerFile(path), delay).unref()
    })
    signal.addEventListener('abort', stop)
    return path
  }
}
