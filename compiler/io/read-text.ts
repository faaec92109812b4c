import { closeSync, openSync, readFileSync, readSync, statSync } from 'node:fs'
import { WindlassError } from '../core/diagnostics/error.js'
import { LIMITS } from '../core/limits.js'

export interface DecodedText {
  /** Without a byte-order mark. */
  readonly text: string
  /** `legacy` is a guess: the bytes are not valid UTF-8. */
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

/** Throws for an unknown label, or for bytes that the encoding does not have. */
export function decodeAs(label: string, bytes: Uint8Array): string {
  const decoder = new TextDecoder(label, { fatal: true })
  // Unless it streams, Node 20 reads Windows-1252 as Latin-1, and loses `€` and curly quotes.
  return decoder.decode(bytes, { stream: true }) + decoder.decode()
}

/** UTF-8 with a few stray bytes stays UTF-8. Anything else is taken for Windows-1252. */
function guessText(bytes: Uint8Array): string {
  const lossy = new TextDecoder('utf-8', { ignoreBOM: true }).decode(bytes)
  const count = (pattern: RegExp): number => lossy.length - lossy.replace(pattern, '').length
  const mostlyUtf8 = lossy.startsWith('\ufeff') || count(/[\u0080-\ufffc]/g) >= count(/\ufffd/g)
  return mostlyUtf8 ? lossy.replace(/^\ufeff/, '') : decodeAs('windows-1252', bytes)
}

export function decodeText(bytes: Uint8Array): DecodedText {
  const encoding = utf16Order(bytes)
  if (encoding) return { text: new TextDecoder(encoding).decode(bytes), encoding }
  try {
    return { text: strictUtf8.decode(bytes), encoding: 'utf-8' }
  } catch {
    return { text: guessText(bytes), encoding: 'legacy' }
  }
}

/** A pipe or a device has no size to check, and may never end. */
function readUpToLimit(path: string): Buffer {
  const descriptor = openSync(path, 'r')
  try {
    const buffer = Buffer.allocUnsafe(LIMITS.fileBytes + 1)
    let length = 0
    for (let read = 1; read > 0 && length < buffer.length; length += read) {
      read = readSync(descriptor, buffer, length, buffer.length - length, null)
    }
    return buffer.subarray(0, length)
  } finally {
    closeSync(descriptor)
  }
}

/** Throws a `file-too-large` error past the size limit. */
export function checkSize(path: string, size: number): void {
  if (size <= LIMITS.fileBytes) return
  throw new WindlassError({
    severity: 'error',
    code: 'file-too-large',
    message: `The file is larger than the limit of ${LIMITS.fileBytes / 2 ** 20} MB.`,
    hint: 'Split it. A source can also be left out, with `@source not`.',
    file: path,
  })
}

/** Refuses a file past the size limit. */
export function readBytes(path: string): Buffer {
  const stats = statSync(path)
  checkSize(path, stats.size)
  // By path: under Yarn Plug'n'Play, `readFileSync` takes no descriptor of a file in an archive.
  const bytes = stats.isFile() ? readFileSync(path) : readUpToLimit(path)
  checkSize(path, bytes.length)
  return bytes
}

export function readText(path: string): string {
  return decodeText(readBytes(path)).text
}
