import { isDeadAttribute } from '../shape/names.js'
import { HOLE, isUniqueValue, shapesOfWord, type BuiltShape } from '../shape/shape.js'
import { expressionEnd, GAP, matchAt, sticky } from './lexer.js'

/** Reads one word of a string from a script's text, with a hole for each value in it or joined to it. */

const LONGEST_WORD = 4000
const LOOK_BACK = 300

/** After a `+`, unless the string before that ends in a space. */
const JOINED_BEFORE = sticky(String.raw`(?<=(?:(?<!\s['"\x60]\s{0,80})\+=?|\.concat\()${GAP}\(?)`)
const JOINED_AFTER = sticky(String.raw`\)?${GAP}(?:\+(?!\+|\s{0,80}['"\x60]\s)|\.concat\()`)
const PLAIN_HOLE = sticky(String.raw`\$\{[\w$.]+\}`)
/** `const dash = '-'` and `up ? '-' : ''`, but not `name || '-'` or `split('-')`. */
const KEPT_SEPARATOR = sticky(
  String.raw`(?<=[^=!<>]=\s{0,80}|['"]{2}\s{0,80}:\s{0,80})|...\s{0,80}:\s{0,80}['"]{2}`,
)
/** `[class*='size-']`, `name.startsWith('bg-')`, `flag === '-h'`, `className="p-"` */
const NEVER_JOINED = sticky(
  String.raw`(?<=\[[\w-]{1,60}[*^$|~]?=\\?|(?:sWith|includes|split|ndexOf)\(|[=!]==? ?|\bcase |\sclassName=)`,
)
/** The attribute that a string is the value of, and the tag if it is a DOM element's. */
const ATTRIBUTE = sticky(String.raw`(?<=(?:<([a-z][a-z\d]*)(?:\s[^<>]{0,300})?)?\s([\w-]{1,60})=\{\s{0,80})`)

export interface WordReading {
  /** `◌` alone means that the word cannot be read, and may be anything. */
  readonly shapes: readonly BuiltShape[]
  /** Whether two values touch, as in `${a}${b}`. */
  readonly joinsValues: boolean
  /** The offsets of its holes after the first. */
  readonly laterHoles: readonly number[]
}

/** Where the string around `start` opens, or -1 if that is not near. */
function openingBefore(text: string, start: number, quote: string): number {
  for (let index = start - 1; index >= 0 && index >= start - LOOK_BACK; index--)
    if (text[index] === quote) return index
  return -1
}

/** Whether the string that opens here is the value of an attribute such as `key` or `id`. */
function isInDeadAttribute(text: string, opening: number): boolean {
  const [, tag, attribute] =
    (opening > 0 && /[{\s]/.test(text.charAt(opening - 1)) && matchAt(ATTRIBUTE, text, opening)) || []
  return attribute !== undefined && isDeadAttribute(attribute, tag !== undefined)
}

/** `quote` is what delimits the string. */
export function readWord(text: string, offset: number, quote: string): WordReading {
  const isEdge = (index: number): boolean => text[index] === quote || !(text.charCodeAt(index) > 32)
  let [start, end] = [offset, offset]
  while (!isEdge(start - 1) && offset - start < LONGEST_WORD) start--
  const opening = openingBefore(text, start, quote)
  const laterHoles: number[] = []
  if (isInDeadAttribute(text, opening)) return { shapes: [], joinsValues: false, laterHoles }

  let word = ''
  let taken = start
  for (; !isEdge(end) && end - taken + word.length < LONGEST_WORD; end++) {
    if (quote !== '`' || !text.startsWith('${', end)) continue
    const close = matchAt(PLAIN_HOLE, text, end) ? PLAIN_HOLE.lastIndex - 1 : expressionEnd(text, end + 2)
    if (close === undefined || text[close] !== '}')
      return { shapes: [{ shape: HOLE, isSeparator: false }], joinsValues: true, laterHoles }
    if (end > offset) laterHoles.push(end)
    word += text.slice(taken, end) + (isUniqueValue(text.slice(end + 2, close)) ? '?' : HOLE)
    taken = (end = close) + 1
  }
  word += text.slice(taken, end)
  const [isFirst, isLast] = [text[start - 1] === quote, text[end] === quote]
  if (word && isFirst && matchAt(JOINED_BEFORE, text, opening)) word = HOLE + word
  if (word && isLast && matchAt(JOINED_AFTER, text, end + 1)) word += HOLE

  const reading = { shapes: [], joinsValues: word.includes(HOLE + HOLE), laterHoles }
  if (word.length === 1 && !(isFirst && isLast && matchAt(KEPT_SEPARATOR, text, opening))) return reading
  if (!word.includes(HOLE) && opening >= 0 && matchAt(NEVER_JOINED, text, opening)) return reading
  // The code in earlier holes is no text of the string.
  const before =
    isFirst || opening < 0
      ? ''
      : text
          .slice(opening + 1, start)
          .replace(/\$\{[^{}]*\}/g, HOLE)
          .replace(/^[^]*\}/, '')
  const parts = word.split(/\\[ntr]/)
  const shapes = parts.flatMap((part, index) =>
    shapesOfWord(part, {
      before,
      isFirst: isFirst && index === 0,
      isLast: isLast && index === parts.length - 1,
    }),
  )
  return { ...reading, shapes }
}
