import { cva } from 'class-variance-authority'
import type { ClassValue } from 'clsx'
import { type Compound, isRecord, type Layer, own } from './layers.js'
import type { Selection } from './selection.js'
import type { Variant } from './variants.js'

/** A slot's classes for a selection, not yet merged. */
export type Resolver = (selection: Selection) => string

// cva gets variants by position and keys behind a `$`, so no name can be mistaken for one of its own
// (`class`), for an inherited one (`constructor`), or for a missing one (the empty string).
type CvaVariants = Record<number, Record<string, ClassValue>>
type CvaCompound = Record<number, string[]> & { class: ClassValue }

/** An omitted prop counts as `false`. `null` gets a key that no value has, as does any other object. */
function cvaKey(value: unknown = false): string {
  return typeof value === 'object' ? 'none' : `$${String(value as string)}`
}

function classesFor(slot: string, { slotted }: Layer, classes: ClassValue): ClassValue {
  if (slotted && isRecord(classes)) return own(classes, slot) as ClassValue
  return slot === 'base' && classes
}

function cvaCompounds(slot: string, layers: readonly Layer[], variants: readonly Variant[]): CvaCompound[] {
  function translate(compound: Compound, pick: (classes: ClassValue) => ClassValue): CvaCompound {
    const { class: first, className: second, ...conditions } = compound
    const result: CvaCompound = { class: [pick(first), pick(second)] }
    variants.forEach(({ name }, position) => {
      if (Object.hasOwn(conditions, name)) result[position] = [conditions[name]].flat().map(cvaKey)
    })
    return result
  }
  return [
    ...layers.flatMap((layer) =>
      (layer.config.compoundVariants ?? []).map((compound) =>
        translate(compound, (classes) => classesFor(slot, layer, classes)),
      ),
    ),
    ...layers.flatMap((layer) =>
      (layer.config.compoundSlots ?? []).map(({ slots, ...compound }) =>
        translate(compound, (classes) => slots?.includes(slot) && classes),
      ),
    ),
  ]
}

export function createResolver(
  slot: string,
  layers: readonly Layer[],
  variants: readonly Variant[],
): Resolver {
  const base = layers.map(({ config }) => [slot === 'base' && config.base, own(config.slots, slot)])
  const classesOfValue = (name: string, key: string): ClassValue =>
    layers.map((layer) => classesFor(slot, layer, own(own(layer.config.variants, name), key)))
  const values: CvaVariants = variants.map(({ name, keys }) =>
    Object.fromEntries(keys.map((key) => [cvaKey(key), classesOfValue(name, key)])),
  )
  const resolve = cva<CvaVariants>(base, {
    variants: values,
    compoundVariants: cvaCompounds(slot, layers, variants),
  })
  return (selection) => resolve(selection.map(cvaKey))
}
