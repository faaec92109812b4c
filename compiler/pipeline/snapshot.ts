import { statSync } from 'node:fs'
import { readBytes } from '../io/read-text.js'

/** Nothing for a file that is missing or cannot be read. */
export function contentOf(path: string): Buffer | undefined {
  try {
    // A pipe can be read only once.
    return statSync(path).isFile() ? readBytes(path) : undefined
  } catch {
    return undefined
  }
}

/** What some small files held when they were read. Unlike a time stamp, it misses no quick edit. */
export class Snapshot {
  readonly #contents = new Map<string, Buffer | undefined>()

  /** Missing files included. */
  get paths(): string[] {
    return [...this.#contents.keys()]
  }

  /** In the order of `paths`. */
  get contents(): (Buffer | undefined)[] {
    return [...this.#contents.values()]
  }

  add(path: string): void {
    if (!this.#contents.has(path)) this.#contents.set(path, contentOf(path))
  }

  isCurrent(): boolean {
    return [...this.#contents].every(([path, before]) => {
      const now = contentOf(path)
      return before && now ? before.equals(now) : before === now
    })
  }
}
