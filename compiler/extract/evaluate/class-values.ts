import { spend } from '../budget.js'
import type { Link } from '../program/export-table.js'
import { CLASS_LIST_FUNCTIONS, RECIPE_FUNCTIONS } from '../shape/names.js'
import { wordsOf } from '../shape/shape.js'
import type { Evaluator } from './evaluator.js'
import { allItems, valuesOf } from './members.js'
import { is, isUnknown, type Atom, type Unknown, type Value } from './value.js'

export type ClassFunction = 'list' | 'recipe'

const LIST_PACKAGES = /^(?:clsx|classnames|cn|tailwind-merge)(?:\/|$)/
/** These return class functions, or an object of them. */
const FACTORIES = new Map([
  ['createStyles', '*'],
  ['bindCn', 'cn'],
  ['bindRecipe', 'recipe'],
  ['defineConfig', '*'],
  ['createTV', 'tv'],
  ['extendTailwindMerge', 'twMerge'],
  ['createTailwindMerge', 'twMerge'],
])

export function classFunctionNamed(name: string | undefined): ClassFunction | undefined {
  if (CLASS_LIST_FUNCTIONS.includes(name ?? '')) return 'list'
  return RECIPE_FUNCTIONS.includes(name ?? '') ? 'recipe' : undefined
}

/** What an import from a package is, whatever name it was given. */
export function classFunctionOf({ specifier, name }: Link): ClassFunction | undefined {
  const isWhole = name === 'default' || name === '*'
  return isWhole && LIST_PACKAGES.test(specifier) ? 'list' : classFunctionNamed(name)
}

/** What `createStyles(config)` and its like return. */
export function productOf({ specifier, name }: Link): Link | undefined {
  const product = FACTORIES.get(name)
  return product === undefined ? undefined : { specifier, name: product }
}

export interface ClassList {
  /** Words, which may have holes. */
  readonly words: string[]
  /** The parts that are wholly unknown, such as a forwarded `className`. */
  readonly unknowns: Unknown[]
}

/** Reads a value as clsx does. With `objects: 'values'`, an object maps slots to classes instead. */
export function classListOf(
  value: Value,
  evaluator: Evaluator,
  objects: 'keys' | 'values' = 'keys',
): ClassList {
  const words = new Set<string>()
  const unknowns: Unknown[] = []
  const atoms = new Set<Atom>(value)
  for (const atom of atoms) {
    let inner: Value = []
    if (typeof atom === 'string') for (const word of wordsOf(atom)) words.add(word)
    else if (isUnknown(atom)) unknowns.push(atom)
    // A recursive type or function can make up nested arrays without end.
    else if (!spend(20)) break
    else if (is(atom, 'array')) inner = allItems(atom)
    else if (is(atom, 'object')) inner = objects === 'keys' ? [...atom.fields.keys()] : valuesOf(atom)
    // `className={({ isActive }) => …}`
    else if (is(atom, 'function')) inner = evaluator.resultOf(atom.node, atom.frame)
    for (const part of inner) atoms.add(part)
  }
  return { words: [...words], unknowns }
}
