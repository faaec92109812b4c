import { type AtRule, type CssNode, isParent, type Rule, withChildren } from './ast.js'
import { CONDITIONS } from './at-rules.js'
import { transform } from './walk.js'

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

const SMALL_BLOCK = 8

/** Of identical declarations in a block, only the last has any effect. */
function withoutRepeats(nodes: readonly CssNode[]): readonly CssNode[] {
  // Fast path: most blocks are small and repeat no property, so they need no filtering.
  const isRepeat = (node: CssNode, index: number): boolean =>
    node.kind === 'declaration' &&
    nodes.findIndex((other) => other.kind === 'declaration' && other.property === node.property) < index
  if (nodes.length <= SMALL_BLOCK && !nodes.some(isRepeat)) return nodes
  const seen = new Set<string>()
  const isLast = (node: CssNode): boolean => {
    if (node.kind !== 'declaration') return true
    const key = `${node.property}:${node.value}:${node.important}`
    return !seen.has(key) && Boolean(seen.add(key))
  }
  return nodes.toReversed().filter(isLast).reverse()
}

export function withoutEmptyRules(nodes: readonly CssNode[]): readonly CssNode[] {
  return transform(nodes, (node) => {
    if (!isParent(node)) return undefined
    const children = withoutEmptyRules(node.nodes)
    const kept = children === node.nodes ? node : withChildren(node, children)
    return isEmpty(kept) ? [] : [kept]
  })
}

/** Each unnamed layer is a layer of its own. */
function canJoin(node: CssNode): node is Rule | AtRule {
  if (node.kind !== 'at-rule') return node.kind === 'rule'
  const { name, params, nodes } = node
  return (
    nodes.length > 0 &&
    (CONDITIONS.has(name) || name === 'starting-style' || (name === 'layer' && params !== ''))
  )
}

function continues(first: Rule | AtRule, next: CssNode | undefined): next is Rule | AtRule {
  if (first.kind === 'rule') return next?.kind === 'rule' && next.selector === first.selector
  return next?.kind === 'at-rule' && next.name === first.name && next.params === first.params && canJoin(next)
}

/** Joins neighbours with the same head, such as two `@media (width >= 48rem)` blocks, and drops a rule's repeats. */
export function joinNeighbours(nodes: readonly CssNode[]): CssNode[] {
  const result: CssNode[] = []
  let end = 0
  nodes.forEach((first, start) => {
    if (start < end) return
    if (!canJoin(first)) return void result.push(first)
    for (end = start + 1; continues(first, nodes[end]);) end++
    const run = end > start + 1 && nodes.slice(start, end).filter(isParent)
    const body = run ? run.flatMap((node) => node.nodes) : first.nodes
    const joined =
      first.kind === 'at-rule' ? joinNeighbours(body) : body.length > 1 ? withoutRepeats(body) : body
    result.push(joined === first.nodes ? first : withChildren(first, joined))
  })
  return result
}
