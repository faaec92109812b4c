import {
  CLASS_LIST_FUNCTIONS,
  isInert,
  isStored,
  mayBeClassElsewhere,
  RECIPE_FUNCTIONS,
  type Label,
} from '../shape/names.js'
import { matchAt, matchesAt } from './glue.js'

/** Part of one expression, with nothing that could end it or open another. */
const LEAD_IN = String.raw`\s{0,80}(?:[^;,=(){}\x60\n]|[=!]==?){0,120}`
const NAME = String.raw`([\w$]{1,60})`
const PARAMETERS = String.raw`\([^()]{0,200}\)(?:: \w+)?`

/** Each reads backward from a string, so its cost does not depend on the file. */
const behind = (pattern: string): RegExp => new RegExp(`(?<=${pattern})`, 'y')
const LABELS: readonly (readonly [Label['kind'], RegExp])[] = [
  ['element', behind(String.raw`<[a-z][a-z\d]*\s(?:[^<>]{0,300}\s)?([\w-]{1,60})=(?:\{[^{}()\x60]{0,120})?`)],
  ['attribute', behind(String.raw`\s([\w-]{1,60})=\{[^{}()\x60]{0,120}`)],
  ['variable', behind(String.raw`(?:const|let|var) ${NAME}(?:: string)? ?=(?: ${PARAMETERS} =>)?${LEAD_IN}`)],
  ['variable', behind(String.raw`function ${NAME}${PARAMETERS} \{\s{1,80}return ${LEAD_IN}`)],
  ['variable', behind(String.raw`[\s.]${NAME} = ${LEAD_IN}`)],
  ['property', behind(String.raw`[{,]\s{0,80}['"]?([\w$-]{1,60})['"]?:${LEAD_IN}`)],
  ['call', behind(String.raw`([\w$.]{1,80})\(${LEAD_IN}`)],
]

const IN_COMMENT = behind(String.raw`(?:^|\n)[ \t]{0,80}(?:\/\/|\{?\/?\*+ )(?:(?!\*\/)[^\n]){0,300}`)
/** `type Key = `${A}:${B}``, which builds no value. */
const IN_TYPE = behind(String.raw`(?:^|\n)(?:export )?type \w{1,60}(?:<[^\n]{1,120}>)? =\s{1,20}`)

const CLASS_FUNCTION = [...CLASS_LIST_FUNCTIONS, ...RECIPE_FUNCTIONS].join('|')
/** Each branch opens with one fixed character, which makes the search several times faster. */
const CLASS_OPENER = new RegExp(
  String.raw`lass(?:(?<=[cC]lass)(?:Names?|es)?(?:=(?=\{)|: ?| \+?= )|(?<=class)List\.\w+(?=\())|\((?<=\b(?:${CLASS_FUNCTION})\()`,
  'g',
)
const SHORT_TEXT = 50_000
const VALUE_OR_CONDITION = /'[^'\n]*'|"[^"\n]*"|([=!<>]=+ ?)?([\w$.]+)( ?(?:[=!]=|[<>]|&&|\?[^?.]))?/g

/** Where the expression that starts at `start` ends, judged by its brackets alone. */
function expressionEnd(text: string, start: number): number {
  const isGroup = text[start] === '{' || text[start] === '('
  let depth = 0
  for (let index = start; index < text.length; index++) {
    const char = text[index]
    if (char === '(' || char === '[' || char === '{') depth++
    else if (char === ')' || char === ']' || char === '}') {
      if (--depth < 0 || (depth === 0 && isGroup)) return index
    } else if (depth === 0 && (char === ',' || char === ';' || char === '\n')) return index
  }
  return text.length
}

/** The names whose values, rather than whose truth, these expressions use. */
function namesReadIn(expressions: readonly string[]): Set<string> {
  const names = new Set<string>()
  for (const expression of expressions) {
    for (const [, compared, path, tested] of expression.matchAll(VALUE_OR_CONDITION))
      if (path && !compared && !tested) for (const part of path.split('.')) names.add(part)
  }
  return names
}

/** Tells from the text nearby, without parsing, what a string in a script is used for. */
export class Surroundings {
  readonly #text: string
  /** The start and end of each class position, in order. */
  #bounds: number[] | undefined
  #classNames: Set<string> | undefined
  #expressions: string[] | undefined

  constructor(text: string) {
    this.#text = text
  }

  /** Whether the string that starts here is surely an id, a URL or a message, or is no string at all. */
  isInert(offset: number, shape: string): boolean {
    return (
      this.#hasInertLabel(offset, shape) ||
      this.#isInComment(offset) ||
      matchesAt(IN_TYPE, this.#text, offset)
    )
  }

  /** A short cut for the commonest inert strings, such as `key={…}`, whose words need no reading. */
  opensInertAttribute(offset: number): boolean {
    const label = this.#text.startsWith('={', offset - 2) ? this.#labelAt(offset) : undefined
    return label !== undefined && !isStored(label) && isInert(label)
  }

  /** Whether the expression here stands in a class position, or is stored under a name that one reads. */
  feedsClass(offset: number): boolean {
    if (this.#classBounds().length === 0) return false
    if (this.isInClassPosition(offset)) return !this.#isInComment(offset)
    const label = this.#labelAt(offset)
    return label !== undefined && isStored(label) && this.isReadAsClass(label.name)
  }

  #isInComment(offset: number): boolean {
    return matchesAt(IN_COMMENT, this.#text, offset)
  }

  #hasInertLabel(offset: number, shape: string): boolean {
    const label = this.#labelAt(offset)
    if (!label || !isInert(label) || mayBeClassElsewhere(label, shape, this.#text)) return false
    return !(isStored(label) && (this.isInClassPosition(offset) || this.isReadAsClass(label.name)))
  }

  #labelAt(offset: number): Label | undefined {
    for (const [kind, pattern] of LABELS) {
      const name = matchAt(pattern, this.#text, offset)?.[1]
      if (name !== undefined) return { kind, name }
    }
    return undefined
  }

  #classBounds(): number[] {
    if (this.#bounds) return this.#bounds
    const bounds: number[] = []
    for (let end = 0; matchesAt(CLASS_OPENER, this.#text, end);) {
      const { lastIndex } = CLASS_OPENER
      const start = this.#text[lastIndex - 1] === '(' ? lastIndex - 1 : lastIndex
      end = expressionEnd(this.#text, start)
      bounds.push(start, end)
    }
    return (this.#bounds = bounds)
  }

  isInClassPosition(offset: number): boolean {
    const bounds = this.#classBounds()
    let low = 0
    let high = bounds.length
    while (low < high) {
      const middle = (low + high) >> 1
      if ((bounds[middle] ?? 0) <= offset) low = middle + 1
      else high = middle
    }
    return low % 2 === 1
  }

  isReadAsClass(name: string): boolean {
    const bounds = this.#classBounds()
    this.#expressions ??= bounds.flatMap((start, index) =>
      index % 2 ? [] : this.#text.slice(start, bounds[index + 1]),
    )
    // Reading names is dear, and in a short text a search rules most out.
    if (this.#text.length < SHORT_TEXT && !this.#expressions.some((text) => text.includes(name))) return false
    return (this.#classNames ??= namesReadIn(this.#expressions)).has(name)
  }
}
