import { LIMITS } from '../limits.js'
import { type CssNode, isParent } from './ast.js'

/** Variants and `@apply` multiply what they wrap, so a few lines can describe more CSS than memory holds. */
export function isOversized(nodes: readonly CssNode[], limit: number = LIMITS.expandedNodes): boolean {
  // What is hoisted is printed once, however often it is met.
  let budget = limit
  const overflows = (siblings: readonly CssNode[], depth: number): boolean =>
    depth > 3 * LIMITS.cssNesting ||
    siblings.some(
      (node) =>
        --budget < 0 || (isParent(node) && node.kind !== 'hoisted' && overflows(node.nodes, depth + 1)),
    )
  return overflows(nodes, 0)
}
