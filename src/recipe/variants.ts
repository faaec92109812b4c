import { isRecord, type Layer, overlay, own, type Props } from './layers.js'
import type { VariantSchema } from './types.js'

/** A prop that affects a recipe's classes, with all that its layers say about it. */
export interface Variant {
  readonly name: string
  /** By value. Empty for a prop that only compounds mention, which cva allows. */
  readonly classes: Props
  readonly default: unknown
  /** The breakpoints that its layers name; `true` stands for all. Empty when it is not responsive. */
  readonly responsive: readonly (string | true)[]
}

/** In the order that their classes apply: as in tailwind-variants, a recipe's own before inherited ones. */
export const declaredNames = (layers: readonly Layer[]): string[] =>
  layers.toReversed().flatMap(({ variants }) => Object.keys(variants ?? {}))

export const conditionNames = (layers: readonly Layer[]): string[] =>
  layers
    .flatMap((layer) => [...(layer.compoundVariants ?? []), ...(layer.compoundSlots ?? [])])
    .flatMap(Object.keys)
    .filter((name) => !['class', 'className', 'slots'].includes(name))

/** The key under which a config lists a value. `null` and other objects have none. */
export const keyOf = (value: unknown): string | undefined =>
  typeof value === 'object' ? undefined : String(value as string | number | boolean)

function breakpointsOf(name: string, { responsive }: Layer): Variant['responsive'] | true {
  return (
    (isRecord(responsive) ? own(responsive, name) : Array.isArray(responsive) && responsive.includes(name)) ||
    []
  )
}

export const variantOf = (name: string, layers: readonly Layer[], defaults: Props): Variant => ({
  name,
  classes: overlay(layers, (layer) => own(layer.variants, name)),
  default: own(defaults, name),
  responsive: layers.flatMap((layer) => breakpointsOf(name, layer)),
})

/** The values that a key stands for, as a caller passes them. */
const valuesOfKey = (key: string): (string | number | boolean)[] =>
  key === 'true' || key === 'false' ? [true, false] : [`${+key}` === key ? +key : key]

export const schemaOf = (variant: Variant, layers: readonly Layer[]): VariantSchema<unknown> => ({
  values: [...new Set(Object.keys(variant.classes).flatMap(valuesOfKey))],
  default: variant.default,
  required: layers.some((layer) => layer.required?.includes(variant.name)),
  responsive: variant.responsive.length > 0,
})
