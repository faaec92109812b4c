import { type CssNode, rule, type Rule } from '../css/ast.js'
import { joinNeighbours, withoutEmptyRules } from '../css/tidy.js'
import { unwrap } from '../css/unwrap.js'
import { transform } from '../css/walk.js'
import type { SourceSpan } from '../diagnostics/diagnostic.js'
import { UTILITIES_PLACE } from '../directives/read-directives.js'
import { oncePer } from '../once.js'
import { inCascadeOrder, type Sortable } from '../order/cascade.js'
import { escapeIdentifier } from '../text/escape.js'
import type { Theme } from '../theme/theme.js'
import type { Utility } from '../utilities/utility.js'
import type { VariantRegistry } from '../variants/registry.js'
import { withColorMixFallbacks } from './color-mix.js'
import { type Separated, separateHoisted } from './hoist.js'

/** One rule of a class. A class has several when several utilities accept it. */
export interface CompiledRule extends Sortable {
  /** `undefined` for an arbitrary property. */
  readonly utility: Utility | undefined
  /** The rule's body, inside its variants. */
  readonly styles: readonly CssNode[]
}

/** Where the rules of classes stand in a stylesheet, and in what form. */
export interface Layout {
  /** Whether `@property` rules get a layer of fallbacks for older browsers. */
  readonly hasPropertyFallbacks: boolean
  /** Cascade order. */
  sort(rules: readonly CompiledRule[]): CompiledRule[]
  /** Puts sorted rules where the `@tailwind` lines stand. Source maps lead them to `source`. */
  place(
    stylesheet: readonly CssNode[],
    rules: readonly CompiledRule[],
    source: SourceSpan | undefined,
  ): readonly CssNode[]
  /** The last steps before printing, for a stylesheet or for one class. */
  finish(nodes: readonly CssNode[]): readonly CssNode[]
}

export function toRule({ candidate, styles }: CompiledRule, source?: SourceSpan): Rule {
  return rule(`.${escapeIdentifier(candidate.className)}`, styles, source)
}

const isNamedLayer = (node: CssNode): boolean =>
  node.kind === 'at-rule' && node.name === 'layer' && node.params !== ''

/** A rule is placed and finished once, so that a rebuild works only on the rules that are new. */
export function standardLayout(theme: Theme, variants: VariantRegistry): Layout {
  const placed = new WeakMap<CompiledRule, Separated>()
  const placeRules = (rules: readonly CompiledRule[], source: SourceSpan | undefined): CssNode[] => {
    const nodes: CssNode[] = []
    // Hundreds of rules hoist the same few registrations, which later steps then meet only once.
    const hoisted = new Map<string | CssNode, CssNode>()
    for (const compiled of rules) {
      let parts = placed.get(compiled)
      if (!parts) placed.set(compiled, (parts = separateHoisted([toRule(compiled, source)])))
      nodes.push(...parts.body)
      for (const node of parts.hoisted) {
        const key = node.kind === 'at-rule' && node.name === 'property' ? node.params : node
        if (!hoisted.has(key)) hoisted.set(key, node)
      }
    }
    return hoisted.size > 0 ? [...nodes, { kind: 'hoisted', nodes: [...hoisted.values()] }] : nodes
  }
  const finishNode = oncePer((node: CssNode) =>
    unwrap(withoutEmptyRules(withColorMixFallbacks([node], theme))),
  )
  const finishEach = (nodes: readonly CssNode[]): readonly CssNode[] =>
    transform(nodes, (node) => (isNamedLayer(node) ? undefined : finishNode(node)))

  return {
    hasPropertyFallbacks: true,
    sort: (rules) => inCascadeOrder(rules, variants),
    place: (stylesheet, rules, source) =>
      transform(stylesheet, (node) => {
        if (node === UTILITIES_PLACE) return placeRules(rules, source)
        return node.kind === 'at-rule' && node.name === 'tailwind' ? [] : undefined
      }),
    finish: (nodes) => joinNeighbours(finishEach(nodes)),
  }
}
