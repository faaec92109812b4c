import { readFileSync } from 'node:fs'
import { join } from 'node:path'
import { fileURLToPath } from 'node:url'
import { deserialize, serialize } from 'node:v8'
import { writeAtomic } from '../../io/write-atomic.js'
import type { ExtractorOptions } from '../extraction.js'
import { digestOf, statQuietly } from './files.js'

const FORMAT = 1
const DIGEST_LENGTH = digestOf('').length

/** Changes whenever Windlass is installed or built anew, so that no release trusts another's results. */
function installation(): string {
  const stats = import.meta.url.startsWith('file:') ? statQuietly(fileURLToPath(import.meta.url)) : undefined
  return `${FORMAT}/${process.versions.v8}/${stats?.ctimeMs}`
}

/**
 * One file for one set of options. It is only ever a shortcut: it is replaced whole, checked against a
 * digest when read, and any failure to read or write it is ignored.
 */
export class DiskCache<State> {
  readonly #path: string

  constructor(directory: string, { root, sources, precise = false, aliases = [] }: ExtractorOptions) {
    const patterns = sources.map(({ base, pattern, negated }) => [base, pattern, negated])
    const rewrites = aliases.map(({ find, replacement }) => [typeof find, String(find), replacement])
    this.#path = join(
      directory,
      `extract-${digestOf(JSON.stringify([root, patterns, precise, rewrites]))}.bin`,
    )
  }

  load(): State | undefined {
    try {
      const file = readFileSync(this.#path)
      const body = file.subarray(DIGEST_LENGTH)
      if (file.toString('latin1', 0, DIGEST_LENGTH) !== digestOf(body)) return undefined
      const [writer, state] = deserialize(body) as [string, State]
      return writer === installation() ? state : undefined
    } catch {
      return undefined
    }
  }

  save(state: State): void {
    try {
      const body = serialize([installation(), state])
      writeAtomic(this.#path, Buffer.concat([Buffer.from(digestOf(body)), body]))
    } catch {
      // A read-only or full disk only makes the next build a cold one.
    }
  }
}
