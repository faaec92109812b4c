import { endsMidClass, HOLE, startsMidClass } from '../shape/shape.js'
import {
  afterLastBreak,
  EITHER_NEW_WORDS,
  type Glue,
  isInSentence,
  matchAt,
  matchesAt,
  wordBefore,
} from './glue.js'

/** Each of these is tried at a quote. */
const CLOSES_AT_A_CUT = /(?<=[\w\])][-:/]|-[[(]#?).(?=[\s,;)\]}:.|?>/]|$)(?!\)?\s{0,80}\+[^+])/y
const OPENS_AT_A_CUT = /(?<=[\s=(,[{?:|>]).(?:-[a-z\d[(]|\/[\d[]|:[a-z])/y
/** Nothing is added to these: `[class*='size-']`, `className="p-"`, `'file:'.length`, `flag === '-h'`. */
const ENDS_FOR_GOOD =
  /(?<=\[[\w-]{1,60}[*^$|~]?=\\?['"][^\s'"]{0,80}).\]|(?<=\sclassName="[^"]{0,400})"|.\.length\b/y
const STARTS_FOR_GOOD = /(?<=\sclassName=|[=!]== ?|\bcase )/y
/** `const SEPARATOR = '-'`, `negative ? '-' : ''`. */
const LONE_SEPARATOR = /(['"])[-:!]\1(?:(?<=(?:[^=!<>]= ?|['"]{2} ?: ?)...)|(?= ?: ?['"]{2}))/y
/** After a `+`, unless the string before that ends in a space, as in `'flex ' + 'p-1'`. */
const IS_APPENDED = /(?<=(?<!(?:\s|\\[nt])['"`]\s{0,80})\+=?\s{0,80}\(?)/y
/** ` + (on ? ' underline' : '')` adds words of its own and lengthens none. */
const ADDS_SEPARATE_WORDS = new RegExp(
  String.raw`.\s*\+\s*(?:['"\x60]\s|\([^?()]{1,200}${EITHER_NEW_WORDS}\)(?!\s*\+))`,
  'y',
)
const FIRST_WORD = /(['"`])((?:(?!\1|\$\{)\S){0,4000})(?:(\1\s{0,80}\+|\$\{)|(\1))?/y

/** These are tried at a `+`. */
const QUOTE_BEFORE_PLUS = /(?<=(['"`]\)?\s{0,80}))/y
const QUOTE_AFTER_PLUS = /\+=?\s{0,80}\(?['"`](?!\s)/y

/** The last word of the string that closes at `quote`, left open: `'gap-' + n`. */
export function glueAtEnd(text: string, quote: number): Glue[] {
  const mark = text.charAt(quote)
  const word = wordBefore(text, quote, mark)
  if (word === '' || (mark === '`' && word.includes('}'))) return []
  if (!endsMidClass(word) && matchesAt(ADDS_SEPARATE_WORDS, text, quote)) return []
  const offset = quote - word.length - 1
  const isWhole = text[offset] === mark
  // Its start shows the whole of `a + '-' + b`.
  if (isWhole && matchesAt(IS_APPENDED, text, offset)) return []
  const isDoubtful = (): boolean => !isWhole && word.endsWith(':') && isInSentence(text, quote)
  return [{ word: afterLastBreak(word) + HOLE, offset, isDoubtful }]
}

/** The first word of the string that opens at `offset`, if something may go before it: `hue + '-500'`. */
function glueAtStart(text: string, offset: number): Glue[] {
  const [, , word = '', continuation, closingQuote] = matchAt(FIRST_WORD, text, offset) ?? []
  if (word === '' || !(startsMidClass(word) || matchesAt(IS_APPENDED, text, offset))) return []
  const isOpen = continuation !== undefined || (closingQuote !== undefined && endsMidClass(word))
  const words = isOpen ? [HOLE + word + HOLE, word + HOLE] : [HOLE + word]
  return words.map((shape) => ({ word: shape, offset }))
}

/** The strings on either side of a `+`. */
export function glueAtPlus(text: string, plus: number): Glue[] {
  const gap = matchAt(QUOTE_BEFORE_PLUS, text, plus)?.[1]
  const left = gap === undefined ? [] : glueAtEnd(text, plus - gap.length)
  return matchesAt(QUOTE_AFTER_PLUS, text, plus)
    ? left.concat(glueAtStart(text, QUOTE_AFTER_PLUS.lastIndex - 1))
    : left
}

/** A string that is part of a class wherever it goes: `'bg-'`, `'-500'`, `'-'`. */
export function glueAtQuote(text: string, quote: number): Glue[] {
  if (matchesAt(LONE_SEPARATOR, text, quote)) return [{ word: `${HOLE}-${HOLE}`, offset: quote }]
  if (matchesAt(CLOSES_AT_A_CUT, text, quote))
    return matchesAt(ENDS_FOR_GOOD, text, quote) ? [] : glueAtEnd(text, quote)
  const opens = matchesAt(OPENS_AT_A_CUT, text, quote) && !matchesAt(STARTS_FOR_GOOD, text, quote)
  return opens ? glueAtStart(text, quote) : []
}
