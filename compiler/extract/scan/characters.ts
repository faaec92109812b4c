const SPACE = 0x20
export const BANG = 0x21
export const DOLLAR = 0x24
export const OPEN_PAREN = 0x28
export const CLOSE_PAREN = 0x29
export const COMMA = 0x2c
export const DASH = 0x2d
export const DOT = 0x2e
export const SLASH = 0x2f
export const COLON = 0x3a
export const AT = 0x40
export const OPEN_BRACKET = 0x5b
export const BACKSLASH = 0x5c
export const CLOSE_BRACKET = 0x5d
export const OPEN_BRACE = 0x7b
export const CLOSE_BRACE = 0x7d

/** Indexed by byte: 1 for a member, 0 for the rest. */
export type ByteSet = Readonly<Uint8Array>

export function byteSet(members: string): ByteSet {
  const set = new Uint8Array(256)
  for (const member of members) set[member.charCodeAt(0)] = 1
  return set
}

export const WHITESPACE = ' \t\n\r\f'
export const LOWERCASE = 'abcdefghijklmnopqrstuvwxyz'
export const DIGITS = '0123456789'
export const ALPHANUMERIC = LOWERCASE + LOWERCASE.toUpperCase() + DIGITS

export const IS_WHITESPACE = byteSet(WHITESPACE)
export const IS_NAME = byteSet(`${ALPHANUMERIC}_-`)
export const IS_QUOTE = byteSet('"\'`')
export const IS_OPENER = byteSet('([{')
export const IS_CLOSER = byteSet(')]}')

/** Both ends of the text read as a space. The check also keeps V8 on its fast path for typed arrays. */
export function byteAt(bytes: Uint8Array, index: number): number {
  return index >= 0 && index < bytes.length ? (bytes[index] as number) : SPACE
}

/** Where the run of members that begins at `start` ends. */
export function skip(members: ByteSet, bytes: Uint8Array, start: number): number {
  let index = start
  while (index < bytes.length && members[bytes[index] as number] === 1) index++
  return index
}

/** Whether the ASCII `text` stands directly before `end`. */
export function endsWith(bytes: Uint8Array, end: number, text: string): boolean {
  for (let back = 1; back <= text.length; back++) {
    if (byteAt(bytes, end - back) !== text.charCodeAt(text.length - back)) return false
  }
  return true
}

/** Receives the byte range of each word found. */
export interface WordSink {
  add(bytes: Uint8Array, start: number, end: number): void
}
