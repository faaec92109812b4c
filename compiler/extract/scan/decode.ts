const strictUtf8 = new TextDecoder('utf-8', { fatal: true })

/** Bytes that are not UTF-8 are taken for Windows-1252, as everywhere that Windlass reads a file. */
export function decode(bytes: Uint8Array): string {
  try {
    return strictUtf8.decode(bytes)
  } catch {
    return new TextDecoder('windows-1252').decode(bytes)
  }
}

/** Always a new string: a slice would keep the text of its whole file alive. */
export function decodeWord(bytes: Uint8Array, start: number, end: number): string {
  const codes: number[] = []
  for (let index = start; index < end; index++) {
    const byte = bytes[index] as number
    if (byte >= 0x80) return decode(bytes.subarray(start, end))
    codes.push(byte)
  }
  return String.fromCharCode(...codes)
}
