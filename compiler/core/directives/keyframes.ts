import type { AtRule } from '../css/ast.js'
import { walk } from '../css/walk.js'
import { mistake } from './mistake.js'

/** A class may bring selectors and queries, for which a frame has no room. */
export function checkKeyframes({ nodes }: AtRule): void {
  walk(nodes, (node) => {
    if (node.kind === 'at-rule' && node.name === 'apply')
      throw mistake(node, '`@apply` cannot be used in `@keyframes`.', 'Write the declarations out.')
  })
}
