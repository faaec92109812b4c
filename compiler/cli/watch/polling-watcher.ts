import { setTimeout as sleep } from 'node:timers/promises'
import { statIfPresent } from '../../io/files.js'
import type { Changes, Targets, Watcher } from './watcher.js'

/** The inode and the change time give away a file that was swapped for one of the same size and age. */
function stampOf(path: string): string {
  const stats = statIfPresent(path)
  return stats ? `${stats.ino} ${stats.size} ${stats.mtimeMs} ${stats.ctimeMs}` : 'missing'
}

/** For drives that send no events. A folder's own stamp changes when it gains or loses an entry. */
export class PollingWatcher implements Watcher {
  #stamps = new Map<string, string>()

  constructor(private readonly interval: number) {}

  async next({ files, directories }: Targets, signal?: AbortSignal): Promise<Changes> {
    const known = this.#stamps
    const paths = [...files, ...directories]
    this.#stamps = new Map(paths.map((path) => [path, known.get(path) ?? stampOf(path)]))
    if (paths.some((path) => !known.has(path))) return 'unknown'
    for (;;) {
      await sleep(this.interval, undefined, { signal })
      const changed = this.#restamp(files)
      if (this.#restamp(directories).length > 0) return 'unknown'
      if (changed.length > 0) return changed
    }
  }

  close(): void {
    this.#stamps.clear()
  }

  #restamp(paths: readonly string[]): string[] {
    return paths.filter((path) => {
      const before = this.#stamps.get(path)
      const now = stampOf(path)
      this.#stamps.set(path, now)
      return now !== before
    })
  }
}
