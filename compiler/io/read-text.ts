import { closeSync, fstatSync, openSync, readFileSync } from 'node:fs'
import { WindlassError } from '../core/diagnostics/error.js'
import { LIMITS } from '../core/limits.js'

export interface DecodedText {
  /** Without a byte-order mark. */
  readonly text: string
  /** `legacy` is a guess: the bytes are not valid UTF-8 and were read as Windows-1252. */
  readonly encoding: 'utf-8' | 'utf-16le' | 'utf-16be' | 'legacy'
}

const strictUtf8 = new TextDecoder('utf-8', { fatal: true })

/** Without a byte-order mark, UTF-16 shows as a zero beside each of its opening ASCII characters. */
function utf16Order(bytes: Uint8Array): 'utf-16le' | 'utf-16be' | undefined {
  if (bytes[0] === 0xff && bytes[1] === 0xfe) return 'utf-16le'
  if (bytes[0] === 0xfe && bytes[1] === 0xff) return 'utf-16be'
  if (bytes.length < 4 || (bytes[0] !== 0 && bytes[1] !== 0)) return undefined
  const head = bytes.subarray(0, 16)
  if (head.every((byte, index) => (byte === 0) === (index % 2 === 1))) return 'utf-16le'
  if (head.every((byte, index) => (byte === 0) === (index % 2 === 0))) return 'utf-16be'
  return undefined
}

export function decodeText(bytes: Uint8Array): DecodedText {
  const encoding = utf16Order(bytes)
  if (encoding) return { text: new TextDecoder(encoding).decode(bytes), encoding }
  try {
    return { text: strictUtf8.decode(bytes), encoding: 'utf-8' }
  } catch {
    return { text: new TextDecoder('windows-1252').decode(bytes), encoding: 'legacy' }
  }
}

/** Throws a `file-too-large` error past the size limit, before reading anything. */
export function readBytes(path: string): Buffer {
  const descriptor = openSync(path, 'r')
  try {
    const { size } = fstatSync(descriptor)
    if (size <= LIMITS.fileBytes) return readFileSync(descriptor)
    throw new WindlassError({
      severity: 'error',
      code: 'file-too-large',
      message: `The file is ${(size / 2 ** 20).toFixed(1)} MB, and the limit is ${LIMITS.fileBytes / 2 ** 20} MB.`,
      hint: 'Split it, or leave it out with `@source not`.',
      file: path,
    })
  } finally {
    closeSync(descriptor)
  }
}

export function readText(path: string): string {
  return decodeText(readBytes(path)).text
}
