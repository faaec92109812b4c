import { isCombinator, selectorList, selectorTokens } from '../../core/css/selector.js'

/** Two of these differ as their (ids, classes, types) do, for selectors of under a thousand parts. */
const WEIGHTS = { id: 1e6, class: 1e3, type: 1 }
const LEGACY_PSEUDO_ELEMENT = /^:(?:before|after|first-line|first-letter)$/
/** Past this, a selector inside a selector no longer adds to the specificity. */
const DEEPEST_ARGUMENT = 16

/** A selector's simple selectors and combinators: `a > .b:not(.c)` is `a`, `>`, `.b`, `:not(.c)`. */
export function partsOf(selector: string): string[] {
  const parts: string[] = []
  let depth = 0
  for (const token of selectorTokens(selector.trim())) {
    const last = parts.at(-1)
    if (depth > 0 || token === '(') parts.push((parts.pop() ?? '') + token)
    else if (/^\s$/.test(token)) parts.push(...(isCombinator(last) ? [] : [' ']))
    else if (last === ' ' && isCombinator(token)) parts[parts.length - 1] = token
    else parts.push(token[0] === ':' ? standardPseudo(token.toLowerCase()) : token)
    if (token === '(') depth++
    if (token === ')') depth--
  }
  return parts
}

const standardPseudo = (name: string): string => (LEGACY_PSEUDO_ELEMENT.test(name) ? `:${name}` : name)

export function isPseudoElement(part: string): boolean {
  return part.startsWith('::')
}

/** `:not(.a)` gives `not` and `.a`. */
export function pseudoCall(part: string): { name: string; argument: string } | undefined {
  const [, name, argument] = /^:([\w-]+)\(([^]*)\)$/.exec(part) ?? []
  return name === undefined || argument === undefined ? undefined : { name, argument: argument.trim() }
}

/** Of a list, that of its most specific selector. `nesting` is what each `&` counts for. */
export function specificityOf(selector: string, nesting = 0, depth = 0): number {
  const weigh = (part: string): number => {
    const call = pseudoCall(part)
    if (call?.name === 'where' || part === '*' || isCombinator(part)) return 0
    if (call && /^(?:is|not|has)$/.test(call.name))
      return depth < DEEPEST_ARGUMENT ? specificityOf(call.argument, nesting, depth + 1) : 0
    if (part === '&') return nesting
    if (part[0] === '#') return WEIGHTS.id
    return /^[.:[]/.test(part) && !isPseudoElement(part) ? WEIGHTS.class : WEIGHTS.type
  }
  const sums = selectorList(selector).map((one) => partsOf(one).reduce((sum, part) => sum + weigh(part), 0))
  return sums.reduce((a, b) => Math.max(a, b))
}

/** One element's share of a selector: `a.link:hover::after`. */
export interface Compound {
  /** The tag, id and classes, which say what element it is. */
  readonly names: readonly string[]
  /** Pseudo-classes and attributes, then any pseudo-element with its own states. */
  readonly states: readonly string[]
  /** What stands between this and the compound before it. */
  readonly combinator: string | undefined
}

export function compoundsOf(selector: string): Compound[] {
  let last = { names: [] as string[], states: [] as string[], combinator: undefined as string | undefined }
  const compounds = [last]
  for (const part of partsOf(selector)) {
    if (isCombinator(part)) compounds.push((last = { names: [], states: [], combinator: part }))
    else (/^[:[]/.test(part) ? last.states : last.names).push(part)
  }
  return compounds
}

export function printCompound({ names, states, combinator = '' }: Compound): string {
  return combinator + names.join('') + states.join('')
}
