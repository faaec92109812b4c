import { type Config, type Layer, own, type Props } from './layers.js'
import type { VariantSchema } from './types.js'

/** A prop that affects a recipe's classes, with all that its layers say about it. */
export interface Variant {
  readonly name: string
  /** False for a prop that only compounds mention, which cva allows. */
  readonly declared: boolean
  readonly keys: readonly string[]
  readonly default: unknown
  readonly required: boolean
  /** `true` for every breakpoint, or the narrowed list. */
  readonly responsive: boolean | readonly string[]
  /** Whether every object seems to have this prop, as with `constructor`. */
  readonly builtIn: boolean
}

function conditionNames({ compoundVariants = [], compoundSlots = [] }: Config): string[] {
  return [
    ...compoundVariants.flatMap(Object.keys),
    ...compoundSlots.flatMap(Object.keys).filter((name) => name !== 'slots'),
  ].filter((name) => name !== 'class' && name !== 'className')
}

function breakpointsOf(name: string, configs: readonly Config[]): Variant['responsive'] {
  const declared = configs.flatMap(({ responsive }) =>
    Array.isArray(responsive) ? responsive.includes(name) || [] : own(responsive as Props, name) || [],
  )
  return declared.includes(true) || (declared.length > 0 && [...new Set(declared as string[])])
}

/** In the order that their classes apply: as in tailwind-variants, a recipe's own before inherited ones. */
export function variantsOf(layers: readonly Layer[]): Variant[] {
  const configs = layers.map(({ config }) => config)
  const newestFirst = [...configs].reverse()
  const declared = newestFirst.flatMap(({ variants }) => Object.keys(variants ?? {}))
  return [...new Set([...declared, ...configs.flatMap(conditionNames)])].map((name) => ({
    name,
    declared: declared.includes(name),
    keys: [...new Set(configs.flatMap(({ variants }) => Object.keys(own(variants, name) ?? {})))],
    default: own(
      newestFirst.find(({ defaultVariants }) => Object.hasOwn(defaultVariants ?? {}, name))?.defaultVariants,
      name,
    ),
    required: configs.some(({ required }) => required?.includes(name)),
    responsive: breakpointsOf(name, configs),
    builtIn: name in {},
  }))
}

export function readProp(props: Props, { name, builtIn }: Variant): unknown {
  return builtIn ? own(props, name) : props[name]
}

/** The values that a key stands for, as a caller passes them. */
function valuesOfKey(key: string): (string | number | boolean)[] {
  if (key === 'true' || key === 'false') return [true, false]
  return [Number.isFinite(+key) && `${+key}` === key ? +key : key]
}

export function schemaOf(variants: readonly Variant[]): Record<string, VariantSchema> {
  const describe = ({ keys, default: fallback, required, responsive }: Variant): VariantSchema => ({
    values: [...new Set(keys.flatMap(valuesOfKey))],
    default: fallback as VariantSchema['default'],
    required,
    responsive: !!responsive,
    ...(typeof responsive === 'object' && { breakpoints: responsive }),
  })
  return Object.fromEntries(
    variants.filter(({ declared }) => declared).map((variant) => [variant.name, describe(variant)]),
  )
}
