/** Writes any text as a CSS identifier, as `CSS.escape` does. */
export function escapeIdentifier(text: string): string {
  if (/^(?:[a-z]|--)[\w-]*$/.test(text)) return text
  if (text === '-') return '\\-'
  const escaped = text.replace(/[^\w\u0080-\uffff-]/g, (char) => {
    const code = char.charCodeAt(0)
    if (code === 0) return '\ufffd'
    return code < 0x20 || code === 0x7f ? `\\${code.toString(16)} ` : `\\${char}`
  })
  return escaped.replace(/^(-?)(\d)/, '$1\\3$2 ')
}

export function unescapeIdentifier(text: string): string {
  if (!text.includes('\\')) return text
  return text.replace(
    /\\(?:([\da-f]{1,6})[ \t\n\f\r]?|([^]))/gi,
    (_, hex: string | undefined, char: string) => {
      if (hex === undefined) return char
      const code = parseInt(hex, 16)
      const valid = code > 0 && code <= 0x10ffff && (code < 0xd800 || code > 0xdfff)
      return valid ? String.fromCodePoint(code) : '\ufffd'
    },
  )
}
