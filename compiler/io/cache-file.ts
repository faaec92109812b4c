import { createHash } from 'node:crypto'
import { readFileSync, statSync } from 'node:fs'
import { join } from 'node:path'
import { fileURLToPath } from 'node:url'
import { deserialize, serialize } from 'node:v8'
import { writeAtomic } from './write-atomic.js'

const FORMAT = 1

export function digestOf(content: string | Uint8Array): string {
  return createHash('sha1').update(content).digest('base64url')
}

/** Changes whenever Windlass is installed or built anew, so that no release trusts another's results. */
function installation(): string {
  return `${FORMAT}/${process.versions.v8}/${statSync(fileURLToPath(import.meta.url)).ctimeMs}`
}

/**
 * A value kept between builds. It is only ever a shortcut: the file is replaced whole and checked
 * against a digest when read, and any failure to read or write it is ignored.
 */
export class CacheFile<Value> {
  readonly #path: string

  /** Each `identity`, which may be any JSON, has a file of its own. */
  constructor(directory: string, name: string, identity: unknown) {
    this.#path = join(directory, `${name}-${digestOf(JSON.stringify(identity))}.bin`)
  }

  load(): Value | undefined {
    try {
      const file = readFileSync(this.#path)
      const digestLength = digestOf('').length
      const body = file.subarray(digestLength)
      if (file.toString('latin1', 0, digestLength) !== digestOf(body)) return undefined
      const [writer, value] = deserialize(body) as [string, Value]
      return writer === installation() ? value : undefined
    } catch {
      return undefined
    }
  }

  save(value: Value): void {
    try {
      const body = serialize([installation(), value])
      writeAtomic(this.#path, Buffer.concat([Buffer.from(digestOf(body)), body]))
    } catch {
      // A read-only or full disk only makes the next build a cold one.
    }
  }
}
