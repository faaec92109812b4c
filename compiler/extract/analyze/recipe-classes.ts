import { classListOf } from '../evaluate/class-values.js'
import type { Evaluator } from '../evaluate/evaluator.js'
import { hasHole, shapeOf } from '../evaluate/holes.js'
import { elementsOf, exactKeys, keysOf, lookUp, member } from '../evaluate/members.js'
import { layersOf, type Layer } from '../evaluate/recipes.js'
import { is, isUnknown, only, OPAQUE, type Recipe, type Value } from '../evaluate/value.js'
import type { ResponsiveRecipe } from '../extraction.js'
import { HOLE } from '../shape/shape.js'

/** Classes that a config gives one slot. */
interface Grant {
  readonly slot: string
  readonly classes: Value
  /** The variants that decide whether they apply. Nothing when those are not known. */
  readonly conditions: readonly string[] | undefined
}

export interface RecipeClasses {
  /** Of every slot. They may have holes. */
  readonly words: string[]
  readonly responsive: ResponsiveRecipe[]
  /** A responsive recipe has a part that cannot be read, so its marked classes may be missing. */
  readonly isIncomplete: boolean
}

const NOT_CONDITIONS = new Set(['class', 'className', 'slots'])

/** The fields of each object in a value, and an unknown name for what is not an object. */
function entriesOf(value: Value): [string | undefined, Value][] {
  return value.flatMap((atom): [string | undefined, Value][] => {
    if (!is(atom, 'object')) return isUnknown(atom) ? [[undefined, [atom]]] : []
    const known = Array.from(atom.fields, ([name, field]): [string, Value] => [name, field()])
    return atom.rest ? [...known, [undefined, atom.rest()]] : known
  })
}

function grantsOfValue(classes: Value, conditions: Grant['conditions'], isSlotted: boolean): Grant[] {
  const bySlot = isSlotted ? only(classes, 'object') : []
  const plain = classes.filter((atom) => !(isSlotted && is(atom, 'object')))
  const slots = entriesOf(bySlot).map(([slot = 'base', value]) => ({ slot, classes: value, conditions }))
  return [{ slot: 'base', classes: plain, conditions }, ...slots]
}

function grantsOfCompound(compound: Value, isSlotted: boolean): Grant[] {
  const conditions = exactKeys(keysOf(compound))?.filter((name) => !NOT_CONDITIONS.has(name))
  const classes = [...member(compound, 'class'), ...member(compound, 'className')]
  const slots = exactKeys(elementsOf(member(compound, 'slots')))
  return (
    slots?.map((slot) => ({ slot, classes, conditions })) ?? grantsOfValue(classes, conditions, isSlotted)
  )
}

function grantsOf({ config, isSlotted }: Layer): Grant[] {
  const field = (name: string): Value => member([config], name)
  const compounds = elementsOf([...field('compoundVariants'), ...field('compoundSlots')])
  return [
    { slot: 'base', classes: field('base'), conditions: [] },
    ...entriesOf(field('slots')).map(([slot = 'base', classes]) => ({ slot, classes, conditions: [] })),
    ...entriesOf(field('variants')).flatMap(([name, values]) =>
      entriesOf(values).flatMap(([, classes]) =>
        grantsOfValue(classes, name === undefined ? name : [name], isSlotted),
      ),
    ),
    ...compounds.flatMap((compound) => (compound ? grantsOfCompound([compound], isSlotted) : [])),
  ]
}

interface Responsiveness {
  /** Nothing means any variant, or any breakpoint. */
  readonly variants: string[] | undefined
  readonly breakpoints: string[] | undefined
}

/** `responsive: ['size']`, or `responsive: { size: ['md'], tone: true }`. */
function responsivenessOf(layers: readonly Layer[]): Responsiveness | undefined {
  const declared = layers.flatMap(({ config }) => config.fields.get('responsive')?.() ?? []).filter(Boolean)
  const narrowed = only(declared, 'object')
  const listed = declared.filter((atom) => !is(atom, 'object'))
  const names = [...elementsOf(listed), ...keysOf(narrowed)]
  if (names.length === 0) return undefined
  const widths = narrowed.length > 0 ? lookUp(narrowed, OPAQUE).filter(Boolean) : []
  const isNarrowed = listed.length === 0 && widths.every((atom) => is(atom, 'array'))
  return { variants: exactKeys(names), breakpoints: isNarrowed ? exactKeys(elementsOf(widths)) : undefined }
}

/** All that a recipe can give, with what it inherits. */
export function classesOfRecipe(recipe: Recipe, evaluator: Evaluator): RecipeClasses {
  const { layers, isComplete } = layersOf(recipe)
  const grants = layers
    .flatMap(grantsOf)
    .map((grant) => ({ ...grant, ...classListOf(grant.classes, evaluator) }))
  const words = grants.flatMap((grant) => grant.words)
  const responsiveness = responsivenessOf(layers)
  if (!responsiveness) return { words, responsive: [], isIncomplete: false }

  const { variants, breakpoints } = responsiveness
  const varies = ({ conditions }: Grant): boolean =>
    conditions?.some((name) => variants?.includes(name) ?? true) ?? true
  const wordsIn = (some: typeof grants): string[] =>
    [...new Set(some.flatMap((grant) => grant.words))].filter((word) => !hasHole(word))
  const responsive = [...new Set(grants.map(({ slot }) => slot))].map((slot) => {
    const own = grants.filter((grant) => grant.slot === slot)
    return {
      varying: wordsIn(own.filter(varies)),
      steady: wordsIn(own.filter((grant) => !varies(grant))),
      breakpoints,
    }
  })
  return {
    words,
    responsive: responsive.filter(({ varying }) => varying.length > 0),
    isIncomplete:
      !isComplete || grants.some((grant) => grant.unknowns.length > 0 || grant.words.some(isBareHole)),
  }
}

const isBareHole = (word: string): boolean => shapeOf(word) === HOLE
