import { closeSync, fstatSync, openSync, readSync } from 'node:fs'
import type { Diagnostic } from '../../core/diagnostics/diagnostic.js'
import { messageOf, WindlassError } from '../../core/diagnostics/error.js'
import { decodeText, readBytes } from '../../io/read-text.js'
import { stampOf } from './files.js'

export interface SourceBytes {
  /** UTF-8, or a code page that agrees with it on ASCII. Valid until the next read. */
  readonly bytes: Buffer
  readonly stamp: string | undefined
}

const BUFFER_SIZE = 256 * 1024

function mayBeUtf16(bytes: Buffer): boolean {
  return bytes[0] === 0xff || bytes[0] === 0xfe || bytes[0] === 0 || bytes[1] === 0
}

function asUtf8(bytes: Buffer): Buffer {
  if (!mayBeUtf16(bytes)) return bytes
  const { text, encoding } = decodeText(bytes)
  return encoding.startsWith('utf-16') ? Buffer.from(text) : bytes
}

/** Reads many small files through one buffer. */
export class SourceReader {
  readonly #buffer = Buffer.allocUnsafeSlow(BUFFER_SIZE)

  read(path: string): SourceBytes {
    const descriptor = openSync(path, 'r')
    try {
      const stats = fstatSync(descriptor)
      const stamp = stampOf(stats)
      const length = stats.size < BUFFER_SIZE ? readSync(descriptor, this.#buffer, 0, BUFFER_SIZE, 0) : -1
      const bytes = length === stats.size ? this.#buffer.subarray(0, length) : readBytes(path)
      return { bytes: asUtf8(bytes), stamp }
    } finally {
      closeSync(descriptor)
    }
  }
}

/** One bad file must not stop a build. Nothing is said of a file that was deleted a moment ago. */
export function describeReadFailure(path: string, error: unknown): Diagnostic | undefined {
  if (error instanceof WindlassError) {
    const { diagnostic } = error
    return { ...diagnostic, severity: 'warning', message: `${diagnostic.message} Its classes get no CSS.` }
  }
  if ((error as NodeJS.ErrnoException).code === 'ENOENT') return undefined
  return {
    severity: 'warning',
    code: 'unreadable-source',
    message: `Could not read the file: ${messageOf(error)}`,
    hint: 'Classes in it get no CSS. Make it readable, or leave it out with `@source not`.',
    file: path,
  }
}
