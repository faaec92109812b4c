/** An escape that no class can follow, as in `/\s+/` or `'\n'`, is passed over. */
const ESCAPE_START = /\\(?![a-tv-z][\s'"`+/|)\]])|&(?=amp;|gt;|lt;|quot;|apos;|#\d+;|#x[\da-f]+;)/g
const ESCAPE =
  /\\(?:u\{([\da-fA-F]{1,6})\}|u([\da-fA-F]{4})|x([\da-fA-F]{2})|(\r\n|[^]))|&(?:#x([\da-f]{1,6})|#(\d{1,7})|(amp|gt|lt|quot|apos));/g
const REST_OF_WORD = /(?:\\\r?\n|\S){0,20000}/y
const ENTITIES: Readonly<Record<string, string>> = { amp: '&', gt: '>', lt: '<', quot: '"', apos: "'" }

function characterOf(code: number): string {
  return code <= 0x10ffff ? String.fromCodePoint(code) : ' '
}

function unescape(word: string): string {
  return word.replace(ESCAPE, (_, ...groups: (string | undefined)[]) => {
    const [braced, unit, byte, char, hexEntity, decimalEntity, entity = ''] = groups
    const hex = braced ?? unit ?? byte ?? hexEntity
    if (hex !== undefined) return characterOf(parseInt(hex, 16))
    if (decimalEntity !== undefined) return characterOf(Number(decimalEntity))
    if (char === undefined) return ENTITIES[entity] ?? ''
    if (char.endsWith('\n')) return ''
    return 'nrtfvb0'.includes(char) ? ' ' : char
  })
}

function mayHoldEntity(text: string): boolean {
  for (let index = text.indexOf('&'); index !== -1; index = text.indexOf('&', index + 1))
    if (/[a-z#]/.test(text.charAt(index + 1))) return true
  return false
}

/**
 * The words of a script that hold an escape, as the browser will see them: `'p-1\np-2'`, `x\\_y`, `&amp;`.
 * Scanning these too spares such files the evaluator.
 */
export function unescapedWords(text: string): string {
  if (!text.includes('\\') && !mayHoldEntity(text)) return ''
  const words: string[] = []
  const escapeStart = new RegExp(ESCAPE_START)
  let previousEnd = 0
  for (let match = escapeStart.exec(text); match; match = escapeStart.exec(text)) {
    let start = match.index
    while (start > previousEnd && text.charCodeAt(start - 1) > 32) start--
    REST_OF_WORD.lastIndex = match.index
    REST_OF_WORD.test(text)
    previousEnd = escapeStart.lastIndex = REST_OF_WORD.lastIndex
    words.push(unescape(text.slice(start, previousEnd)))
  }
  return words.join(' ')
}
