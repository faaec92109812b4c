import { clsx } from 'clsx'
import type { Cache, CacheNode } from '../cache.js'
import { classText } from '../merge/cn.js'
import type { Merger } from '../merge/merge.js'
import { type CallProps, isRecord, type Layer, own, type Props } from './layers.js'
import { createResolver, type Resolver } from './resolver.js'
import { mergeWidths } from './responsive.js'
import { select } from './selection.js'
import type { Variant } from './variants.js'
import { warnOfProblems } from './warnings.js'

type SlotFunction = (props?: CallProps | null) => string
type SlotFunctions = Readonly<Record<string, SlotFunction>>
export type Call = (props: CallProps) => string | SlotFunctions

/** What the recipes of one theme share. */
export interface Engine extends Merger {
  readonly classCache: Cache<string>
  readonly slotCache: Cache<SlotFunctions>
}

declare const process: { env: { NODE_ENV?: string } }

/** In a cache path, this is followed by a value for each width. */
const RESPONSIVE = Symbol()

/** The node that holds what `owner` makes of these variant props. */
function locate<Value>(
  cache: Cache<Value>,
  owner: object,
  variants: readonly Variant[],
  props: Props,
  widths: readonly string[],
): CacheNode<Value> {
  let node = cache.child(cache.root, owner)
  for (const { name } of variants) {
    const value = own(props, name)
    if (isRecord(value)) {
      node = cache.child(node, RESPONSIVE)
      for (const width of widths) node = cache.child(node, value[width])
    } else {
      node = cache.child(node, value)
    }
  }
  return node
}

/** What the props give each variant, or else what `outer` does. */
function valuesOf(variants: readonly Variant[], props: Props, outer?: readonly unknown[]): unknown[] {
  return variants.map(({ name }, index) => {
    const value = own(props, name)
    if (value === undefined) return outer?.[index]
    // A responsive value is copied, because its owner may change it while slot functions hold it.
    return isRecord(value) ? { ...value } : value
  })
}

/** The function from props to one slot's classes. `outer` is what the recipe's own call was given. */
function classFunction(
  engine: Engine,
  variants: readonly Variant[],
  resolver: Resolver,
  outer?: readonly unknown[],
): (props: CallProps) => string {
  const { classCache, merge, ranges } = engine
  // A variant may have either name, and its value is then no class.
  const takesClass = variants.every(({ name }) => name !== 'class')
  const takesClassName = variants.every(({ name }) => name !== 'className')

  function compute(props: Props, override: string): string {
    const values = valuesOf(variants, props, outer)
    try {
      if (process.env.NODE_ENV !== 'production') warnOfProblems(variants, values, ranges.widths)
    } catch {
      // A page that loads this module without a bundler has no `process`.
    }
    const byWidth = select(variants, values, ranges.widths).map(resolver)
    return byWidth.length > 1 ? mergeWidths(byWidth, override, engine) : merge(...byWidth, override)
  }

  return (props) => {
    const first = takesClass && props.class
    const second = takesClassName && props.className
    const override = first ? clsx(first, second) : classText(second || '')
    const node = classCache.child(locate(classCache, compute, variants, props, ranges.widths), override)
    return node.value ?? classCache.store(node, compute(props, override))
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

  const { slotCache, ranges } = engine
  const slots = Object.keys({ base: '', ...slotClasses }).map((name) => ({
    name,
    resolver: createResolver(name, layers, variants),
  }))

  function slotFunctions(props: Props): SlotFunctions {
    const values = valuesOf(variants, props)
    return Object.fromEntries(
      slots.map(({ name, resolver }): [string, SlotFunction] => {
        const classes = classFunction(engine, variants, resolver, values)
        let withoutProps: string | undefined
        return [name, (given) => (given ? classes(given) : (withoutProps ??= classes({})))]
      }),
    )
  }

  return (props) => {
    const node = locate(slotCache, slots, variants, props, ranges.widths)
    return node.value ?? slotCache.store(node, slotFunctions(props))
  }
}
