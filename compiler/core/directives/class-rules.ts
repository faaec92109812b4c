import type { AtRule, CssNode } from '../css/ast.js'
import { GROUPING } from '../css/at-rules.js'
import { classesInSelector, classOfToken, selectorList, selectorTokens } from '../css/selector.js'

/** A style rule, or an at-rule such as `@keyframes`, with the `@media` and its kin that it stands in. */
export interface WrappedRule {
  readonly node: CssNode
  /** Outermost first. */
  readonly wrappers: readonly AtRule[]
}

export function rulesIn(nodes: readonly CssNode[], wrappers: readonly AtRule[] = []): WrappedRule[] {
  return nodes.flatMap((node) =>
    node.kind === 'at-rule' && (GROUPING.has(node.name) || node.name === 'variant')
      ? rulesIn(node.nodes, [...wrappers, node])
      : { node, wrappers },
  )
}

export function wrapIn(wrappers: readonly AtRule[], nodes: readonly CssNode[]): readonly CssNode[] {
  return wrappers.reduceRight((inner, wrapper) => [{ ...wrapper, nodes: inner }], nodes)
}

/** `.btn:hover, .link` for `btn` is `&:hover`. A class inside `:not()` is not what the rule styles. */
function selectorFor(className: string, selector: string): string {
  const parts = selectorList(selector).flatMap((part) => {
    const negated: boolean[] = []
    const tokens = selectorTokens(part).map((token, index, all) => {
      if (token === '(') negated.push(all[index - 1] === ':not')
      if (token === ')') negated.pop()
      return classOfToken(token) === className && !negated.includes(true) ? '&' : token
    })
    return tokens.includes('&') ? tokens.join('') : []
  })
  return parts.join(', ')
}

/** Each class that a selector styles, with the selector as that class sees it. */
export function subjectsOf(selector: string): [className: string, selector: string][] {
  return [...new Set(classesInSelector(selector))]
    .map((className): [string, string] => [className, selectorFor(className, selector)])
    .filter(([, own]) => own !== '')
}

/** A rule as the body of each class that it styles: `.a > b` is `& > b` for `a`. */
export function bodiesOf({ node, wrappers }: WrappedRule): Map<string, readonly CssNode[]> {
  if (node.kind !== 'rule') return new Map()
  return new Map(
    subjectsOf(node.selector).map(([className, selector]) => [
      className,
      wrapIn(wrappers, selector === '&' ? node.nodes : [{ ...node, selector }]),
    ]),
  )
}
