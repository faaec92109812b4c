import { type CssNode, rule, type Rule } from '../css/ast.js'
import { joinNeighbours, withoutEmptyRules } from '../css/tidy.js'
import { unwrap } from '../css/unwrap.js'
import { transform } from '../css/walk.js'
import { type Directives, UTILITIES_PLACE } from '../directives/read-directives.js'
import { inCascadeOrder, type Sortable } from '../order/cascade.js'
import { escapeIdentifier } from '../text/escape.js'
import type { Theme } from '../theme/theme.js'
import type { Utility } from '../utilities/utility.js'
import type { VariantRegistry } from '../variants/registry.js'
import { withColorMixFallbacks } from './color-mix.js'

/** One rule of a class. A class has several when several utilities accept it. */
export interface CompiledRule extends Sortable {
  /** Nothing for an arbitrary property. */
  readonly utility: Utility | undefined
  /** The rule's body, inside its variants. */
  readonly styles: readonly CssNode[]
}

/** Where the rules of classes stand in a stylesheet, and in what form. */
export interface Layout {
  /** Cascade order. */
  sort(rules: readonly CompiledRule[]): CompiledRule[]
  /** Puts sorted rules where the `@tailwind` lines stand. Source maps lead them to `source`. */
  place(
    stylesheet: readonly CssNode[],
    rules: readonly CompiledRule[],
    source: Directives['utilitiesSource'],
  ): readonly CssNode[]
  /** The last steps before printing, for a stylesheet or for one class. */
  finish(nodes: readonly CssNode[]): readonly CssNode[]
}

export function toRule({ candidate, styles }: CompiledRule): Rule {
  return rule(`.${escapeIdentifier(candidate.className)}`, styles)
}

export function standardLayout(theme: Theme, variants: VariantRegistry): Layout {
  return {
    sort: (rules) => inCascadeOrder(rules, variants),
    place: (stylesheet, rules, source) =>
      transform(stylesheet, (node) => {
        if (node === UTILITIES_PLACE) return rules.map((compiled) => ({ ...toRule(compiled), source }))
        return node.kind === 'at-rule' && node.name === 'tailwind' ? [] : undefined
      }),
    finish: (nodes) => joinNeighbours(unwrap(withoutEmptyRules(withColorMixFallbacks(nodes, theme)))),
  }
}
