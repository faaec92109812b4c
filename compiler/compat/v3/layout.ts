import type { CssNode } from '../../core/css/ast.js'
import { markImportant } from '../../core/css/important.js'
import { joinNeighbours, withoutEmptyRules } from '../../core/css/tidy.js'
import { transform } from '../../core/css/walk.js'
import type { SourceSpan } from '../../core/diagnostics/diagnostic.js'
import { sortByVariants } from '../../core/order/cascade.js'
import { separateHoisted } from '../../core/output/hoist.js'
import { type CompiledRule, type Layout, toRule } from '../../core/output/layout.js'
import { compareText } from '../../core/text/compare.js'
import type { Utility } from '../../core/utilities/utility.js'
import type { VariantRegistry } from '../../core/variants/registry.js'
import { mapSelectors } from '../plugins/class-rules.js'
import { flatten } from './flatten.js'
import { inside, withoutMerge } from './selectors.js'

/** In cascade order. `unlayered` is the rest of the stylesheet, whose classes only `@apply` uses. */
const LAYERS = ['base', 'components', 'utilities', 'unlayered'] as const
export type LayerName = (typeof LAYERS)[number]

/** A position in the cascade. Utilities that share a position sort by class name. */
export interface Slot {
  readonly layer: LayerName
  readonly rank: number
  /** Whether the config's `important` applies. */
  readonly followsImportant: boolean
  /** A rule that a stylesheet or a plugin wrote out. It is printed as written when any of its classes is used. */
  readonly written?: () => readonly CssNode[]
}

const LAST_UTILITY: Slot = { layer: 'utilities', rank: Number.MAX_SAFE_INTEGER, followsImportant: true }

const hasVariants = ({ candidate }: CompiledRule): boolean => candidate.variants.length > 0

/** Rules stand in the order in which they were defined, and those with variants at the end of the stylesheet. */
export class OrderedLayout implements Layout {
  readonly hasPropertyFallbacks = false
  readonly #slots = new Map<Utility, Slot>()
  readonly #alwaysPrinted: Slot[] = []
  #nextRank = 0

  constructor(
    private readonly variants: VariantRegistry,
    /** `true`, or a selector to put before each utility. */
    private readonly important: boolean | string,
  ) {}

  /** Gives the utilities one place, after all earlier ones of their layer. */
  add(utilities: readonly Utility[], place: Omit<Slot, 'rank'>, isAlwaysPrinted = false): void {
    const slot = { ...place, rank: this.#nextRank++ }
    for (const utility of utilities) this.#slots.set(utility, slot)
    if (isAlwaysPrinted) this.#alwaysPrinted.push(slot)
  }

  sort(rules: readonly CompiledRule[]): CompiledRule[] {
    const byDefinition = (a: CompiledRule, b: CompiledRule): number =>
      this.#slotOf(a).rank - this.#slotOf(b).rank ||
      compareText(a.candidate.sortName, b.candidate.sortName) ||
      compareText(a.candidate.className, b.candidate.className)
    const group = (rule: CompiledRule): number =>
      LAYERS.indexOf(this.#slotOf(rule).layer) + (hasVariants(rule) ? LAYERS.length : 0)
    return sortByVariants(rules, this.variants, byDefinition).sort((a, b) => group(a) - group(b))
  }

  place(
    stylesheet: readonly CssNode[],
    rules: readonly CompiledRule[],
    source: SourceSpan | undefined,
  ): readonly CssNode[] {
    const plain = rules.filter((rule) => !hasVariants(rule))
    return transform(stylesheet, (node) => {
      if (node.kind !== 'at-rule' || node.name !== 'tailwind') return undefined
      const nodes =
        node.params === 'variants'
          ? rules.filter(hasVariants).flatMap((rule) => this.#print(rule, source))
          : this.#printLayer(node.params, plain, source)
      // Keyframes stay with their layer, so that the stylesheet's own can still override them.
      const { body, hoisted } = separateHoisted(nodes)
      return [...new Set(hoisted), ...body]
    })
  }

  finish(nodes: readonly CssNode[]): readonly CssNode[] {
    return joinNeighbours(withoutEmptyRules(mapSelectors(flatten(nodes), withoutMerge)))
  }

  #slotOf({ utility }: CompiledRule): Slot {
    return (utility && this.#slots.get(utility)) ?? LAST_UTILITY
  }

  #printLayer(layer: string, rules: readonly CompiledRule[], source: SourceSpan | undefined): CssNode[] {
    const asWritten = new Set(this.#alwaysPrinted.filter((slot) => slot.layer === layer))
    const generated = rules.flatMap((rule) => {
      const slot = this.#slotOf(rule)
      if (slot.layer !== layer) return []
      const { important, range } = rule.candidate
      if (!slot.written || important || range) return { slot, nodes: this.#print(rule, source) }
      asWritten.add(slot)
      return []
    })
    const written = Array.from(asWritten, (slot) => ({
      slot,
      nodes: this.#withImportance(slot.written?.() ?? [], slot),
    }))
    return [...generated, ...written].sort((a, b) => a.slot.rank - b.slot.rank).flatMap(({ nodes }) => nodes)
  }

  #print(rule: CompiledRule, source: SourceSpan | undefined): readonly CssNode[] {
    const slot = this.#slotOf(rule)
    // This throws for a rule with a mistake in it.
    slot.written?.()
    return this.#withImportance([toRule(rule, source)], slot)
  }

  #withImportance(nodes: readonly CssNode[], { followsImportant }: Slot): readonly CssNode[] {
    const { important } = this
    if (!important || !followsImportant) return nodes
    if (important === true) return markImportant(nodes)
    return mapSelectors(flatten(nodes), (selector) => inside(important, selector))
  }
}
