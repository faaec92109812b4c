import { type CssNode, type Declaration, isParent, type ParentNode, withChildren } from './ast.js'

// These loops use an index, not `for…of`: a build ends before V8 has optimised iterators.

/** Visits parents before children. Return `false` to skip a node's children. */
export function walk(
  nodes: readonly CssNode[],
  visit: (node: CssNode, parent: ParentNode | undefined) => boolean | void,
  parent?: ParentNode,
): void {
  for (let index = 0; index < nodes.length; index++) {
    const node = nodes[index] as CssNode
    if (visit(node, parent) !== false && isParent(node)) walk(node.nodes, visit, node)
  }
}

export function someNode(nodes: readonly CssNode[], test: (node: CssNode) => boolean): boolean {
  return nodes.some((node) => test(node) || (isParent(node) && someNode(node.nodes, test)))
}

/**
 * Rebuilds a tree, parents first, sharing what did not change. `replace` returns the nodes that take a
 * node's place (they are not visited again), or `undefined` to keep it and go on into its children.
 */
export function transform(
  nodes: readonly CssNode[],
  replace: (node: CssNode, parent: ParentNode | undefined) => readonly CssNode[] | undefined,
  parent?: ParentNode,
): readonly CssNode[] {
  // Most lists do not change, so one is copied only from its first change on.
  let result: CssNode[] | undefined
  for (let index = 0; index < nodes.length; index++) {
    const node = nodes[index] as CssNode
    let replacement = replace(node, parent)
    if (!replacement && isParent(node)) {
      const children = transform(node.nodes, replace, node)
      if (children !== node.nodes) replacement = [withChildren(node, children)]
    }
    if (replacement && (replacement.length !== 1 || replacement[0] !== node)) {
      result ??= nodes.slice(0, index)
      for (let added = 0; added < replacement.length; added++) result.push(replacement[added] as CssNode)
    } else result?.push(node)
  }
  return result ?? nodes
}

/** The declarations that style an element: those of hoisted rules are left out. */
export function declarationsOf(nodes: readonly CssNode[]): Declaration[] {
  const found: Declaration[] = []
  walk(nodes, (node) => {
    if (node.kind === 'declaration') found.push(node)
    return node.kind !== 'hoisted'
  })
  return found
}
