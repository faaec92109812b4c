import { type CssNode, isParent } from './ast.js'
import { WindlassError } from '../diagnostics/error.js'
import { LIMITS } from '../limits.js'
import { splitTopLevel } from '../text/split.js'

/** How often a nested selector takes in its parent: at each `&`, and once in a part that has none. */
function parentUses(selector: string): number {
  return splitTopLevel(selector, ',').reduce((sum, part) => sum + Math.max(1, part.split('&').length - 1), 0)
}

/** Throws where flattening would multiply selectors past any memory, as `& & { … }` nested 40 deep does. */
export function checkFlattenedSize(nodes: readonly CssNode[], limit = LIMITS.fileBytes / 2): void {
  let copied = 0
  const visit = (siblings: readonly CssNode[], parentLength: number, outermost?: string): void => {
    for (let index = 0; index < siblings.length; index++) {
      const node = siblings[index] as CssNode
      if (!isParent(node)) continue
      const selector = node.kind === 'rule' ? node.selector : undefined
      // An at-rule inside a rule repeats that rule's selector.
      const inherited = parentLength && parentLength * (selector === undefined ? 1 : parentUses(selector))
      copied += inherited
      if (copied > limit) {
        const message = `Flattening the rules nested in \`${outermost?.slice(0, 80)}\` makes their selectors too long.`
        const hint = 'Each `&` and each comma repeats the whole parent selector. Nest less deeply.'
        throw new WindlassError({ code: 'expansion-too-large', message, hint }, node.source)
      }
      visit(node.nodes, inherited + (selector?.length ?? 0), outermost ?? selector)
    }
  }
  visit(nodes, 0)
}
