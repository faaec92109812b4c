import { type AtRule, type CssNode, isParent } from './ast.js'

const CONDITIONS = new Set(['media', 'supports', 'container'])
const NEEDS_BODY = new Set([
  ...CONDITIONS,
  'scope',
  'starting-style',
  'keyframes',
  'font-face',
  'page',
  'property',
])

function isEmpty(node: CssNode): boolean {
  if (!isParent(node) || node.nodes.length > 0) return false
  // An empty named layer still declares its place in the order.
  return node.kind !== 'at-rule' || NEEDS_BODY.has(node.name) || (node.name === 'layer' && node.params === '')
}

/** Of identical declarations in a block, only the last has any effect. */
function withoutRepeats(nodes: readonly CssNode[]): readonly CssNode[] {
  if (nodes.length < 2) return nodes
  const seen = new Set<string>()
  const isLast = (node: CssNode): boolean => {
    if (node.kind !== 'declaration') return true
    const key = `${node.property}:${node.value}:${node.important}`
    return !seen.has(key) && Boolean(seen.add(key))
  }
  return nodes.toReversed().filter(isLast).reverse()
}

/** Drops empty rules and repeated declarations. */
export function tidy(nodes: readonly CssNode[]): CssNode[] {
  return withoutRepeats(nodes)
    .map((node) => (isParent(node) ? { ...node, nodes: tidy(node.nodes) } : node))
    .filter((node) => !isEmpty(node))
}

const isCondition = (node: CssNode | undefined): node is AtRule =>
  node?.kind === 'at-rule' && CONDITIONS.has(node.name)

/** Joins neighbours such as two `@media (width >= 48rem)` blocks. */
export function joinConditions(nodes: readonly CssNode[]): CssNode[] {
  const result: CssNode[] = []
  for (let index = 0; index < nodes.length; index++) {
    const node = nodes[index]
    if (!isCondition(node)) {
      if (node) result.push(node)
      continue
    }
    const bodies = [node.nodes]
    for (let next = nodes[index + 1]; isCondition(next); next = nodes[++index + 1]) {
      if (next.name !== node.name || next.params !== node.params) break
      bodies.push(next.nodes)
    }
    result.push(bodies.length === 1 ? node : { ...node, nodes: joinConditions(bodies.flat()) })
  }
  return result
}
