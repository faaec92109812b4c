/**
 * A shape is a word with holes, such as `gap-◌` for `gap-${n}`. The filter and the evaluator both reduce
 * what they see to shapes, and the vocabulary says which shapes can become a class.
 */

/** Stands for any text. Unicode reserves this code point for a program's own use. */
export const HOLE = '\ufdd0'

/** Stands for a join of which nothing is known, such as `parts.join(separator)`. */
export const ANY_JOIN = `${HOLE}-${HOLE}`

const MARKUP = /["'`<>={},;]/
const ENDS_MID_CLASS = /(?:[\w\])\ufdd0][-:/]|-[[(]#?)$/
const STARTS_MID_CLASS = /^(?:-(?!1\b)\d+(?![\d%.]|px|r?em|deg)|-[a-z[(\ufdd0]|\/[\d[\ufdd0]|:[a-z\ufdd0])/
const CLASS_CHARACTERS = /^[a-z\d@*!\ufdd0-][\w@*!%:/.\u0080-\uffff-]*$/
const STRAY_PUNCTUATION = /[^\d\ufdd0]\.|\.[^\d\ufdd0]|\.$|\/[^:]*\/|:\/|::|[-:/]$|^--/

/** A capitalised word, or one that ends a clause. */
const PROSE = /(?:^|\s)(?:[A-Z][A-Za-z]*|\S*[a-z\]\ufdd0][:,.]|\[[\w-]+\])\s/
const UNIQUE_VALUE =
  /^\s*(?:Date\.now\(\)|crypto\.randomUUID\(\)|Math\.random\(\)\.toString\(36\))(?:\.\w+\([\d, ]*\))*\s*$/

/** `gap-◌` has text of a class. `◌-◌` may be anything. */
export const hasText = (shape: string): boolean => /[a-z\d]/.test(shape)

/** Whether the text is such as only a class has: `gap-◌`, `hover:◌`, `◌:flex` or `◌-500`, but not `◌-content` or `file:◌`. */
export const isDistinctive = (shape: string): boolean =>
  /^[-!]?[a-z@\d][^:]*$|^(?:hover|focus|active|dark|[a-z]*(?:sm|md|lg)|\d?xl):|:-?[a-z][^:]*$|^\[--|-(?:50|[1-9]00|950)\b/.test(
    shape,
  )

/** A time stamp or a random id, which makes a word that is no class. */
export const isUniqueValue = (code: string): boolean => UNIQUE_VALUE.test(code)

export function wordsOf(text: string): string[] {
  return text.split(/\s+/).filter((word) => word !== '')
}

export function firstWord(text: string): string {
  const end = text.search(/\s/)
  return end < 0 ? text : text.slice(0, end)
}

export function lastWord(text: string): string {
  let start = text.length
  while (start > 0 && !/\s/.test(text.charAt(start - 1))) start--
  return text.slice(start)
}

/** Frees classes from the markup around them: `class="p-2">` gives `class` and `p-2`. */
export function splitMarkup(word: string): string[] {
  if (!MARKUP.test(word)) return [word]
  const pieces: string[] = []
  let depth = 0
  let start = 0
  for (let index = 0; index < word.length; index++) {
    const char = word.charAt(index)
    // A bracket in quotes, as in `content-[')']`, is text.
    if (depth > 0 && /['"]/.test(char) && word[index + 2] === char) index += 2
    else if (char === '[' || char === '(') depth++
    else if (char === ']' || char === ')') depth = Math.max(0, depth - 1)
    else if (depth === 0 && MARKUP.test(char)) {
      pieces.push(word.slice(start, index))
      start = index + 1
    }
  }
  return [...pieces, word.slice(start)].filter((piece) => piece !== '')
}

/** Writes each bracketed group as `*`, since anything may stand inside one. */
export function maskBrackets(shape: string): string {
  if (!/[[(]/.test(shape)) return shape
  let masked = ''
  let depth = 0
  for (const char of shape) {
    if (char === '[' || char === '(') masked += depth++ === 0 ? '*' : ''
    else if (depth === 0) masked += char
    else if (char === ']' || char === ')') depth--
  }
  return masked
}

/** Whether the shape could be a class under some theme. A URL, a sentence or a file name could not. */
export function isClassShaped(shape: string): boolean {
  const masked = maskBrackets(shape)
  return CLASS_CHARACTERS.test(masked) && !STRAY_PUNCTUATION.test(masked)
}

/** Whether the word has the shape's text before the first hole, and after the last. */
export function fitsShape(word: string, shape: string): boolean {
  const pieces = shape.split(HOLE)
  return word.startsWith(pieces[0] ?? '') && word.endsWith(pieces.at(-1) ?? '')
}

/** Tests for the classes that a shape stands for. */
export function matchesShape(shape: string): (className: string) => boolean {
  const pieces = shape.split(HOLE)
  return (className) => {
    let from = pieces[0]?.length ?? 0
    const hasMiddle = pieces
      .slice(1, -1)
      .every((piece) => (from = className.indexOf(piece, from) + piece.length) >= piece.length)
    return fitsShape(className, shape) && hasMiddle
  }
}

/** `bg-` and `hover:` wait for the rest of a class. */
export function endsMidClass(word: string): boolean {
  return ENDS_MID_CLASS.test(word.slice(-3))
}

/** `-500` and `/50` wait for the start of a class. A list such as `-name,-date` does not. */
export function startsMidClass(word: string): boolean {
  return STARTS_MID_CLASS.test(word) && !/^-\w+,/.test(word)
}

/** Where a word stands in its string. */
export interface WordPosition {
  /** The string's text before it. */
  readonly before: string
  readonly isFirst: boolean
  readonly isLast: boolean
}

export interface BuiltShape {
  readonly shape: string
  /** It is only a separator with an open side, such as `'-'` or `/${page}`. */
  readonly isSeparator: boolean
}

/**
 * The shapes that a word of a string may take once it is filled in and joined to other text. The filter reads words
 * from text and the evaluator from syntax, and both ask here, so they agree.
 */
export function shapesOfWord(word: string, { before, isFirst, isLast }: WordPosition): BuiltShape[] {
  if (isFirst && isLast && /^[-:/!]$/.test(word)) return [{ shape: ANY_JOIN, isSeparator: true }]
  const whole = `${isFirst && startsMidClass(word) ? HOLE : ''}${word}${isLast && endsMidClass(word) ? HOLE : ''}`
  if (!whole.includes(HOLE)) return []
  // In a sentence, `${done}/${all}` and `file:` are no classes.
  const isInProse = (): boolean => PROSE.test(before) && !/class|</.test(before)
  return splitMarkup(whole).flatMap((shape) => {
    if (/^\ufdd0+$/.test(shape))
      return shape.length > 2 && !isInProse() ? { shape: ANY_JOIN, isSeparator: false } : []
    if (!shape.includes(HOLE) || !isClassShaped(shape) || (!/[a-z]-|-[a-z\d]/.test(shape) && isInProse()))
      return []
    return { shape, isSeparator: whole !== word && !hasText(shape) && !word.startsWith('-') }
  })
}

/** The shapes that `text.replace(pattern, replacement)` may give to a class in the text. */
export function replacementShapes(replacement: string): string[] {
  const word = replacement.replace(/\$[&\d]/g, HOLE)
  if (/^\d+$/.test(word)) return [`${HOLE}-${word}`]
  if (/^[a-z]{2,}$/.test(word)) return [`${word}-${HOLE}`, `${HOLE}-${word}-${HOLE}`, `${HOLE}-${word}`]
  const shapes = shapesOfWord(word, { before: '', isFirst: true, isLast: true })
  return shapes.flatMap(({ shape, isSeparator }) => (isSeparator ? [] : shape))
}

/** Whether a string is cut off in the middle of a class, as `'bg-'` and `'-500'` are. */
export const isFragment = (text: string): boolean => endsMidClass(text) || startsMidClass(text)
