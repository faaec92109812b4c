import { elementsOf, itemAt, member } from './members.js'
import { each, is, only, structOf, type Recipe, type Struct, type Value } from './value.js'

/** One config in a recipe's ancestry. */
export interface Layer {
  readonly config: Struct
  /** Whether an object of classes is keyed by slot. Otherwise it is clsx's `{ hidden: true }`. */
  readonly isSlotted: boolean
}

export interface Ancestry {
  readonly layers: Layer[]
  /** False when a config or a parent cannot be read. */
  readonly isComplete: boolean
}

const MOST_ANCESTORS = 200

/** The configs that a call passes: `recipe(config)`, or cva's `recipe(base, config)`. */
function configsOf({ args }: Recipe): Value {
  const first = itemAt(args, 0)
  const second = itemAt(args, 1).filter((atom) => atom != null)
  const takesBase = only(second, 'object').some(({ fields }) => fields.has('variants'))
  const isConfig = (atom: Value[number]): boolean => !takesBase && is(atom, 'object')
  const base = first.filter((atom) => !isConfig(atom))
  if (base.length === 0) return first
  return [structOf([['base', () => base]]), ...first.filter(isConfig), ...second]
}

/** A recipe's own configs and those of all that it extends. */
export function layersOf(recipe: Recipe): Ancestry {
  const layers: Layer[] = []
  const slotted = new Map<Recipe, boolean>()
  let isComplete = true
  const visit = (current: Recipe): boolean => {
    const known = slotted.get(current)
    if (known !== undefined) return known
    slotted.set(current, false)
    const atoms = configsOf(current)
    const configs = only(atoms, 'object')
    const parents = each(member(configs, 'extend'), (atom) =>
      is(atom, 'array') ? elementsOf([atom]) : [atom],
    )
    const recipes = slotted.size < MOST_ANCESTORS ? only(parents, 'recipe') : []
    isComplete &&= configs.length === atoms.length && recipes.length === parents.filter(Boolean).length
    const isSlotted = recipes.map(visit).includes(true) || configs.some(({ fields }) => fields.has('slots'))
    layers.push(...configs.map((config) => ({ config, isSlotted })))
    slotted.set(current, isSlotted)
    return isSlotted
  }
  visit(recipe)
  return { layers, isComplete }
}
