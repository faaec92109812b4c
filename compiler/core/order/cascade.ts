import type { Candidate, ParsedVariant } from '../candidate/candidate.js'
import type { CssNode } from '../css/ast.js'
import { compareNatural, compareText } from '../text/compare.js'
import type { VariantRegistry } from '../variants/registry.js'
import { propertyRank } from './property-order.js'

/** A utility declares this to sort as another property would. It is never printed. */
export const SORT_AS = '--tw-sort'

/** What a utility's own declarations say about its place. */
export interface PropertyKey {
  /** Ascending. */
  readonly ranks: readonly number[]
  readonly declarations: number
}

export interface Sortable {
  readonly candidate: Candidate
  readonly propertyKey: PropertyKey
}

export function propertyKeyOf(styles: readonly CssNode[]): PropertyKey {
  const ranks = new Set<number>()
  let declarations = 0
  let settled = false
  // Level by level, so that a `--tw-sort` at the top speaks for everything nested below it.
  const queue = [...styles]
  for (const node of queue) {
    if (node.kind === 'rule' || node.kind === 'at-rule') for (const child of node.nodes) queue.push(child)
    if (node.kind !== 'declaration') continue
    declarations++
    const rank = settled ? undefined : propertyRank(node.property === SORT_AS ? node.value : node.property)
    if (rank === undefined) continue
    ranks.add(rank)
    settled = node.property === SORT_AS
  }
  return { ranks: [...ranks].sort((a, b) => a - b), declarations }
}

/** Compares item by item; a list that has run out counts as `missing`. */
function compareRanks(a: readonly number[], b: readonly number[], missing: number): number {
  for (let index = 0; index < a.length || index < b.length; index++) {
    if (a[index] !== b[index]) return (a[index] ?? missing) - (b[index] ?? missing)
  }
  return 0
}

/** Variants that compare as equal, such as `md` and `min-md`, share a rank. */
function rankVariants(items: readonly Sortable[], variants: VariantRegistry): Map<ParsedVariant, number> {
  const distinct = new Set<ParsedVariant>()
  for (const { candidate } of items) for (const variant of candidate.variants) distinct.add(variant)
  const used = [...distinct].sort((a, b) => variants.compare(a, b))
  let rank = 0
  return new Map(
    used.map((variant, index) => {
      const previous = used[index - 1]
      return [variant, previous && variants.compare(previous, variant) !== 0 ? ++rank : rank]
    }),
  )
}

/** Sorts by the latest variant, then the one before it, and so on. `otherwise` breaks a tie. */
export function sortByVariants<Item extends Sortable>(
  items: readonly Item[],
  variants: VariantRegistry,
  otherwise: (a: Item, b: Item) => number,
): Item[] {
  const ranks = rankVariants(items, variants)
  const ranksOf = ({ candidate }: Item): number[] => {
    const own = candidate.variants.map((variant) => ranks.get(variant) ?? 0)
    return own.length > 1 ? [...new Set(own)].sort((a, b) => b - a) : own
  }
  return items
    .map((item) => ({ item, ranks: ranksOf(item) }))
    .sort((a, b) => compareRanks(a.ranks, b.ranks, -1) || otherwise(a.item, b.item))
    .map(({ item }) => item)
}

/**
 * Cascade order: by variants, then by the properties set (shorthands before longhands), then the
 * larger rule first, then by name. A range marker plays no part but to break a tie.
 */
export function inCascadeOrder<Item extends Sortable>(
  items: readonly Item[],
  variants: VariantRegistry,
): Item[] {
  return sortByVariants(
    items,
    variants,
    (a, b) =>
      compareRanks(a.propertyKey.ranks, b.propertyKey.ranks, Number.MAX_SAFE_INTEGER) ||
      b.propertyKey.declarations - a.propertyKey.declarations ||
      compareNatural(a.candidate.sortName, b.candidate.sortName) ||
      compareText(a.candidate.className, b.candidate.className),
  )
}
