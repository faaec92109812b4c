/**
 * A shape is a word with holes, such as `gap-◌` for `gap-${n}`. The filter and the evaluator both reduce
 * what they see to shapes, and the vocabulary says which shapes can become a class.
 */

/** Stands for any text. Unicode reserves this code point for a program's own use. */
export const HOLE = '\ufdd0'

const MARKUP = /["'`<>={},;]/
const ENDS_MID_CLASS = /(?:[\w\])\ufdd0][-:/]|-[[(]#?)$/
const STARTS_MID_CLASS = /^(?:-(?!1\b)\d+(?![\d%.]|px|r?em|deg)|-[a-z[(\ufdd0]|\/[\d[\ufdd0]|:[a-z\ufdd0])/
const CLASS_CHARACTERS = /^[a-z\d@*!\ufdd0-][\w@*!%:/.\u0080-\uffff-]*$/
const STRAY_PUNCTUATION = /[^\d\ufdd0]\.|\.[^\d\ufdd0]|\.$|\/[^:]*\/|:\/|::|[-:/]$|^--/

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

/** `bg-` and `hover:` wait for the rest of a class. */
export function endsMidClass(word: string): boolean {
  return ENDS_MID_CLASS.test(word.slice(-3))
}

/** `-500` and `/50` wait for the start of a class. A list such as `-name,-date` does not. */
export function startsMidClass(word: string): boolean {
  return STARTS_MID_CLASS.test(word) && !/^-\w+,/.test(word)
}

/** What a fragment, a string that is cut off in the middle of a class, would be with the missing part. */
export function fragmentShapes(text: string): string[] {
  const shapes: string[] = []
  if (endsMidClass(text)) shapes.push(lastWord(text) + HOLE)
  if (startsMidClass(text)) shapes.push(HOLE + firstWord(text))
  return shapes.flatMap(splitMarkup).filter((shape) => shape.includes(HOLE))
}
