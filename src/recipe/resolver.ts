import { cva } from 'class-variance-authority'
import type { ClassValue } from 'clsx'
import { type Compound, isRecord, type Layer, own } from './layers.js'
import { keyOf, type Selection } from './selection.js'
import type { Variant } from './variants.js'

/** A slot's classes for a selection, not yet merged. */
export type Resolver = (selection: Selection) => string

// cva gets variants by position and keys behind a `$`, so no name can be mistaken for one of its own
// (`class`), for an inherited one (`constructor`), or for a missing one (the empty string).
type CvaVariants = Record<number, Record<string, ClassValue>>
type CvaCompound = Record<number, string[]> & { class: ClassValue }

function cvaKey(key: string | null): string {
  return key === null ? 'off' : `$${key}`
}

function classesFor(slot: string, { slotted }: Layer, classes: ClassValue): ClassValue {
  if (slotted && isRecord(classes)) return own(classes, slot) as ClassValue
  return slot === 'base' && classes
}

function cvaCompound(compound: Compound, variants: readonly Variant[], classes: ClassValue): CvaCompound {
  const result: CvaCompound = { class: classes }
  variants.forEach(({ name }, position) => {
    if (name !== 'class' && name !== 'className' && Object.hasOwn(compound, name))
      result[position] = [compound[name]].flat().map((value) => cvaKey(keyOf(value)))
  })
  return result
}

function cvaCompounds(slot: string, layers: readonly Layer[], variants: readonly Variant[]): CvaCompound[] {
  const ofVariants = layers.flatMap((layer) =>
    (layer.config.compoundVariants ?? []).map((compound) => {
      const classes = [compound.class, compound.className].map((given) => classesFor(slot, layer, given))
      return cvaCompound(compound, variants, classes)
    }),
  )
  const ofSlots = layers
    .flatMap(({ config }) => config.compoundSlots ?? [])
    .flatMap(({ slots, ...compound }) =>
      slots?.includes(slot) ? cvaCompound(compound, variants, [compound.class, compound.className]) : [],
    )
  return [...ofVariants, ...ofSlots]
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
