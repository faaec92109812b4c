import { byteSet, WHITESPACE, type ByteSet } from './characters.js'

/** How a template language sets a class off from the text around it. */
export interface Dialect {
  /** What may stand directly before a class. */
  readonly before: ByteSet
  /** What may stand directly after a class. */
  readonly after: ByteSet
}

function dialect(before = '', after = ''): Dialect {
  return {
    before: byteSet(`${WHITESPACE}"'\`.>}${before}`),
    after: byteSet(`${WHITESPACE}"'\`:<=\\]{${after}`),
  }
}

const MARKUP = dialect()
const SHORTHAND = dialect('#(=[{', '#(.[)},')

export function dialectOf(path: string): Dialect {
  return /\.(pug|haml|slim|clj[sc]?|rb|rs)$/.test(path) ? SHORTHAND : MARKUP
}
