export const BANG = 0x21
export const DOUBLE_QUOTE = 0x22
export const DOLLAR = 0x24
export const PERCENT = 0x25
export const SINGLE_QUOTE = 0x27
export const OPEN_PAREN = 0x28
export const CLOSE_PAREN = 0x29
export const STAR = 0x2a
export const DASH = 0x2d
export const DOT = 0x2e
export const SLASH = 0x2f
export const COLON = 0x3a
export const AT = 0x40
export const OPEN_BRACKET = 0x5b
export const BACKSLASH = 0x5c
export const CLOSE_BRACKET = 0x5d
export const BACKTICK = 0x60
export const OPEN_BRACE = 0x7b
export const CLOSE_BRACE = 0x7d
export const SPACE = 0x20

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
