import type { DecodedText } from './read-text.js'

/** Adds no byte-order mark. A legacy code page is only a guess, so its text is written as UTF-8, which agrees on ASCII. */
export function encodeText(text: string, encoding: DecodedText['encoding']): Buffer {
  if (!encoding.startsWith('utf-16')) return Buffer.from(text)
  const bytes = Buffer.from(text, 'utf16le')
  return encoding === 'utf-16be' ? bytes.swap16() : bytes
}
