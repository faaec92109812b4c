import { detached } from '../detached.js'
import { EDITING_METHODS } from '../shape/names.js'
import { ANY_JOIN, HOLE, replacementShapes } from '../shape/shape.js'
import { classOperationsIn } from './class-attributes.js'
import { expressionEnd, GAP, matchAt, sticky } from './lexer.js'
import { readWord } from './words.js'

/** Why a file may need evaluating. Clues do not depend on the theme, so they are cached with the file. */
export interface Clues {
  /** The words that its scripts put together. They compute a class only if one of these can be a class. */
  readonly shapes: readonly string[]
  /** The same for its markup, which is only warned about. */
  readonly markupShapes: readonly string[]
  readonly hasResponsive: boolean
  readonly hasExtend: boolean
}

/**
 * Where a word may be put together. Comments are searched like code, so nothing in one can hide a sign: a sign in a
 * comment costs only a parse.
 */
const SIGN = new RegExp(
  [
    // A hole, but not the commonest: `${className}` between spaces.
    String.raw`\$\{(?!(?<=[\s\x60]..)(?:[^{}/]|\/(?![*/])){0,200}\}[\s\x60])`,
    // A quote that cuts a class short: `'bg-'`, `'-500'`.
    String.raw`['"\x60](?:(?<=(?:[-:/!]|-[[(]#?).)(?![\w'"\x60])|(?<![\w'"\x60\])}].)(?=[-:]|\/[\d['"]))`,
    String.raw`\+(?!\+)`,
    // Any editing method but a `join` that keeps words apart.
    String.raw`\.(?:${[...EDITING_METHODS].join('|')})\((?!(?<=join\()['"](?:,? |\\n)['"])`,
  ].join('|'),
  'g',
)
const QUOTE_BEFORE = sticky(String.raw`(?<=(['"\x60]\)?${GAP}))`)
const QUOTE_AFTER = sticky(String.raw`(?:\+=?|\.concat\()${GAP}\(?['"\x60]`)
const LITERAL = sticky(String.raw`${GAP}(['"\x60])((?:(?!\1|\$\{).){0,200})\1\s{0,80}[,)]`)
const NEXT_ARGUMENT = sticky(String.raw`,(?!${GAP}\))`)
/** A `+` that may join two words: it is beside no number, and no string but one of letters. */
const JOINING_PLUS = sticky(
  String.raw`(?<!(?:\b\d+|[^a-z]['"]|[^a-z'"][a-z]{1,40}['"])\s{0,80})\+=?(?!=|\s{0,80}(?:\d|['"](?![a-z]+['"])))`,
)
/** The option of a recipe, but not a flag or a variant's value of that name, whose classes follow it. */
const RESPONSIVE =
  /responsive(?<=\b.{10})['"]?\s*(?::\s*(?!true|false|boolean|\s|['"`]|\[\s*['"][^'"\n]* )|[,}])/
const EXTEND = /\bextend['"]?\s*[:,}]/

class ShapeCollector {
  readonly shapes = new Set<string>()
  /** Such as `/◌` and `-`, which have no text of their own and count only if the script joins values. */
  readonly #separators = new Set<string>()
  #joinsValues = false
  #editsStrings = false
  readonly #text: string
  /** The later holes of a word that has been read. */
  readonly #seenHoles = new Set<number>()

  constructor(text: string) {
    this.#text = text
    SIGN.lastIndex = 0
    for (let sign = SIGN.exec(text); sign && !this.shapes.has(HOLE); sign = SIGN.exec(text))
      this.#readSign(sign[0], sign.index)
    if (this.#joinsValues) for (const shape of this.#separators) this.shapes.add(shape)
    const hasOperation = (this.#joinsValues || this.#editsStrings) && !this.shapes.has(ANY_JOIN)
    if (hasOperation && classOperationsIn(text).length > 0) this.shapes.add(ANY_JOIN)
  }

  #readSign(sign: string, offset: number): void {
    const text = this.#text
    if (sign === '${') {
      if (!this.#seenHoles.delete(offset)) this.#readWord(offset, '`')
    } else if (sign === '+' || sign === '.concat(') {
      const gap = matchAt(QUOTE_BEFORE, text, offset)?.[1]
      if (gap !== undefined) this.#readWord(offset - gap.length, gap.charAt(0))
      const after = matchAt(QUOTE_AFTER, text, offset)?.[0]
      if (after !== undefined) this.#readWord(offset + after.length, after.slice(-1))
      this.#joinsValues ||= sign !== '+' || matchAt(JOINING_PLUS, text, offset) !== null
    } else if (sign.length > 1) this.#readMethod(sign.slice(1, -1), offset + sign.length)
    else {
      if (/[-:/![(#]/.test(text.charAt(offset - 1))) this.#readWord(offset, sign)
      if (/[-:/]/.test(text.charAt(offset + 1))) this.#readWord(offset + 1, sign)
    }
  }

  #readWord(offset: number, quote: string): void {
    const { shapes, joinsValues, laterHoles } = readWord(this.#text, offset, quote)
    for (const { shape, isSeparator } of shapes) (isSeparator ? this.#separators : this.shapes).add(shape)
    for (const hole of laterHoles) this.#seenHoles.add(hole)
    this.#joinsValues ||= joinsValues
  }

  /** `parts.join('-')` and `color.replace('bg', 'text')` may show no class text at all. */
  #readMethod(name: string, start: number): void {
    const text = this.#text
    this.#editsStrings = true
    if (name !== 'join' && !name.startsWith('replace')) return
    const second = matchAt(NEXT_ARGUMENT, text, expressionEnd(text, start) ?? text.length)
    // A list is joined with one argument, and the parts of a path with several.
    const inserted = name === 'join' ? (second ? undefined : start) : second ? second.index + 1 : undefined
    if (inserted === undefined || text[inserted] === ')') return
    const literal = matchAt(LITERAL, text, inserted)?.[2]
    this.#joinsValues ||= literal === ''
    if (literal === undefined) this.shapes.add(ANY_JOIN)
    else if (name !== 'join') for (const shape of replacementShapes(literal)) this.shapes.add(shape)
    else if (/^[-:/]$/.test(literal)) this.shapes.add(HOLE + literal + HOLE)
  }
}

/** Reads a script as text, erring toward a clue. `undefined` means that the file computes no class. */
export function findClues(script: string, markupShapes: readonly string[] = []): Clues | undefined {
  const { shapes } = new ShapeCollector(script)
  const hasResponsive = RESPONSIVE.test(script)
  // Search for 'xtend': includes() scans for the first character, and x is rarer than e.
  const hasExtend = script.includes('xtend') && EXTEND.test(script)
  if (!hasResponsive && !hasExtend && shapes.size + markupShapes.length === 0) return undefined
  return detached({ shapes: [...shapes], markupShapes, hasResponsive, hasExtend })
}
