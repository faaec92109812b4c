import { type AtRule, type CssNode, isParent } from '../../core/css/ast.js'
import { GROUPING } from '../../core/css/at-rules.js'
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

const CONDITIONS = new Set([...GROUPING, 'variant'])

function inside(conditions: readonly AtRule[], nodes: readonly CssNode[]): readonly CssNode[] {
  return conditions.reduceRight((inner, condition) => [{ ...condition, nodes: inner }], nodes)
}

/** Each class that one selector styles, with the selector as that class sees it. */
function subjectsOf(selector: string): [className: string, selector: string][] {
  return [...new Set(classesInSelector(selector))]
    .map((className): [string, string] => [className, selectorFor(className, selector)])
    .filter(([, own]) => own !== '')
}

function classRuleOf(node: CssNode, conditions: readonly AtRule[]): ClassRule {
  const [wrapped = node] = inside(conditions, [node])
  if (node.kind !== 'rule') return { node: wrapped, bodies: new Map(), standsAlone: true }
  const subjects = selectorList(node.selector).map(subjectsOf)
  const selectors = new Map<string, string>()
  for (const [className, own] of subjects.flat()) {
    selectors.set(className, selectors.has(className) ? `${selectors.get(className)}, ${own}` : own)
  }
  const bodies = Array.from(selectors, ([className, selector]): [string, readonly CssNode[]] => [
    className,
    inside(conditions, selector === '&' ? node.nodes : [{ ...node, selector }]),
  ])
  return { node: wrapped, bodies: new Map(bodies), standsAlone: subjects.some((found) => found.length === 0) }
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
