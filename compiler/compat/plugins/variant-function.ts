// Before there were formats, a plugin's variant was a function that rewrote PostCSS rules in place.

import postcss, { type Declaration as PostcssDeclaration } from 'postcss'
import { block, type CssNode } from '../../core/css/ast.js'
import { parseCss } from '../../core/css/parse.js'
import { classOfToken, selectorTokens } from '../../core/css/selector.js'
import { declarationsOf, transform } from '../../core/css/walk.js'
import type { Template } from '../../core/variants/variant.js'

export type VariantFunction = (api: object) => unknown

export interface VariantFunctionResult {
  /** The format that the function returned, if it did. */
  readonly format: unknown
  /** The selector and at-rules after the function has rewritten them. */
  readonly template: () => Template
  /** The declarations after the function has rewritten them. */
  readonly styles: readonly CssNode[]
}

const STAND_IN_CLASS = 'windlass-subject'

function withNesting(selector: string): string {
  return selectorTokens(selector)
    .map((token) => (classOfToken(token)?.endsWith(STAND_IN_CLASS) ? '&' : token))
    .join('')
}

/** The function gets one rule, which holds a `@slot` and the declarations of `styles`. */
export function runVariantFunction(
  run: VariantFunction,
  styles: readonly CssNode[],
  separator: string,
): VariantFunctionResult {
  const rule = postcss.rule({ selector: `.${STAND_IN_CLASS}` }).append(postcss.atRule({ name: 'slot' }))
  const twins = new Map<CssNode, PostcssDeclaration>()
  for (const node of new Set(declarationsOf(styles))) {
    const twin = postcss.decl({ prop: node.property, value: node.value, important: node.important })
    rule.append(twin)
    twins.set(node, twin)
  }
  const container = postcss.root().append(rule)
  const modifySelectors = (modify: (rule: { className: string; selector: string }) => string): void =>
    void container.walkRules((one) => {
      one.selector = modify({ className: STAND_IN_CLASS, selector: one.selector })
    })
  const format = run({ container, separator, modifySelectors })
  return {
    format,
    styles: transform(styles, (node) => {
      const twin = twins.get(node)
      if (!twin || node.kind !== 'declaration') return undefined
      return twin.parent
        ? [{ ...node, property: twin.prop, value: twin.value, important: Boolean(twin.important) }]
        : []
    }),
    template() {
      for (const twin of twins.values()) twin.remove()
      return transform(parseCss({ path: '<plugin>', text: container.toString() }), (node) =>
        node.kind === 'rule' ? [block(withNesting(node.selector), node.nodes)] : undefined,
      )
    },
  }
}
