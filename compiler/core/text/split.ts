export const CLOSERS: Readonly<Record<string, string>> = { '(': ')', '[': ']', '{': '}' }

/** The index of the quote that closes the string opening at `start`, or the text's length. */
export function stringEnd(text: string, start: number): number {
  const quote = text[start]
  for (let index = start + 1; index < text.length; index++) {
    if (text[index] === '\\') index++
    else if (text[index] === quote) return index
  }
  return text.length
}

/** The index of the `)` that closes the unquoted URL after the `(` at `open`, or at least the text's length. */
export function bareUrlEnd(text: string, open: number): number {
  let index = open + 1
  while (index < text.length && text[index] !== ')') index += text[index] === '\\' ? 2 : 1
  return index
}

/** Splits at a character wherever it stands outside brackets and strings: `a,b(c,d)` has two parts. */
export function splitTopLevel(text: string, separator: string): string[] {
  if (!text.includes(separator)) return [text]
  const parts: string[] = []
  const expected: string[] = []
  let start = 0
  for (let index = 0; index < text.length; index++) {
    const char = text.charAt(index)
    if (char === separator && expected.length === 0) {
      parts.push(text.slice(start, index))
      start = index + 1
    } else if (char === '\\') index++
    else if (char === '"' || char === "'") index = stringEnd(text, index)
    else if (char === '(' || char === '[' || char === '{') expected.push(CLOSERS[char] ?? '')
    else if (char === expected[expected.length - 1]) expected.pop()
  }
  parts.push(text.slice(start))
  return parts
}

/** The index of the parenthesis that closes the one at `open`, or -1. */
export function closingParen(text: string, open: number): number {
  let depth = 0
  for (let index = open; index < text.length; index++) {
    const char = text[index]
    if (char === '\\') index++
    else if (char === '"' || char === "'") index = stringEnd(text, index)
    else if (char === '(') depth++
    else if (char === ')' && --depth === 0) return index
  }
  return -1
}

/** The text inside matching quotes, or `undefined` when it is not one quoted string. */
export function unquote(text: string): string | undefined {
  const quoted = (text[0] === '"' || text[0] === "'") && stringEnd(text, 0) === text.length - 1
  return quoted ? text.slice(1, -1) : undefined
}
