import type { ClassValue } from 'clsx'
import type { Cache, CacheNode } from '../cache.js'
import { classText } from '../merge/cn.js'
import type { Merge } from '../merge/merge.js'
import type { Ranges } from '../ranges.js'
import { isRecord, type Layer, type Props } from './layers.js'
import { createResolver, type Resolver } from './resolver.js'
import { mergeWidths } from './responsive.js'
import { select } from './selection.js'
import { readProp, type Variant } from './variants.js'

/** What the recipes of one theme share. */
export interface Engine {
  readonly cache: Cache
  readonly merge: Merge
  readonly ranges: Ranges
}

type ClassFunction = (props?: Props | null) => string
type SlotFunctions = Readonly<Record<string, ClassFunction>>
export type Call = (props?: Props | null) => string | SlotFunctions

const NO_PROPS: Props = {}
/** Stands around the entries of a responsive value in a cache path. */
const BRACKET = {}

function stepThrough(cache: Cache, start: CacheNode, responsive: Props): CacheNode {
  let node = cache.step(start, BRACKET)
  for (const width of Object.keys(responsive)) node = cache.step(cache.step(node, width), responsive[width])
  return cache.step(node, BRACKET)
}

/** The place in the cache for what `owner` makes of these variant props. */
function locate(cache: Cache, owner: object, variants: readonly Variant[], props: Props): CacheNode {
  let node = cache.step(cache.root, owner)
  for (const variant of variants) {
    const value = readProp(props, variant)
    node = isRecord(value) ? stepThrough(cache, node, value) : cache.step(node, value)
  }
  return node
}

/** The function from props to one slot's classes. Props that it is not given come from `outer`. */
function classFunction(
  { cache, merge, ranges }: Engine,
  variants: readonly Variant[],
  resolver: Resolver,
  outer: readonly unknown[] = [],
): ClassFunction {
  const takesClass = variants.every(({ name }) => name !== 'class')
  const takesClassName = variants.every(({ name }) => name !== 'className')

  function compute(props: Props, override: string): string {
    const values = variants.map((variant, index) => {
      const value = readProp(props, variant)
      return value === undefined ? outer[index] : value
    })
    const byWidth = select(variants, values, ranges.widths).map(resolver)
    return new Set(byWidth).size > 1
      ? mergeWidths(byWidth, override, merge, ranges)
      : merge(`${byWidth[0]} ${override}`)
  }

  return (given) => {
    const props = given ?? NO_PROPS
    const first = (takesClass && props.class) as ClassValue
    const second = (takesClassName && props.className) as ClassValue
    const override = first || second ? classText(first && second ? [first, second] : first || second) : ''
    let node = locate(cache, compute, variants, props)
    if (override) node = cache.step(node, override)
    return (node.value as string | undefined) ?? cache.store(node, compute(props, override))
  }
}

export function createCall(engine: Engine, layers: readonly Layer[], variants: readonly Variant[]): Call {
  if (!layers.some(({ slotted }) => slotted))
    return classFunction(engine, variants, createResolver('base', layers, variants))

  const names = new Set(['base', ...layers.flatMap(({ config }) => Object.keys(config.slots ?? {}))])
  const slots = [...names].map((name) => ({ name, resolver: createResolver(name, layers, variants) }))

  function slotFunctions(props: Props): SlotFunctions {
    // A responsive value is copied, because its owner may change it while the result is cached.
    const values = variants
      .map((variant) => readProp(props, variant))
      .map((value) => (isRecord(value) ? { ...value } : value))
    const entries = slots.map(({ name, resolver }): [string, ClassFunction] => {
      const classes = classFunction(engine, variants, resolver, values)
      let plain: string | undefined
      return [name, (slotProps) => (slotProps ? classes(slotProps) : (plain ??= classes()))]
    })
    engine.cache.reserve(entries.length)
    return Object.freeze(Object.fromEntries(entries))
  }

  return (given) => {
    const props = given ?? NO_PROPS
    return (locate(engine.cache, slots, variants, props).value ??= slotFunctions(props)) as SlotFunctions
  }
}
