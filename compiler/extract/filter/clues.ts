import { detached } from '../detached.js'
import { EDITING_METHODS, isDeadAttribute } from '../shape/names.js'
import { ANY_JOIN, HOLE, isUniqueValue, replacementShapes, shapesOfWord } from '../shape/shape.js'
import { classOperationsIn } from './class-attributes.js'
import { expressionEnd } from './lexer.js'

/** Why a file may need evaluating. Clues do not depend on the theme, so they are cached with the file. */
export interface Clues {
  /** The words that its scripts put together. They compute a class only if one of these can be a class. */
  readonly shapes: readonly string[]
  /** The same for its markup, which is only warned about. */
  readonly markupShapes: readonly string[]
  readonly hasResponsive: boolean
  readonly hasExtend: boolean
}

const GAP = String.raw`(?:\s|\/\*[^]{0,200}?\*\/|\/\/.{0,200}[\r\n]){0,80}`
/**
 * Where a word may be put together. Comments are searched like code, so nothing in one can hide a sign: a sign in a
 * comment costs only a parse.
 */
const SIGN = new RegExp(
  [
    // A hole, but not the commonest: `${className}` between spaces.
    String.raw`\$\{(?!(?<=[\s\x60]..)(?:[^{}/]|\/(?![*/])){0,200}\}[\s\x60])`,
    // A quote that cuts a class short: `'bg-'`, `'-500'`.
    String.raw`['"\x60](?:(?<=(?:[-:/!]|-[[(]#?).)(?![\w'"\x60])|(?<![\w'"\x60\])}].)(?=[-:/]))`,
    String.raw`\+(?!\+)`,
    String.raw`\.(?:${[...EDITING_METHODS].join('|')})\(`,
  ].join('|'),
  'g',
)
const sticky = (pattern: string): RegExp => new RegExp(pattern, 'y')
const JOINED_BEFORE = sticky(String.raw`(?<=(?:(?<!\s['"\x60]\s{0,80})\+=?|\.concat\()${GAP}\(?)`)
const JOINED_AFTER = sticky(String.raw`\)?${GAP}(?:\+(?!\+|\s{0,80}['"\x60]\s)|\.concat\()`)
const QUOTE_BEFORE = sticky(String.raw`(?<=(['"\x60]\)?${GAP}))`)
const QUOTE_AFTER = sticky(String.raw`(?:\+=?|\.concat\()${GAP}\(?['"\x60]`)
const LITERAL = sticky(String.raw`${GAP}(['"\x60])((?:(?!\1|\$\{).){0,200})\1\s*[,)]`)
/** `const dash = '-'` and `up ? '-' : ''`, but not `name || '-'` or `split('-')`. */
const KEPT_SEPARATOR = sticky(String.raw`(?<=[^=!<>]=\s*|['"]{2}\s*:\s*)|...\s*:\s*['"]{2}`)
/** `[class*='size-']`, `name.startsWith('bg-')`, `flag === '-h'`, `className="p-"` */
const NEVER_JOINED = sticky(
  String.raw`(?<=\[[\w-]{1,60}[*^$|~]?=\\?|(?:sWith|includes|split|ndexOf)\(|[=!]==? ?|\bcase |\sclassName=)`,
)
/** The attribute that a string is the value of, and the tag if it is a DOM element's. */
const ATTRIBUTE = sticky(String.raw`(?<=(?:<([a-z][a-z\d]*)(?:\s[^<>]{0,300})?)?\s([\w-]{1,60})=\{\s{0,80})`)
/** The option of a recipe, but not a flag or a variant's value of that name, whose classes follow it. */
const RESPONSIVE =
  /responsive(?<=\b.{10})['"]?\s*(?::\s*(?!true|false|boolean|\s|['"`]|\[\s*['"][^'"\n]* )|[,}])/
const EXTEND = /\bextend['"]?\s*[:,}]/
const LONGEST_WORD = 4000

function matchAt(pattern: RegExp, text: string, offset: number): RegExpExecArray | null {
  pattern.lastIndex = offset
  return pattern.exec(text)
}

class ShapeCollector {
  readonly shapes = new Set<string>()
  /** Such as `/◌` and `-`, which have no text of their own and are followed only within their script. */
  readonly #separators = new Set<string>()
  #hasOperation = false
  #hasJoin = false
  readonly #text: string
  readonly #seenHoles = new Set<number>()

  constructor(text: string) {
    this.#text = text
    SIGN.lastIndex = 0
    for (let sign = SIGN.exec(text); sign && !this.shapes.has(HOLE); sign = SIGN.exec(text))
      this.#readSign(sign[0], sign.index)
    if (this.#hasJoin) for (const shape of this.#separators) this.shapes.add(shape)
    const mayNeedMore = this.#hasOperation && !this.shapes.has(ANY_JOIN)
    if (mayNeedMore && classOperationsIn(text).length > 0) this.shapes.add(ANY_JOIN)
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
      const isBare =
        gap === undefined && after === undefined && /^.=? ?[^\d\s]/.test(text.slice(offset, offset + 4))
      this.#hasOperation ||=
        isBare || gap !== undefined || after !== undefined || /\s/.test(text.charAt(offset + 1))
      this.#hasJoin ||= isBare
    } else if (sign.length > 1) this.#readMethod(sign.slice(1, -1), offset + sign.length)
    else {
      if (/[-:/![(#]/.test(text.charAt(offset - 1))) this.#readWord(offset, sign)
      if (/[-:/]/.test(text.charAt(offset + 1))) this.#readWord(offset + 1, sign)
    }
  }

  /** `parts.join('-')` and `color.replace('bg', 'text')` may show no class text at all. */
  #readMethod(name: string, start: number): void {
    const text = this.#text
    this.#hasOperation = true
    const comma = name.startsWith('replace') ? expressionEnd(text, start) : undefined
    const argument =
      name === 'join' ? start : comma !== undefined && text[comma] === ',' ? comma + 1 : undefined
    if (
      argument === undefined ||
      text[argument] === ')' ||
      /(?:path|posix)\.join\($/.test(text.slice(start - 11, start))
    )
      return
    const literal = matchAt(LITERAL, text, argument)?.[2]
    this.#hasJoin ||= literal === ''
    if (literal === undefined) this.shapes.add(ANY_JOIN)
    else if (name !== 'join') for (const shape of replacementShapes(literal)) this.shapes.add(shape)
    else if (/^[-:/]$/.test(literal)) this.shapes.add(HOLE + literal + HOLE)
  }

  /** Reads the word around `offset`, in a string that `quote` delimits. */
  #readWord(offset: number, quote: string): void {
    const text = this.#text
    const isEdge = (index: number): boolean => text[index] === quote || !(text.charCodeAt(index) > 32)
    let [start, end] = [offset, offset]
    while (!isEdge(start - 1) && offset - start < LONGEST_WORD) start--
    let word = text.slice(start, offset)
    for (; !isEdge(end) && word.length < LONGEST_WORD; end++) {
      if (quote !== '`' || !text.startsWith('${', end)) word += text.charAt(end)
      else {
        const close = expressionEnd(text, end + 2)
        // What cannot be read may be anything.
        if (close === undefined || text[close] !== '}') return void this.shapes.add(HOLE)
        if (end > offset) this.#seenHoles.add(end)
        word += isUniqueValue(text.slice(end + 2, close)) ? '?' : HOLE
        end = close
      }
    }
    if (word === '') return
    const [isFirst, isLast] = [text[start - 1] === quote, text[end] === quote]
    const opening = isFirst
      ? start - 1
      : start -
        300 +
        text
          .slice(Math.max(0, start - 300), start)
          .padStart(300)
          .lastIndexOf(quote)
    const isJoined = [
      isFirst && matchAt(JOINED_BEFORE, text, opening),
      isLast && matchAt(JOINED_AFTER, text, end + 1),
    ]
    word = `${isJoined[0] ? HOLE : ''}${word}${isJoined[1] ? HOLE : ''}`
    const isBareJoin = word.includes(HOLE + HOLE)
    this.#hasJoin ||= isBareJoin
    this.#hasOperation ||= isBareJoin
    if (word.length === 1 && !(isFirst && isLast && matchAt(KEPT_SEPARATOR, text, opening))) return
    const before = text
      .slice(Math.max(0, opening + 1), start)
      .replace(/\$\{[^{}]*\}/g, HOLE)
      .replace(/^[^]*\}/, '')
    const words = word.split(/\\[ntr]/)
    for (const [index, part] of words.entries()) {
      const edges = { before, isFirst: isFirst && index === 0, isLast: isLast && index === words.length - 1 }
      for (const { shape, isSeparator } of shapesOfWord(part, edges))
        if (!this.shapes.has(shape) && !this.#goesNowhere(opening, word))
          (isSeparator ? this.#separators : this.shapes).add(shape)
    }
  }

  /** Whether the string that opens here is only compared, or is the value of an attribute such as `key` or `id`. */
  #goesNowhere(opening: number, word: string): boolean {
    if (opening < 0) return false
    if (!word.includes(HOLE)) return matchAt(NEVER_JOINED, this.#text, opening) !== null
    const [, tag, attribute] = matchAt(ATTRIBUTE, this.#text, opening) ?? []
    return attribute !== undefined && isDeadAttribute(attribute, tag !== undefined)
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
