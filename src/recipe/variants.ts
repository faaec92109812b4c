import { type Config, type Layer, overlay, own, type Props } from './layers.js'
import type { VariantSchema } from './types.js'

/** A prop that affects a recipe's classes, with all that its layers say about it. */
export interface Variant {
  readonly name: string
  /** False for a prop that only compounds mention, which cva allows. */
  readonly declared: boolean
  readonly keys: readonly string[]
  readonly default: unknown
  readonly required: boolean
  /** The breakpoints that its layers name; `true` stands for all. Empty when it is not responsive. */
  readonly responsive: readonly (string | true)[]
}

function conditionNames({ compoundVariants = [], compoundSlots = [] }: Config): string[] {
  return [...compoundVariants, ...compoundSlots]
    .flatMap(Object.keys)
    .filter((name) => !['class', 'className', 'slots'].includes(name))
}

function breakpointsOf(name: string, { responsive }: Config): Variant['responsive'] | true {
  const given = Array.isArray(responsive) ? responsive.includes(name) : own(responsive as Props, name)
  return (given || []) as string[] | true
}

/** In the order that their classes apply: as in tailwind-variants, a recipe's own before inherited ones. */
export function variantsOf(layers: readonly Layer[]): Variant[] {
  const configs = layers.map(({ config }) => config)
  const defaults = overlay(layers, ({ defaultVariants }) => defaultVariants)
  const declared = configs.toReversed().flatMap(({ variants }) => Object.keys(variants ?? {}))
  return [...new Set([...declared, ...configs.flatMap(conditionNames)])].map((name) => {
    const classes = overlay(layers, ({ variants }) => own(variants, name))
    return {
      name,
      declared: declared.includes(name),
      keys: Object.keys(classes),
      default: own(defaults, name),
      required: configs.some(({ required }) => required?.includes(name)),
      responsive: configs.flatMap((config) => breakpointsOf(name, config)),
    }
  })
}

/** The values that a key stands for, as a caller passes them. */
function valuesOfKey(key: string): (string | number | boolean)[] {
  if (key === 'true' || key === 'false') return [true, false]
  return [`${+key}` === key ? +key : key]
}

export function schemaOf({ keys, default: fallback, required, responsive }: Variant): VariantSchema {
  return {
    values: [...new Set(keys.flatMap(valuesOfKey))],
    default: fallback as VariantSchema['default'],
    required,
    responsive: responsive.length > 0,
  }
}
