import { holdsIdentifier, isIdentifierTemplate } from '../shape/names.js'
import { endsMidClass, HOLE, startsMidClass } from '../shape/shape.js'
import {
  afterLastBreak,
  EITHER_NEW_WORDS,
  type Glue,
  isInSentence,
  matchesAt,
  REACH,
  wordBefore,
} from './glue.js'

const TEMPLATE_REACH = 300
const BACKTICK = 0x60
const WORD_AFTER_HOLE = /(?:[^\s`$]|\$(?!\{)){0,4000}/y
/** `${on ? ' underline' : ''}` at the end of a word adds words of its own and lengthens none. */
const ADDS_SEPARATE_WORDS = new RegExp(
  String.raw`(?:\$\{[^?{}\x60]{1,200}${EITHER_NEW_WORDS}\}){1,20}[\s\x60]`,
  'y',
)

/** The index after the brace that closes the hole at `start`, or -1. */
function holeEnd(text: string, start: number): number {
  const limit = Math.min(text.length, start + REACH)
  let depth = 0
  for (let index = start + 1; index < limit; index++) {
    const char = text[index]
    if (char === '{') depth++
    else if (char === '}' && --depth === 0) return index + 1
    else if ((char === "'" || char === '"') && text[index + 2] === char) index += 2
  }
  return -1
}

/** Where the template with a hole at `hole` opens, if that is near. */
export function templateStart(text: string, hole: number): number {
  const limit = Math.max(0, hole - TEMPLATE_REACH)
  for (let index = hole - 1; index >= limit; index--) if (text.charCodeAt(index) === BACKTICK) return index
  return hole
}

/** Reads the word around the hole at `start` of the template at `offset`, and notes its later holes as `seen`. */
export function templateGlue(text: string, offset: number, start: number, seen: Set<number>): Glue {
  const head = wordBefore(text, start, '`')
  if (head.length === REACH) return { word: undefined, offset }
  const opensTemplate = text[start - head.length - 1] === '`'
  let word = afterLastBreak(head)
  if (opensTemplate && startsMidClass(word + HOLE)) word = HOLE + word
  const holes: string[] = []
  let index = start
  while (text.startsWith('${', index) && !matchesAt(ADDS_SEPARATE_WORDS, text, index)) {
    if (index > start) seen.add(index)
    const end = holeEnd(text, index)
    if (end < 0 || word.length > REACH) return { word: undefined, offset }
    holes.push(text.slice(index + 2, end - 1))
    matchesAt(WORD_AFTER_HOLE, text, end)
    index = WORD_AFTER_HOLE.lastIndex
    word += HOLE + text.slice(end, index)
  }
  const closesTemplate = text[index] === '`'
  if (closesTemplate && endsMidClass(word)) word += HOLE
  const isDoubtful = (): boolean =>
    opensTemplate && closesTemplate
      ? isIdentifierTemplate(word, holes)
      : !/[a-z\d]/.test(word) && (holes.every(holdsIdentifier) || isInSentence(text, start))
  return { word: word.includes('\\') ? word.replace(/\\[ntr]/g, ';') : word, offset, isDoubtful }
}
