import { LIMITS } from '../../core/limits.js'
import {
  AT,
  BACKSLASH,
  BANG,
  byteAt,
  byteSet,
  CLOSE_BRACKET,
  CLOSE_PAREN,
  COLON,
  DASH,
  DIGITS,
  DOLLAR,
  DOT,
  endsWith,
  EQUALS,
  IS_CLOSER,
  IS_NAME,
  IS_OPENER,
  IS_QUOTE,
  IS_WHITESPACE,
  LOWERCASE,
  OPEN_BRACE,
  OPEN_BRACKET,
  OPEN_PAREN,
  skip,
  SLASH,
  ALPHANUMERIC,
  type ByteSet,
  type WordSink,
} from './characters.js'
import { findClassObjectKeys } from './class-objects.js'

/** How a language sets a class off from the text around it. */
export interface Boundaries {
  readonly before: ByteSet
  readonly after: ByteSet
}

const STARTS_SEGMENT = byteSet(`${LOWERCASE}${DIGITS}-@*![`)
const STARTS_WORD = byteSet(`${ALPHANUMERIC}-@*!`)
const STARTS_UTILITY = byteSet(`${LOWERCASE}@[`)
const IS_PLAIN = byteSet(`${ALPHANUMERIC}_-%*`)
const IS_DIGIT = byteSet(DIGITS)
const IS_PROPERTY = byteSet(`${LOWERCASE}-`)

/** How many times over, on average, the text may be read in search of closing brackets. */
const REREADS = 16

/** `[mask-type:alpha]` or `[--gap:1px]`, but not an array, an index or `[https://example.com]`. */
function isArbitraryProperty(bytes: Uint8Array, open: number): boolean {
  const isVariable = byteAt(bytes, open + 1) === DASH && byteAt(bytes, open + 2) === DASH
  const end = skip(isVariable ? IS_NAME : IS_PROPERTY, bytes, open + 1)
  return end > open + 1 && byteAt(bytes, end) === COLON && !endsWith(bytes, end + 3, '://')
}

/** Turns away numbers, flags and arrays, which are many and never classes. */
function isUtility(bytes: Uint8Array, start: number): boolean {
  let index = byteAt(bytes, start) === BANG ? start + 1 : start
  if (byteAt(bytes, index) === OPEN_BRACKET) return isArbitraryProperty(bytes, index)
  if (byteAt(bytes, index) === DASH) index++
  return STARTS_UTILITY[byteAt(bytes, index)] === 1
}

/** Finds the words that have the shape of a class. Whether they mean anything is for the compiler to say. */
class CandidateFinder {
  private readonly bytes: Uint8Array
  private readonly boundaries: Boundaries
  private readonly sink: WordSink
  /** Bytes read inside brackets. Rationing them keeps a run such as `['['['…` linear. */
  private bracketWork = 0

  constructor(bytes: Uint8Array, boundaries: Boundaries, sink: WordSink) {
    this.bytes = bytes
    this.boundaries = boundaries
    this.sink = sink
  }

  run(): void {
    const { bytes, sink } = this
    const { before } = this.boundaries
    let keysEnd = 0
    let isSetOff = true
    for (let index = 0; index < bytes.length; index++) {
      let byte = bytes[index] as number
      if (STARTS_WORD[byte] === 1 || (isSetOff && byte === OPEN_BRACKET)) {
        index = this.readCandidate(index, isSetOff)
        byte = byteAt(bytes, index)
      }
      if ((byte === OPEN_PAREN || byte === EQUALS) && index >= keysEnd) {
        keysEnd = findClassObjectKeys(bytes, index, sink)
      }
      isSetOff = before[byte] === 1
    }
  }

