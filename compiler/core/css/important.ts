import type { CssNode } from './ast.js'
import { isKeyframes } from './at-rules.js'
import { transform } from './walk.js'

/** Keyframes and `@property` rules are spared: browsers ignore `!important` declarations there. */
export function markImportant(nodes: readonly CssNode[]): readonly CssNode[] {
  return transform(nodes, (node) => {
    if (node.kind === 'declaration') return [{ ...node, important: true }]
    const spared =
      node.kind === 'hoisted' || isKeyframes(node) || (node.kind === 'at-rule' && node.name === 'property')
    return spared ? [node] : undefined
  })
}
