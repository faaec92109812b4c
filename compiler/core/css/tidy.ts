import { type CssNode, isParent } from './ast.js'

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

export function withoutEmptyRules(nodes: readonly CssNode[]): CssNode[] {
  return nodes
    .map((node) => (isParent(node) ? { ...node, nodes: withoutEmptyRules(node.nodes) } : node))
    .filter((node) => !isEmpty(node))
}

/** What two neighbouring blocks must share to be one. Each unnamed layer is a layer of its own. */
function joinKey(node: CssNode | undefined): string | undefined {
  if (node?.kind === 'rule') return node.selector
  if (node?.kind !== 'at-rule' || node.nodes.length === 0) return undefined
  const joins =
    CONDITIONS.has(node.name) || node.name === 'starting-style' || (node.name === 'layer' && node.params)
  return joins ? `@${node.name} ${node.params}` : undefined
}

/** Joins neighbours with the same head, such as two `@media (width >= 48rem)` blocks, and drops a rule's repeats. */
export function joinNeighbours(nodes: readonly CssNode[]): CssNode[] {
  const runs: { readonly first: CssNode; readonly bodies: (readonly CssNode[])[] }[] = []
  for (const node of nodes) {
    const key = joinKey(node)
    const body = isParent(node) ? node.nodes : []
    const run = runs.at(-1)
    if (run && key !== undefined && key === joinKey(run.first)) run.bodies.push(body)
    else runs.push({ first: node, bodies: [body] })
  }
  return runs.map(({ first, bodies }) => {
    if (!isParent(first) || joinKey(first) === undefined) return first
    const body = bodies.length > 1 ? bodies.flat() : first.nodes
    return { ...first, nodes: first.kind === 'rule' ? withoutRepeats(body) : joinNeighbours(body) }
  })
}
