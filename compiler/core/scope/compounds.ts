import { isCombinator, outerTokens, selectorList } from '../css/selector.js'

/** The tests of one element: `a.b:hover`. */
export interface CompoundSelector {
  /** What joins it to the compound before it. Empty for the first. */
  readonly combinator: string
  readonly tokens: readonly string[]
  /** From its first pseudo-element on: `::before:hover`. */
  readonly pseudoElement: string
}

export const isPseudoElement = (token: string): boolean =>
  /^(?:::|:(?:before|after|first-letter|first-line)$)/i.test(token)

/** On a plain page these stand for the whole page, and in a scope for its root. */
export const isPageRoot = (token: string): boolean => /^(?::root|html|body)$/i.test(token)

export const isNegation = (token: string): boolean => token.startsWith(':not(')

export function compoundsOf(selector: string): CompoundSelector[] {
  let current = { combinator: '', tokens: [] as string[], pseudoElement: '' }
  const compounds = [current]
  for (const token of outerTokens(selector)) {
    if (isCombinator(token)) {
      if (current.tokens.length > 0 || current.pseudoElement)
        compounds.push((current = { combinator: '', tokens: [], pseudoElement: '' }))
      current.combinator += token
    } else if (current.pseudoElement || isPseudoElement(token)) current.pseudoElement += token
    else current.tokens.push(token)
  }
  return compounds
}

export const printCompounds = (compounds: readonly CompoundSelector[]): string =>
  compounds
    .map(({ combinator, tokens, pseudoElement }) => combinator + tokens.join('') + pseudoElement)
    .join('')

/** Rewrites the selectors inside a token such as `:is(…)`. */
export function mapArguments(token: string, rewrite: (selector: string) => string): string {
  const [, name, list] = /^(:(?:is|where|not))\((.*)\)$/s.exec(token) ?? []
  return list === undefined ? token : `${name}(${selectorList(list).map(rewrite).join(', ')})`
}

/** Adds tests of the element that a selector styles. */
export function narrowed(selector: string, tests: string): string {
  const compounds = compoundsOf(selector)
  const last = compounds.length - 1
  return printCompounds(
    compounds.map((one, index) => (index === last ? { ...one, tokens: [...one.tokens, tests] } : one)),
  )
}
