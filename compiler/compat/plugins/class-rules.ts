import { type AtRule, type CssNode, isParent } from '../../core/css/ast.js'
import { classesInSelector, selectorList } from '../../core/css/selector.js'
import { selectorFor } from '../../core/directives/layer-classes.js'

/** One style rule, or one at-rule such as `@keyframes`, inside the conditions that it was written in. */
export interface ClassRule {
  readonly node: CssNode
  /** The rule as the body of each class that it names: `.a > b` is `& > b` for `a`. */
  readonly bodies: ReadonlyMap<string, readonly CssNode[]>
  /** It also styles something that no class names, as `.a, p` does. */
  readonly standsAlone: boolean
}

const CONDITIONS = new Set(['media', 'supports', 'container', 'starting-style', 'layer', 'variant'])

function inside(conditions: readonly AtRule[], nodes: readonly CssNode[]): readonly CssNode[] {
  return conditions.reduceRight((inner, condition) => [{ ...condition, nodes: inner }], nodes)
}

function classRuleOf(node: CssNode, conditions: readonly AtRule[]): ClassRule {
  const [wrapped = node] = inside(conditions, [node])
  const bodies = new Map<string, readonly CssNode[]>()
  if (node.kind !== 'rule') return { node: wrapped, bodies, standsAlone: true }
  for (const className of new Set(classesInSelector(node.selector))) {
    const selector = selectorFor(className, node.selector)
    if (selector)
      bodies.set(className, inside(conditions, selector === '&' ? node.nodes : [{ ...node, selector }]))
  }
  const namesClass = (part: string): boolean => classesInSelector(part).some((name) => bodies.has(name))
  return { node: wrapped, bodies, standsAlone: !selectorList(node.selector).every(namesClass) }
}

export function mapSelectors(nodes: readonly CssNode[], rewrite: (selector: string) => string): CssNode[] {
  return nodes.map((node) => {
    if (!isParent(node) || (node.kind === 'at-rule' && node.name.endsWith('keyframes'))) return node
    const renamed = node.kind === 'rule' && { selector: rewrite(node.selector) }
    return { ...node, ...renamed, nodes: mapSelectors(node.nodes, rewrite) }
  })
}

/** Takes rules apart by the classes that they style. */
export function classRulesOf(nodes: readonly CssNode[], conditions: readonly AtRule[] = []): ClassRule[] {
  return nodes.flatMap((node) =>
    node.kind === 'at-rule' && CONDITIONS.has(node.name)
      ? classRulesOf(node.nodes, [...conditions, node])
      : classRuleOf(node, conditions),
  )
}
