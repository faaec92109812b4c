import { asWritten } from '../../core/candidate/syntax.js'
import type { DesignSystem } from '../../core/design-system.js'
import type { ChosenClass } from '../cascade/classes.js'
import { compareProps, type Conditions, keyOf, propsOf } from '../variants/condition.js'
import { type Literal, printLiteral } from './literal.js'
import { Identifiers, RESERVED_EXPORTS, RESERVED_KEYS } from './names.js'
import type { Prop } from './props.js'

export interface Recipe {
  readonly name: string
  /** A class that the block needs beside its styles. */
  readonly marker: string | undefined
  readonly props: readonly Prop[]
  /** The classes of each element. The block itself has the empty name. */
  readonly elements: ReadonlyMap<string, readonly ChosenClass[]>
}

/** The classes that apply under one set of props, by slot. */
interface Layer {
  readonly props: Conditions
  readonly slots: Map<string, string[]>
}

function layersOf({ elements }: Recipe, slotNames: ReadonlyMap<string, string>): Layer[] {
  const layers = new Map<string, Layer>()
  for (const [element, classes] of elements) {
    const slot = slotNames.get(element) ?? element
    for (const { conditions, className } of classes) {
      const props = propsOf(conditions)
      const layer = layers.get(keyOf(props)) ?? { props, slots: new Map<string, string[]>() }
      if (!layer.slots.has(slot)) layer.slots.set(slot, [])
      layer.slots.get(slot)?.push(className)
      layers.set(keyOf(props), layer)
    }
  }
  return [...layers.values()].sort((a, b) => compareProps(a.props, b.props))
}

function configOf(recipe: Recipe, system: DesignSystem): Map<string, Literal> {
  const identifiers = new Identifiers(RESERVED_KEYS, 'Slot')
  const slotNames = new Map(
    Array.from(recipe.elements.keys(), (name) => [name, name ? identifiers.claim(name) : 'base']),
  )
  const hasSlots = slotNames.size > 1
  const layers = layersOf(recipe, slotNames)
  const textOf = (layer: Layer | undefined, slot: string): string =>
    system.sort(layer?.slots.get(slot) ?? []).join(' ')
  const classesOf = (layer: Layer | undefined): Literal =>
    hasSlots && layer
      ? new Map(Array.from(layer.slots.keys(), (slot) => [slot, textOf(layer, slot)]))
      : textOf(layer, 'base')

  const always = layers.find(({ props }) => props.length === 0)
  const slots = new Map(Array.from(slotNames.values(), (slot) => [slot, textOf(always, slot)]))
  if (recipe.marker) {
    const marker = asWritten(system.syntax.utilityPrefix + recipe.marker, system.syntax)
    slots.set('base', `${marker} ${slots.get('base')}`.trim())
  }

  const single = new Map(
    layers.flatMap((layer) =>
      layer.props.length === 1
        ? layer.props.map(({ subject, value }) => [`${subject} ${value}`, layer] as const)
        : [],
    ),
  )
  const variants = new Map<string, Map<string, Literal>>()
  for (const { variant, value } of recipe.props.toSorted((a, b) => a.rank - b.rank))
    variants.set(
      variant,
      (variants.get(variant) ?? new Map<string, Literal>()).set(
        value,
        classesOf(single.get(`${variant} ${value}`)),
      ),
    )

  const compounds = layers
    .filter(({ props }) => props.length > 1)
    .map((layer) => {
      const tests = layer.props.map(
        ({ subject, value }) => [subject, /^(?:true|false)$/.test(value) ? value === 'true' : value] as const,
      )
      return new Map<string, Literal>([...tests, ['class', classesOf(layer)]])
    })

  const config = new Map<string, Literal>(hasSlots ? [['slots', slots]] : slots)
  if (variants.size > 0) config.set('variants', variants)
  if (compounds.length > 0) config.set('compoundVariants', compounds)
  return config
}

/** A module that exports a recipe for each block. Empty when there is no block. */
export function printRecipes(recipes: readonly Recipe[], system: DesignSystem): string {
  const identifiers = new Identifiers(RESERVED_EXPORTS, 'Recipe')
  const exports = recipes.map(
    (recipe) =>
      `export const ${identifiers.claim(recipe.name)} = recipe(${printLiteral(configOf(recipe, system))})\n`,
  )
  return exports.length > 0 ? ["import { recipe } from 'windlass'\n", ...exports].join('\n') : ''
}
