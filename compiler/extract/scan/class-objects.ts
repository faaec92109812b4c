import {
  ALPHANUMERIC,
  BACKSLASH,
  byteAt,
  byteSet,
  CLOSE_BRACE,
  COLON,
  COMMA,
  endsWith,
  IS_CLOSER,
  IS_NAME,
  IS_OPENER,
  IS_QUOTE,
  IS_WHITESPACE,
  OPEN_BRACE,
  OPEN_BRACKET,
  OPEN_PAREN,
  skip,
  type WordSink,
} from './characters.js'

const HELPERS = ['cn', 'cx', 'clsx', 'classNames', 'classnames']
const ATTRIBUTES = ['class', '[class]', '[ngClass]', 'classList', 'class:list']
const lastBytes = (names: string[]): string => names.map((name) => name.at(-1)).join('')
const ENDS_HELPER = byteSet(lastBytes(HELPERS))
const ENDS_ATTRIBUTE = byteSet(lastBytes(ATTRIBUTES))
const IS_KEY = byteSet(ALPHANUMERIC)

/** A call that is never closed is given up after this many bytes. */
const REACH = 4096

function followsName(bytes: Uint8Array, index: number, names: readonly string[]): boolean {
  for (const name of names) {
    if (endsWith(bytes, index, name) && IS_NAME[byteAt(bytes, index - name.length - 1)] === 0) return true
  }
  return false
}

/** The bracket that opens a class expression: of `cn(`, `:class="{` or `classList={{`. Otherwise -1. */
function expressionStart(bytes: Uint8Array, index: number): number {
  const previous = byteAt(bytes, index - 1)
  if (bytes[index] === OPEN_PAREN) {
    return ENDS_HELPER[previous] === 1 && followsName(bytes, index, HELPERS) ? index : -1
  }
  const opener = byteAt(bytes, index + 2)
  if (ENDS_ATTRIBUTE[previous] === 0 || (opener !== OPEN_BRACE && opener !== OPEN_BRACKET)) return -1
  return followsName(bytes, index, ATTRIBUTES) ? index + 2 : -1
}

function closingQuote(bytes: Uint8Array, open: number, limit: number): number {
  const quote = bytes[open]
  let index = open + 1
  while (index < limit && bytes[index] !== quote) index += bytes[index] === BACKSLASH ? 2 : 1
  return index
}

function readKey(bytes: Uint8Array, from: number, sink: WordSink): void {
  const start = skip(IS_WHITESPACE, bytes, from)
  const end = skip(IS_KEY, bytes, start)
  const next = byteAt(bytes, skip(IS_WHITESPACE, bytes, end))
  if (end > start && (next === COLON || next === COMMA || next === CLOSE_BRACE)) sink.add(bytes, start, end)
}

/**
 * Finds the bare keys in `cn({hidden:a, italic})`. Elsewhere such words are code, so they count only
 * in a class expression. `index` is at a `(` or an `=`. Returns how far the text was read.
 */
export function findClassObjectKeys(bytes: Uint8Array, index: number, sink: WordSink): number {
  const start = expressionStart(bytes, index)
  if (start === -1) return index
  const limit = Math.min(bytes.length, start + REACH)
  const open: number[] = []
  for (let position = start; position < limit; position++) {
    const byte = bytes[position] as number
    if (IS_QUOTE[byte] === 1) position = closingQuote(bytes, position, limit)
    else if (IS_OPENER[byte] === 1) open.push(byte)
    else if (IS_CLOSER[byte] === 1) open.pop()
    if (open.length === 0) return position
    // An object inside a further call holds that call's options: `cn(button({ size }))`.
    const isClassObject =
      (byte === OPEN_BRACE || byte === COMMA) && open.length <= 3 && open.at(-1) === OPEN_BRACE
    if (isClassObject && open.lastIndexOf(OPEN_PAREN) <= 0) readKey(bytes, position + 1, sink)
  }
  return limit
}
