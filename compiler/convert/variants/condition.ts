/** Where a condition stands in a class: `md:` `hover:` `file:` `focus:`. A recipe's prop stands in none. */
const STAGES = ['prop', 'query', 'state', 'target', 'targetState'] as const

/** One thing that must hold for a declaration to apply, and the variant that tests it. */
export interface Condition {
  readonly stage: (typeof STAGES)[number]
  readonly variant: string
  /** What the variant adds to a class's specificity. */
  readonly specificity: number
  /** Two conditions with one subject and different values never hold together. */
  readonly subject: string
  readonly value: string
  /** For a size, in place of a value: the pixels from `min` up to, and without, `max`. */
  readonly range?: { readonly min: number; readonly max: number }
  /** Less literal variants for the same test, which the compiler can order by width. */
  readonly respellings?: readonly string[]
  /** The variant to use where the `content` that `before:` adds would be wrong. */
  readonly withoutContent?: string | undefined
  /** A query that the variant tests by itself, as `hover:` tests `(hover: hover)`. */
  readonly includes?: Pick<Condition, 'subject' | 'value'> | undefined
  /** What `nearest` changed. */
  readonly change?: string
  /** For a prop: its place among the recipe's variants. */
  readonly rank?: number
}

export type Conditions = readonly Condition[]

const isSame = (a: Condition, b: Condition): boolean =>
  a.subject === b.subject && a.value === b.value && a.stage === b.stage

function entails(a: Condition, b: Condition): boolean {
  if (!a.range || !b.range) return isSame(a, b)
  return a.subject === b.subject && a.range.min >= b.range.min && a.range.max <= b.range.max
}

function contradicts(a: Condition, b: Condition): boolean {
  if (a.subject !== b.subject || a.stage !== b.stage || a.stage === 'target') return false
  if (!a.range || !b.range) return a.value !== b.value
  return Math.max(a.range.min, b.range.min) >= Math.min(a.range.max, b.range.max)
}

/** Whether all of `then` holds whenever all of `given` does. */
export function implies(given: Conditions, then: Conditions): boolean {
  return then.every((wanted) => given.some((known) => entails(known, wanted)))
}

export function canHoldTogether(a: Conditions, b: Conditions): boolean {
  return !a.some((first) => b.some((second) => contradicts(first, second)))
}

/** All the conditions, each once, in the order of a class. */
export function allOf(...groups: Conditions[]): Condition[] {
  const order = ({ stage, rank = 0 }: Condition): number => STAGES.indexOf(stage) * 1e6 + rank
  const distinct = new Map(groups.flat().map((one) => [`${one.stage} ${one.subject} ${one.value}`, one]))
  for (const { includes } of distinct.values())
    if (includes) distinct.delete(`query ${includes.subject} ${includes.value}`)
  return [...distinct.values()].sort((a, b) => order(a) - order(b))
}

export const propsOf = (conditions: Conditions): Condition[] =>
  conditions.filter(({ stage }) => stage === 'prop')

export function variantsOf(conditions: Conditions): string[] {
  return conditions.filter(({ stage }) => stage !== 'prop').map(({ variant }) => variant)
}

/** Equal for conditions whose classes a merge compares. */
export const chainOf = (conditions: Conditions): string => variantsOf(conditions).sort().join(' ')

/** The pseudo-element or the children that are styled. Empty for the element itself. */
export function targetOf(conditions: Conditions): string {
  return conditions.flatMap(({ stage, subject }) => (stage === 'target' ? subject : [])).join('')
}

/** Equal for conditions that differ only in their order. */
export function keyOf(conditions: Conditions): string {
  return conditions
    .map(({ stage, subject, value }) => `${stage} ${subject} ${value}`)
    .sort()
    .join('\n')
}

/** The order in which a recipe applies its classes: the base, the variants, then compounds. */
export function compareProps(a: Conditions, b: Conditions): number {
  const [first, second] = [propsOf(a), propsOf(b)]
  const differences = first.map(({ rank = 0 }, index) => rank - (second[index]?.rank ?? 0))
  return first.length - second.length || (differences.find(Boolean) ?? 0)
}
