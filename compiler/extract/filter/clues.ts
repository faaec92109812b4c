import { detached } from '../detached.js'
import { HOLE, isClassShaped, splitMarkup } from '../shape/shape.js'
import { type Glue, matchesAt } from './glue.js'
import { glueAtMethod } from './methods.js'
import { glueAtPlus, glueAtQuote } from './strings.js'
import { Surroundings } from './surroundings.js'
import { templateGlue, templateStart } from './templates.js'

/** Why a script may need the evaluator. Clues do not depend on the theme, so they are cached with the file. */
export interface Clues {
  /** The words that it puts together. It computes a class only if one of them can be a class. */
  readonly shapes: readonly string[]
  /** It needs the evaluator under any theme. */
  readonly isCertain: boolean
  readonly hasResponsive: boolean
  readonly hasExtend: boolean
}

/** Where a word may be put together. Only this searches the whole text: all else looks around what it finds. */
const SIGN = new RegExp(
  [
    // A hole, but not the commonest: `${className}` between spaces.
    String.raw`\$\{(?!(?<=[\s\x60]..)[^{}]{0,200}\}[\s\x60])`,
    String.raw`\+(?!\+)`,
    String.raw`\.(?:join|concat|replace(?:All)?|to(?:Lower|Upper)Case|slice|substring|pad(?:Start|End)|repeat)\(`,
    // A quote that may cut a class short: `'bg-'`, `'-500'`.
    String.raw`['"\x60](?:(?<=(?:[\w\])][-:/]|-[[(]#?).)|(?=[-:!]|\/[\d[]))`,
  ].join('|'),
  'g',
)
/** `a + b`, `a.slice(1)`, `a.join('')`. */
const BARE_OPERATION = /(?<=[\w)\]]\s{0,80})\+=?\s{0,80}[A-Za-z_$(]|\.(?!join)|\.join\((['"])\1/y
/** The `+` of `w-[calc(a+b)]` or of `[&>a+b]:flex`. */
const PLUS_IN_CLASS = /(?<=-\[[^\s\]]{0,200})\+|\+\w{1,60}\]:/y
/** The option of a recipe, but not a flag or a variant's value of that name, whose classes follow it. */
const RESPONSIVE =
  /responsive(?<=\b.{10})['"]?\s*(?::\s*(?!true|false|boolean|\s|['"`]|\[\s*['"][^'"\n]* )|[,}])/
const EXTEND = /\bextend['"]?\s*[:,}]/
const MOST_LABELS = 5000
const HAS_SEPARATOR = /[-:/!]/
/** If `${width}px` were a class, its hole would hold a fragment, which is a clue of its own. */
const QUANTITY = /^\ufdd0(?:px|%|r?em|ms|deg|vh|vw|fr)$/

class ShapeCollector {
  readonly shapes = new Set<string>()
  readonly #text: string
  readonly #surroundings: Surroundings
  readonly #seenHoles = new Set<number>()
  #operations = 0

  constructor(text: string) {
    this.#text = text
    this.#surroundings = new Surroundings(text)
  }

  /** Returns true as soon as shapes cannot settle the matter. */
  run(): boolean {
    const text = this.#text
    SIGN.lastIndex = 0
    for (let sign = SIGN.exec(text); sign; sign = SIGN.exec(text)) {
      for (const glue of this.#glueAt(sign.index)) if (this.#collect(glue)) return true
      if (matchesAt(BARE_OPERATION, text, sign.index) && this.#isClassOperation(sign.index)) return true
    }
    return false
  }

  #glueAt(sign: number): Glue[] {
    const text = this.#text
    switch (text[sign]) {
      case '$': {
        if (this.#seenHoles.delete(sign)) return []
        const offset = templateStart(text, sign)
        return this.#surroundings.opensInertAttribute(offset)
          ? []
          : [templateGlue(text, offset, sign, this.#seenHoles)]
      }
      case '+':
        return glueAtPlus(text, sign)
      case '.':
        return glueAtMethod(text, sign)
      default:
        return glueAtQuote(text, sign)
    }
  }

  #collect({ word, offset, isDoubtful }: Glue): boolean {
    if (word === undefined) return true
    const surroundings = this.#surroundings
    for (const shape of splitMarkup(word)) {
      if (shape === HOLE || !shape.includes(HOLE) || !isClassShaped(shape) || QUANTITY.test(shape)) continue
      if (!HAS_SEPARATOR.test(shape) && surroundings.feedsClass(offset)) return true
      if (this.shapes.has(shape)) continue
      if (isDoubtful?.() ? surroundings.feedsClass(offset) : !surroundings.isInert(offset, shape))
        this.shapes.add(shape)
    }
    return false
  }

  /** Nearly all bare operations are arithmetic or prose, so they count only where a class is due. */
  #isClassOperation(offset: number): boolean {
    // Past so many, the script is a bundle, whose names say nothing and would take seconds to read.
    const isClass =
      ++this.#operations > MOST_LABELS
        ? this.#surroundings.isInClassPosition(offset)
        : this.#surroundings.feedsClass(offset)
    return isClass && !matchesAt(PLUS_IN_CLASS, this.#text, offset)
  }
}

/** Reads a script as text, erring toward a clue. Nothing means that it computes no class. */
export function findClues(text: string): Clues | undefined {
  const collector = new ShapeCollector(text)
  const isCertain = collector.run()
  const hasResponsive = RESPONSIVE.test(text)
  // A search for text is the faster, the rarer its first letter is.
  const hasExtend = text.includes('xtend') && EXTEND.test(text)
  if (!isCertain && !hasResponsive && !hasExtend && collector.shapes.size === 0) return undefined
  return {
    shapes: isCertain ? [] : detached([...collector.shapes]),
    isCertain,
    hasResponsive,
    hasExtend,
  }
}
