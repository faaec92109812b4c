import { cva } from 'class-variance-authority'
import type { ClassValue } from 'clsx'
import { type CallProps, isRecord, type Layer, own } from './layers.js'
import type { Selection } from './selection.js'
import { keyOf, type Variant } from './variants.js'

/** A slot's classes for a selection, not yet merged. */
export type Resolver = (selection: Selection) => string

// cva gets variants by position and keys behind a `$`, so no name can be mistaken for one of its own
// (`class`), for an inherited one (`constructor`), or for a missing one (the empty string).
type CvaVariants = Record<number, Record<string, ClassValue>>
type CvaCompound = Record<number, string[]> & { class: ClassValue }

/** An omitted prop counts as `false`. `null` gets a key that no value has, as does any other object. */
function cvaKey(value: unknown = false): string {
  const key = keyOf(value)
  return key === undefined ? 'none' : `$${key}`
}

function classesFor(slot: string, layer: Layer, classes: ClassValue): ClassValue {
  if (layer.slotted && isRecord(classes)) return own(classes, slot) as ClassValue
  return slot === 'base' && classes
}

function cvaCompound(
  { class: first, className: second, ...conditions }: CallProps,
  variants: readonly Variant[],
  pick: (classes: ClassValue) => ClassValue,
): CvaCompound {
  const result: CvaCompound = { class: [first, second].map(pick) }
  variants.forEach(({ name }, position) => {
    if (Object.hasOwn(conditions, name)) result[position] = [conditions[name]].flat().map(cvaKey)
  })
  return result
}

export function createResolver(
  slot: string,
  layers: readonly Layer[],
  variants: readonly Variant[],
): Resolver {
  const base = layers.map((layer) => [slot === 'base' && layer.base, own(layer.slots, slot)])
  const classesOfValue = (name: string, key: string): ClassValue =>
    layers.map((layer) => classesFor(slot, layer, own(own(layer.variants, name), key)))
  const resolve = cva<CvaVariants>(base, {
    variants: variants.map(({ name, classes }) =>
      Object.fromEntries(Object.keys(classes).map((key) => [cvaKey(key), classesOfValue(name, key)])),
    ),
    compoundVariants: [
      ...layers.flatMap((layer) =>
        (layer.compoundVariants ?? []).map((compound) =>
          cvaCompound(compound, variants, (classes) => classesFor(slot, layer, classes)),
        ),
      ),
      ...layers.flatMap((layer) =>
        (layer.compoundSlots ?? []).map(({ slots, ...compound }) =>
          cvaCompound(compound, variants, (classes) => slots?.includes(slot) && classes),
        ),
      ),
    ],
  })
  return (selection) => resolve(selection.map(cvaKey))
}
