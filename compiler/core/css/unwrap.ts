import { closingParen } from '../text/split.js'
import { type AtRule, type CssNode, type Rule, rule, withChildren } from './ast.js'
import { GROUPING } from './at-rules.js'
import { hasNestingSuffix, leavesPseudoElement, resolveNesting } from './selector.js'
import { someNode, transform } from './walk.js'

/** Resolving `&&` under `&&` under … doubles the text each time; past this the rule stays nested. */
const LONGEST_RESOLVED = 65_536

const isRootedScope = (node: CssNode): boolean =>
  node.kind === 'at-rule' && node.name === 'scope' && node.params.startsWith('(')

/** Only the root of a scope is relative to the rule around it. Its declarations style that root. */
function liftScope(scope: AtRule, parent: Rule): AtRule {
  const end = closingParen(scope.params, 0)
  const root = resolveNesting(scope.params.slice(1, end), parent.selector)
  const nodes = scope.nodes.map((node) =>
    node.kind === 'declaration' ? rule(':where(:scope)', [node]) : node,
  )
  return { ...scope, params: `(${root}${scope.params.slice(end)}`, nodes }
}

function canLeave(node: CssNode, parent: Rule): boolean {
  if (isRootedScope(node)) return true
  if (node.kind === 'at-rule') return GROUPING.has(node.name) && node.nodes.length > 0
  if (node.kind !== 'rule' || hasNestingSuffix(node.selector)) return false
  return parent.selector.length * node.selector.split(/[&,]/).length < LONGEST_RESOLVED
}

function lift(nodes: readonly CssNode[], parent: Rule): CssNode[] {
  const result: CssNode[] = []
  let staying: CssNode[] | undefined
  for (const node of nodes) {
    if (!canLeave(node, parent)) {
      if (!staying) result.push(withChildren(parent, (staying = [])))
      staying.push(node)
      continue
    }
    staying = undefined
    if (node.kind === 'at-rule')
      result.push(
        isRootedScope(node) ? liftScope(node, parent) : withChildren(node, lift(node.nodes, parent)),
      )
    if (node.kind === 'rule' && !leavesPseudoElement(node.selector, parent.selector)) {
      const selector =
        node.selector === '&' ? parent.selector : resolveNesting(node.selector, parent.selector)
      for (const lifted of unwrapRule(rule(selector, node.nodes, node.source ?? parent.source)))
        result.push(lifted)
    }
  }
  return result
}

function unwrapRule(node: Rule): CssNode[] {
  // Minifiers change the meaning of a nested `@scope` when they lower it.
  const stays =
    node.nodes.some((child) => child.kind === 'declaration') && !someNode(node.nodes, isRootedScope)
  return stays ? [node] : lift(node.nodes, node)
}

/**
 * Dissolves the rules that only nest others, as variants make them: `.a { &:hover { … } }` becomes
 * `.a:hover { … }`. Native nesting cannot follow a pseudo-element, so `file:hover:` depends on this.
 * A rule with declarations of its own is left as written.
 */
export function unwrap(nodes: readonly CssNode[]): readonly CssNode[] {
  return transform(nodes, (node) => {
    if (node.kind === 'rule') return unwrapRule(node)
    return node.kind === 'at-rule' && GROUPING.has(node.name) ? undefined : [node]
  })
}
