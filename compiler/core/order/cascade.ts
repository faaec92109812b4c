import type { Candidate, ParsedVariant } from '../candidate/candidate.js'
import type { CssNode } from '../css/ast.js'
import { compareNatural, compareText } from '../text/compare.js'
import type { VariantRegistry } from '../variants/registry.js'
import { propertyRank } from './property-order.js'

/** A utility declares this to sort as another property would. It is never printed. */
export const SORT_AS = '--tw-sort'

export interface Sortable {
  readonly candidate: Candidate
  readonly propertyKey: string
}

const HIGHEST = 0xffff

/** A list of numbers as a text that sorts as the list does, and far faster. */
const keyOf = (numbers: readonly number[]): string => String.fromCharCode(...numbers)

/** Sorts by the properties that the styles set, shorthands before longhands, and then the larger rule first. */
export function propertyKeyOf(styles: readonly CssNode[]): string {
  const ranks = new Set<number>()
  let declarations = 0
  let settled = false
  // Breadth first, so that a `--tw-sort` at the top also decides for the rules nested below it.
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
  return keyOf([...ranks].sort((a, b) => a - b).concat(HIGHEST, Math.max(0, HIGHEST - declarations)))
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
  const variantKeyOf = ({ candidate }: Item): string => {
    const own = candidate.variants.map((variant) => ranks.get(variant) ?? 0)
    return keyOf(own.length > 1 ? [...new Set(own)].sort((a, b) => b - a) : own)
  }
  const groups = new Map<string, Item[]>()
  for (const item of items) {
    const key = variantKeyOf(item)
    const group = groups.get(key)
    if (group) group.push(item)
    else groups.set(key, [item])
  }
  return [...groups].sort(([a], [b]) => compareText(a, b)).flatMap(([, group]) => group.sort(otherwise))
}

/** Cascade order: by variants, then by properties, then by name. A range variant plays no part but to break a tie. */
export function inCascadeOrder<Item extends Sortable>(
  items: readonly Item[],
  variants: VariantRegistry,
): Item[] {
  return sortByVariants(
    items,
    variants,
    (a, b) =>
      compareText(a.propertyKey, b.propertyKey) ||
      compareNatural(a.candidate.sortName, b.candidate.sortName) ||
      compareText(a.candidate.className, b.candidate.className),
  )
}
