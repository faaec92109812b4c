import { decodeText } from '../../io/read-text.js'

/** Always a new string: a slice would keep the text of its whole file alive. */
export function decodeWord(bytes: Uint8Array, start: number, end: number): string {
  const codes: number[] = []
  for (let index = start; index < end; index++) {
    const byte = bytes[index] as number
    if (byte >= 0x80) return decodeText(bytes.subarray(start, end)).text
    codes.push(byte)
  }
  return String.fromCharCode(...codes)
}
