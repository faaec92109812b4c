import type { CssNode, Rule } from './ast.js'
import { hasNestingSuffix, leavesPseudoElement, resolveNesting } from './selector.js'

/** At-rules that mean the same inside a style rule and around it. */
const GROUPING = new Set(['media', 'supports', 'container', 'layer', 'starting-style'])

/** Resolving `&&` under `&&` under … doubles the text each time; past this the rule stays nested. */
const LONGEST_RESOLVED = 65_536

function canLeave(node: CssNode, parent: Rule): boolean {
  if (node.kind === 'at-rule') return GROUPING.has(node.name) && node.nodes.length > 0
  if (node.kind !== 'rule' || hasNestingSuffix(node.selector)) return false
  return parent.selector.length * node.selector.split(/[&,]/).length < LONGEST_RESOLVED
}

function lift(nodes: readonly CssNode[], parent: Rule): CssNode[] {
  const result: CssNode[] = []
  let staying: CssNode[] | undefined
  for (const node of nodes) {
    if (!canLeave(node, parent)) {
      if (!staying) result.push({ ...parent, nodes: (staying = []) })
      staying.push(node)
      continue
    }
    staying = undefined
    if (node.kind === 'at-rule') result.push({ ...node, nodes: lift(node.nodes, parent) })
    if (node.kind === 'rule' && !leavesPseudoElement(node.selector, parent.selector)) {
      const selector =
        node.selector === '&' ? parent.selector : resolveNesting(node.selector, parent.selector)
      for (const lifted of unwrapRule({ ...node, selector, source: node.source ?? parent.source }))
        result.push(lifted)
    }
  }
  return result
}

function unwrapRule(node: Rule): CssNode[] {
  return node.nodes.some((child) => child.kind === 'declaration') ? [node] : lift(node.nodes, node)
}

/**
 * Dissolves the rules that only nest others, as variants make them: `.a { &:hover { … } }` becomes
 * `.a:hover { … }`. Native nesting cannot follow a pseudo-element, so `file:hover:` depends on this.
 * A rule with declarations of its own is left as written.
 */
export function unwrap(nodes: readonly CssNode[]): CssNode[] {
  return nodes.flatMap((node) => {
    if (node.kind === 'rule') return unwrapRule(node)
    return node.kind === 'at-rule' && GROUPING.has(node.name) ? { ...node, nodes: unwrap(node.nodes) } : node
  })
}
