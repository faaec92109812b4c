import type { AtRule } from '../css/ast.js'
import { walk } from '../css/walk.js'
import { mistake } from './mistake.js'

/** A class may bring selectors and queries, which are not allowed inside a keyframe. */
export function checkKeyframes({ nodes }: AtRule): void {
  walk(nodes, (node) => {
    if (node.kind === 'at-rule' && node.name === 'apply')
      throw mistake(node, '`@apply` cannot be used in `@keyframes`.', 'Write the declarations out.')
  })
}
