import { type CssNode, isParent } from '../../core/css/ast.js'
import { isKeyframes } from '../../core/css/at-rules.js'
import { selectorList } from '../../core/css/selector.js'
import { bodiesOf, rulesIn, subjectsOf, wrapIn } from '../../core/directives/class-rules.js'

/** One style rule, or one at-rule such as `@keyframes`, inside the conditions that it was written in. */
export interface ClassRule {
  readonly node: CssNode
  /** The rule as the body of each class that it styles. */
  readonly bodies: ReadonlyMap<string, readonly CssNode[]>
  /** It also styles something that no class names, as `.a, p` does. */
  readonly standsAlone: boolean
}

/** Takes rules apart by the classes that they style. */
export function classRulesOf(nodes: readonly CssNode[]): ClassRule[] {
  return rulesIn(nodes).map(({ node, wrappers }) => ({
    node: wrapIn(wrappers, [node])[0] ?? node,
    bodies: bodiesOf({ node, wrappers }),
    standsAlone:
      node.kind !== 'rule' || selectorList(node.selector).some((part) => subjectsOf(part).length === 0),
  }))
}

export function mapSelectors(nodes: readonly CssNode[], rewrite: (selector: string) => string): CssNode[] {
  return nodes.map((node) => {
    if (!isParent(node) || isKeyframes(node)) return node
    const renamed = node.kind === 'rule' && { selector: rewrite(node.selector) }
    return { ...node, ...renamed, nodes: mapSelectors(node.nodes, rewrite) }
  })
}
