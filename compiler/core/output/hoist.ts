import type { CssNode } from '../css/ast.js'
import { transform } from '../css/walk.js'

export interface Separated {
  readonly body: readonly CssNode[]
  /** In the order met. */
  readonly hoisted: readonly CssNode[]
}

export function separateHoisted(nodes: readonly CssNode[]): Separated {
  const hoisted: CssNode[] = []
  const body = transform(nodes, (node) => {
    if (node.kind !== 'hoisted') return undefined
    for (const child of node.nodes) hoisted.push(child)
    return []
  })
  return { body, hoisted }
}
