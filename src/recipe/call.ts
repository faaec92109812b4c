import type { ClassValue } from 'clsx'
import type { Cache, CacheNode } from '../cache.js'
import { classText } from '../merge/cn.js'
import type { Merge } from '../merge/merge.js'
import type { Ranges } from '../ranges.js'
import { isRecord, type Layer, own, type Props } from './layers.js'
import { createResolver, type Resolver } from './resolver.js'
import { mergeWidths } from './responsive.js'
import { select } from './selection.js'
import type { Variant } from './variants.js'
import { warnOfProblems } from './warnings.js'

/** What the recipes of one theme share. */
export interface Engine {
  readonly cache: Cache
  readonly merge: Merge
  readonly ranges: Ranges
}

type SlotFunction = (props?: Props | null) => string
type SlotFunctions = Readonly<Record<string, SlotFunction>>
export type Call = (props: Props) => string | SlotFunctions

declare const process: { env: { NODE_ENV?: string } }

/** The place in the cache for what `owner` makes of these variant props. */
function locate(
  { cache, ranges }: Engine,
  owner: object,
  variants: readonly Variant[],
  props: Props,
): CacheNode {
  let node = cache.step(cache.root, owner)
  for (const { name } of variants) {
    const value = own(props, name)
    if (isRecord(value)) {
      // No plain value equals `ranges`, so it announces a value for each width.
      node = cache.step(node, ranges)
      for (const width of ranges.widths) node = cache.step(node, value[width])
    } else {
      node = cache.step(node, value)
    }
  }
  return node
}

/** What the props give each variant, or else what `outer` does. */
const valuesOf = (variants: readonly Variant[], props: Props, outer?: readonly unknown[]): unknown[] =>
  variants.map(({ name }, index) => {
    const value = own(props, name)
    // A responsive value is copied, because its owner may change it while slot functions hold it.
    return isRecord(value) ? { ...value } : value === undefined ? outer?.[index] : value
  })

/** The function from props to one slot's classes. `outer` is what the recipe's own call was given. */
function classFunction(
  engine: Engine,
  variants: readonly Variant[],
  resolver: Resolver,
  outer?: readonly unknown[],
): (props: Props) => string {
  const { cache, merge, ranges } = engine
  // A variant may have either name, and its value is then no class.
  const [takesClass, takesClassName] = ['class', 'className'].map((prop) =>
    variants.every((variant) => variant.name !== prop),
  )

  function compute(props: Props, override: string): string {
    const values = valuesOf(variants, props, outer)
    try {
      if (process.env.NODE_ENV !== 'production') warnOfProblems(variants, values, ranges.widths)
    } catch {
      // A page that loads this module without a bundler has no `process`.
    }
    const byWidth = select(variants, values, ranges.widths).map(resolver)
    return byWidth.length > 1
      ? mergeWidths(byWidth, override, merge, ranges)
      : merge(`${byWidth[0]} ${override}`)
  }

  return (props) => {
    const first = (takesClass && props.class) as ClassValue
    const second = (takesClassName && props.className) as ClassValue
    const override = classText(first ? [first, second] : second)
    const node = cache.step(locate(engine, compute, variants, props), override)
    return (node.value as string | undefined) ?? cache.store(node, compute(props, override))
  }
}

export function createCall(
  engine: Engine,
  layers: readonly Layer[],
  variants: readonly Variant[],
  slotClasses: Props,
): Call {
  if (!layers.some((layer) => layer.slotted))
    return classFunction(engine, variants, createResolver('base', layers, variants))

  const slots = Object.keys({ base: '', ...slotClasses }).map(
    (name) => [name, createResolver(name, layers, variants)] as const,
  )

  function slotFunctions(props: Props): SlotFunctions {
    const values = valuesOf(variants, props)
    return Object.fromEntries(
      slots.map(([name, resolver]): [string, SlotFunction] => {
        const classes = classFunction(engine, variants, resolver, values)
        let plain: string | undefined
        return [name, (given) => (given ? classes(given) : (plain ??= classes({})))]
      }),
    )
  }

  return (props) => (locate(engine, slots, variants, props).value ??= slotFunctions(props)) as SlotFunctions
}
