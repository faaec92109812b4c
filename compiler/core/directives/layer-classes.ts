import type { AtRule, CssNode, Rule } from '../css/ast.js'
import { CONDITIONS } from '../css/at-rules.js'
import { classesInSelector, classOfToken, selectorList, selectorTokens } from '../css/selector.js'

export interface LayerClass {
  readonly layer: 'components' | 'utilities'
  /** Each rule that mentions the class, with `&` in its place and its conditions around it. */
  readonly styles: CssNode[]
}

const WRAPPERS = new Set([...CONDITIONS, 'starting-style', 'variant'])

/** `.btn:hover, .link` for `btn` is `&:hover`. A class inside `:not()` is not what the rule styles. */
export function selectorFor(className: string, selector: string): string {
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

/** The classes written in `@layer components` and `@layer utilities`, in source order, for `@apply`. */
export function findLayerClasses(stylesheet: readonly CssNode[]): Map<string, LayerClass> {
  const classes = new Map<string, LayerClass>()

  const add = (rule: Rule, layer: LayerClass['layer'], conditions: readonly AtRule[]): void => {
    for (const className of new Set(classesInSelector(rule.selector))) {
      const selector = selectorFor(className, rule.selector)
      if (selector === '') continue
      const own = selector === '&' ? rule.nodes : [{ ...rule, selector }]
      const entry = classes.get(className) ?? { layer, styles: [] }
      const wrapped = conditions.reduceRight((nodes, condition) => [{ ...condition, nodes }], own)
      for (const node of wrapped) entry.styles.push(node)
      classes.set(className, entry)
    }
  }

  const visit = (
    nodes: readonly CssNode[],
    layer: LayerClass['layer'] | undefined,
    conditions: readonly AtRule[],
  ): void => {
    for (const node of nodes) {
      if (node.kind === 'rule' && layer) add(node, layer, conditions)
      if (node.kind !== 'at-rule') continue
      if (WRAPPERS.has(node.name)) visit(node.nodes, layer, [...conditions, node])
      if (node.name !== 'layer') continue
      const [name] = node.params.split('.')
      visit(
        node.nodes,
        layer ?? (name === 'components' || name === 'utilities' ? name : undefined),
        conditions,
      )
    }
  }

  visit(stylesheet, undefined, [])
  return classes
}