  /** Reports the candidate at `start`, if there is one, and returns where to go on. */
  private readCandidate(start: number, isSetOff: boolean): number {
    const { bytes } = this
    let segment = start
    let firstGroup = -1
    let slashes = 0
    let index = start
    for (;;) {
      index = skip(IS_PLAIN, bytes, index)
      const byte = byteAt(bytes, index)
      if (byte === COLON && STARTS_SEGMENT[byteAt(bytes, index + 1)] === 1) {
        segment = ++index
        slashes = 0
      } else if (byte === SLASH) {
        slashes++
        index++
      } else if (byte === BANG || (byte === AT && index <= segment + 1) || this.isDecimalPoint(byte, index)) {
        index++
      } else if (this.opensGroup(byte, index, segment)) {
        if (firstGroup === -1) firstGroup = index
        index = this.groupEnd(index)
        if (index === -1) return firstGroup
        // `w-[1px]` may go on with `/50`, `!` or `:flex`, but not with more text.
        if (IS_PLAIN[byteAt(bytes, index)] === 1) return firstGroup
      } else break
    }

    const fits = index - start <= LIMITS.classLength && slashes <= 1
    if (fits && this.standsAlone(start, index, isSetOff) && isUtility(bytes, segment)) {
      this.sink.add(bytes, start, index)
      return index
    }
    // What is no class may hold some: `['flex','grid']`.
    return firstGroup === -1 ? index : firstGroup
  }

  private standsAlone(start: number, end: number, isSetOff: boolean): boolean {
    const { bytes } = this
    if (STARTS_SEGMENT[byteAt(bytes, start)] === 0 || byteAt(bytes, end - 1) === DASH) return false
    const next = byteAt(bytes, end)
    // The key in `{hidden: isClosed}`, whatever precedes it.
    if (next === COLON) return IS_WHITESPACE[byteAt(bytes, end + 1)] === 1
    return isSetOff && this.boundaries.after[next] === 1
  }

  private isDecimalPoint(byte: number, index: number): boolean {
    const { bytes } = this
    return (
      byte === DOT && IS_DIGIT[byteAt(bytes, index - 1)] === 1 && IS_DIGIT[byteAt(bytes, index + 1)] === 1
    )
  }

  /** `w-[1px]`, `bg-(--brand)`, `bg-black/[.5]`, `[&>p]:flex`, `@[30rem]:flex` and `![color:red]`. */
  private opensGroup(byte: number, index: number, segment: number): boolean {
    if (byte !== OPEN_BRACKET && byte !== OPEN_PAREN) return false
    const previous = byteAt(this.bytes, index - 1)
    if (index > segment && (previous === DASH || previous === SLASH)) return true
    if (byte === OPEN_PAREN) return false
    return index === segment || (index === segment + 1 && (previous === AT || previous === BANG))
  }

  /** The index past the bracket that closes the one at `open`, or -1. */
  private groupEnd(open: number): number {
    const { bytes } = this
    const ration = REREADS * (open + LIMITS.classLength) - this.bracketWork
    const limit = Math.min(bytes.length, open + Math.min(LIMITS.classLength, ration))
    let depth = 0
    let quote = 0
    let index = open
    for (; index < limit; index++) {
      const byte = bytes[index] as number
      if (IS_WHITESPACE[byte] === 1) break
      if (byte === BACKSLASH) index += IS_WHITESPACE[byteAt(bytes, index + 1)] === 1 ? 0 : 1
      else if (quote !== 0) quote = byte === quote ? 0 : quote
      else if (IS_QUOTE[byte] === 1) quote = byte
      // A hole in a template literal: the evaluator knows what may fill it.
      else if (byte === DOLLAR && byteAt(bytes, index + 1) === OPEN_BRACE) break
      else if (IS_OPENER[byte] === 1) depth++
      else if (IS_CLOSER[byte] === 1 && --depth === 0) break
    }
    this.bracketWork += index - open
    const closer = bytes[open] === OPEN_PAREN ? CLOSE_PAREN : CLOSE_BRACKET
    return depth === 0 && byteAt(bytes, index) === closer ? index + 1 : -1
  }
}

export function findCandidates(bytes: Uint8Array, boundaries: Boundaries, sink: WordSink): void {
  new CandidateFinder(bytes, boundaries, sink).run()
}
