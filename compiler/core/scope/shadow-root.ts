// `--scope :host`. A shadow root keeps the page's rules out by itself, but has no `:root`, ignores `@property`,
// and does not see a `.dark` on its host or above it.

import type { CssNode, Rule } from '../css/ast.js'
import { holdsStyleRules } from '../css/at-rules.js'
import { classesInSelector, selectorList } from '../css/selector.js'
import { transform, walk } from '../css/walk.js'
import type { Template } from '../variants/variant.js'
import {
  type CompoundSelector,
  compoundsOf,
  isNegation,
  isPageRoot,
  mapArguments,
  printCompounds,
} from './compounds.js'
import { fromThePage, withoutBodyInherits } from './page-rules.js'

const isGroupOrPeer = (className: string): boolean => /(?:group|peer)(?:\/|$)/.test(className)

/** The ancestors that variants ask for, such as `.dark` in `&:where(.dark, .dark *)`. A group is inside the root. */
export function ancestorsIn(templates: readonly Template[]): Set<string> {
  const ancestors = new Set<string>()
  const visit = (selector: string): string => {
    const compounds = compoundsOf(selector)
    const first = compounds[0]?.tokens.join('') ?? ''
    const isAncestor = compounds.length > 1 && !first.includes('&') && first !== '*'
    if (isAncestor && !classesInSelector(first).some(isGroupOrPeer)) ancestors.add(first)
    for (const token of compounds.flatMap(({ tokens }) => tokens)) mapArguments(token, visit)
    return selector
  }
  walk(templates.flat(), (node) => {
    if (node.kind === 'rule') for (const selector of selectorList(node.selector)) visit(selector)
  })
  return ancestors
}

function hostWith(tokens: readonly string[]): string {
  const tests = tokens.filter((token) => !isPageRoot(token)).join('')
  return tests ? `:host(${tests})` : ':host'
}

/**
 * Also matches the host when the host passes these tests, or an element of the page around it does. Only Chromium
 * has `:host-context()`; other browsers skip it inside `:where()`. The specificity stays as it was.
 */
function orOutside(tokens: readonly string[]): string {
  const written = tokens.join('')
  const asksPage = !tokens.every((token) => isPageRoot(token) || isNegation(token))
  return `:is(${written}, :where(${hostWith(tokens)}${asksPage ? `, :host-context(${written})` : ''}))`
}

function rewrite(selector: string, ancestors: ReadonlySet<string>): string {
  const compounds = compoundsOf(selector)
  const rewritten = compounds.map((compound, index): CompoundSelector => {
    const { tokens } = compound
    const isAncestor = index === 0 && compounds.length > 1 && ancestors.has(tokens.join(''))
    if (isAncestor || tokens.some(isPageRoot)) return { ...compound, tokens: [orOutside(tokens)] }
    return {
      ...compound,
      tokens: tokens.map((token) => mapArguments(token, (inner) => rewrite(inner, ancestors))),
    }
  })
  return printCompounds(rewritten)
}

/**
 * The host's own `.light` outranks the page's `.dark`. `:is()` spares the rule where `:host()` refuses its
 * argument, and `:not(*)`, which matches nothing, keeps a minifier from taking the `:is()` away.
 */
function hostUnder(selector: string): string[] {
  const [only, ...others] = compoundsOf(selector)
  return only && others.length === 0 ? [orOutside(only.tokens), `:is(${hostWith(only.tokens)}, :not(*))`] : []
}

/** `nodes` have no nesting. */
export function forShadowRoot(
  nodes: readonly CssNode[],
  ancestors: ReadonlySet<string>,
  rootVariables: ReadonlySet<string>,
): readonly CssNode[] {
  const rewriteRule = (node: Rule): Rule[] => {
    const parts = selectorList(node.selector).map((part) =>
      isPageRoot(part) ? ':host' : rewrite(part, ancestors),
    )
    return [
      { ...node, selector: [...new Set(parts)].join(', ') },
      ...fromThePage(node, rootVariables, hostUnder),
    ]
  }
  return transform(nodes, (node) => {
    if (node.kind === 'rule') return rewriteRule(withoutBodyInherits(node))
    return node.kind === 'at-rule' && holdsStyleRules(node) ? undefined : [node]
  })
}
