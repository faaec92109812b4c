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
  type WordSink,
} from './characters.js'
import { findClassObjectKeys } from './class-objects.js'

const STARTS_SEGMENT = byteSet(`${LOWERCASE}${DIGITS}-@*![`)
const STARTS_UTILITY = byteSet(`${LOWERCASE}@[`)
const IS_PLAIN = byteSet(`${ALPHANUMERIC}_-%*`)
const IS_DIGIT = byteSet(DIGITS)
const IS_PROPERTY = byteSet(`${LOWERCASE}-`)

/** The roles that a byte can have, as bits, so that the main loop needs one look-up a byte. */
const BEFORE_CLASS = 1
const AFTER_CLASS = 2
const IN_NAME = 4
const STARTS_NAME = 8
/** The byte may make a word more than a plain name, as in `md:p-1.5` or `w-[1px]`. */
const PUNCTUATES = 16
const STARTS_WORD = 32
const MAY_OPEN_OBJECT = 64
const STARTS_WITH_SIGN = 128

/** How a language sets a class off from the text around it: the roles of each byte. */
export type Boundaries = Readonly<Uint8Array>

export function createBoundaries(before: string, after: string): Boundaries {
  const roles = new Uint8Array(256)
  const give = (role: number, members: string): void => {
    for (const byte of new TextEncoder().encode(members)) roles[byte] = (roles[byte] as number) | role
  }
  give(BEFORE_CLASS, before)
  give(AFTER_CLASS, after)
  give(IN_NAME, `${ALPHANUMERIC}_-`)
  give(STARTS_NAME, LOWERCASE)
  give(PUNCTUATES, ':/!.[(%*$')
  give(STARTS_WORD, `${ALPHANUMERIC}-@*![`)
  give(STARTS_WITH_SIGN, '-@*![')
  give(MAY_OPEN_OBJECT, '(=')
  return roles
}

/** How many times over, on average, the text may be read in search of closing brackets. */
const REREADS = 4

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
    const { bytes, boundaries, sink } = this
    const { length } = bytes
    let objectEnd = 0
    let previous = BEFORE_CLASS
    for (let index = 0; index < length; index++) {
      let roles = boundaries[bytes[index] as number] as number
      if ((roles & STARTS_WORD) !== 0) {
        const start = index
        const first = roles
        while ((roles & IN_NAME) !== 0) {
          roles = ++index < length ? (boundaries[bytes[index] as number] as number) : AFTER_CLASS
        }
        const isSetOff = (previous & BEFORE_CLASS) !== 0
        // Most words are plain names, which need no more than a look at their neighbours.
        if ((roles & PUNCTUATES) !== 0 || (first & STARTS_WITH_SIGN) !== 0) {
          index = this.readCandidate(start, index, isSetOff)
          roles = boundaries[byteAt(bytes, index)] as number
        } else if (isSetOff && (first & STARTS_NAME) !== 0 && (roles & AFTER_CLASS) !== 0) {
          sink.add(bytes, start, index)
        }
      }
      if ((roles & MAY_OPEN_OBJECT) !== 0 && index >= objectEnd)
        objectEnd = findClassObjectKeys(bytes, index, sink)
      previous = roles
    }
  }

  /** Reports the candidate at `start`, if there is one, and returns where to go on. */
  private readCandidate(start: number, nameEnd: number, isSetOff: boolean): number {
    const { bytes } = this
    let segment = start
    let firstGroup = -1
    let slashes = 0
    if (!isSetOff && bytes[start] === OPEN_BRACKET) return start
    let index = nameEnd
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
        const end = this.groupEnd(index)
        // `w-[1px]` may go on with `/50`, `!` or `:flex`, but not with more text.
        if (end === -1 || IS_PLAIN[byteAt(bytes, end)] === 1) return this.backTo(firstGroup, index)
        index = end
      } else break
    }

    if (index - start > LIMITS.classLength) return index
    if (slashes <= 1 && this.standsAlone(start, index, isSetOff) && isUtility(bytes, segment)) {
      this.sink.add(bytes, start, index)
      return index
    }
    return firstGroup === -1 ? index : this.backTo(firstGroup, index)
  }

  /** Brackets that are no part of a class may hold some: `['flex','grid']`. */
  private backTo(group: number, from: number): number {
    this.bracketWork += from - group
    return group
  }

  private standsAlone(start: number, end: number, isSetOff: boolean): boolean {
    const { bytes } = this
    if (STARTS_SEGMENT[byteAt(bytes, start)] === 0) return false
    const next = byteAt(bytes, end)
    // The key in `{hidden: isClosed}`, whatever precedes it.
    if (next === COLON) return IS_WHITESPACE[byteAt(bytes, end + 1)] === 1
    // `flex${extra}`, where the hole may well begin with a space.
    if (next === DOLLAR) return isSetOff && byteAt(bytes, end + 1) === OPEN_BRACE && bytes[end - 1] !== DASH
    return isSetOff && ((this.boundaries[next] as number) & AFTER_CLASS) !== 0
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
