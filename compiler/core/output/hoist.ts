import type { CssNode } from '../css/ast.js'
import { transform } from '../css/walk.js'

export interface Separated {
  readonly body: readonly CssNode[]
  /** In the order met, each once. */
  readonly hoisted: readonly CssNode[]
}

export function separateHoisted(nodes: readonly CssNode[]): Separated {
  const hoisted = new Set<CssNode>()
  const body = transform(nodes, (node) => {
    if (node.kind !== 'hoisted') return undefined
    for (const child of node.nodes) hoisted.add(child)
    return []
  })
  return { body, hoisted: [...hoisted] }
}
