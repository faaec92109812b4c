import { type CssNode, type Rule, rule } from '../css/ast.js'
import { selectorList } from '../css/selector.js'
import { declarationsOf, walk } from '../css/walk.js'
import { compoundsOf, isNegation, isPageRoot } from './compounds.js'

/** `:root`, also as in `:where(:root, :host)`. */
const isBareRoot = (selector: string): boolean =>
  selectorList(/^:(?:is|where)\(([^()]*)\)$/.exec(selector)?.[1] ?? selector).some(isPageRoot)

/** What the stylesheet sets on the page's root. A scope's root sets these again, and so inherits none of them. */
export function rootVariablesOf(nodes: readonly CssNode[]): Set<string> {
  const names = new Set(['color-scheme'])
  walk(nodes, (node) => {
    if (node.kind !== 'rule') return true
    if (!selectorList(node.selector).some(isBareRoot)) return false
    for (const { property } of declarationsOf(node.nodes)) if (property.startsWith('--')) names.add(property)
    return false
  })
  return names
}

/**
 * The part of a rule that reaches a scope from the page around it: `html.dark { … }`, and the variables of
 * `.dark { --ink: white }`. `dark:` follows that class wherever it stands, so the colours must too.
 * `reach` gives the selectors of the scope's root under one of the page's.
 */
export function fromThePage(
  node: Rule,
  rootVariables: ReadonlySet<string>,
  reach: (selector: string) => readonly string[],
): Rule[] {
  const variables = declarationsOf(node.nodes).filter(({ property }) => rootVariables.has(property))
  if (variables.length === 0 && !/:root|html|body/i.test(node.selector)) return []
  return selectorList(node.selector).flatMap((selector) => {
    const { tokens = [], pseudoElement } = compoundsOf(selector).at(-1) ?? {}
    const isRoot = tokens.some(isPageRoot)
    // Some ancestor always passes `:not(.dark)`, and a bare root has become the scope's already.
    if (
      pseudoElement ||
      tokens.every((token) => isBareRoot(token) || isNegation(token) || token.startsWith(':host'))
    )
      return []
    const [nodes, selectors] = [isRoot ? node.nodes : variables, reach(selector)]
    return nodes.length > 0 && selectors.length > 0 ? rule(selectors.join(', '), nodes, node.source) : []
  })
}

/** `html` and `body` are one element in a scope, where `body { line-height: inherit }` would take the page's. */
export function withoutBodyInherits(node: Rule): Rule {
  if (node.selector !== 'body') return node
  return {
    ...node,
    nodes: node.nodes.filter((child) => child.kind !== 'declaration' || child.value !== 'inherit'),
  }
}
