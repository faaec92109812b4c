// Runs a recipe's config through the project's own library and through Windlass, and compares the classes.

import * as bundledCva from 'class-variance-authority'
import { importInstalled } from '../project.js'
import type { Props } from './combinations.js'
import { classesIn, describeChange, installedMerge, type MergeMode } from './merging.js'
import type { RecipeSource } from './recipe-source.js'
import { isKnownRecord } from './values.js'

export type RecipeFunction = (
  props: Props,
) => string | undefined | Readonly<Record<string, () => string | undefined>>
type Factory = (...given: unknown[]) => RecipeFunction
type Library = Partial<Record<'cva' | 'tv' | 'compose', Factory>>

/** What a converted recipe needs, to give the classes that it gave before. */
export interface Adjustments {
  /** Variants that get `null` as their default, so that omitting them does not mean `false`. */
  readonly nullDefaults: readonly string[]
  /** Whether it gets `twMerge: false`. */
  readonly joinsOnly: boolean
}

/** The recipe as it is today. `undefined` if its library is not installed. */
export async function makeBefore(
  { factory, form, merging, config = {} }: RecipeSource,
  parents: readonly RecipeFunction[],
  folder: string,
): Promise<RecipeFunction | undefined> {
  const library = await importInstalled<Library>(factory.module.replace('cva/config', 'cva'), folder)
  if (factory.role === 'tv') {
    const isInjected = merging !== undefined && merging.module !== factory.module
    const options = isInjected
      ? { twMerge: await installedMerge(merging, folder) }
      : { twMerge: merging !== undefined, ...(merging?.rules ? { twMergeConfig: merging.rules } : {}) }
    return library?.tv?.({ ...config, extend: parents.length > 1 ? parents : parents[0] }, options)
  }
  // Windlass depends on cva 0.7, and a recipe without parents means the same in 1.0.
  const { base, ...rest } = config
  let joined: RecipeFunction | undefined
  if (form === 'compose') joined = library?.compose?.(...parents)
  else if (parents.length > 0) joined = library?.cva?.({ ...config, composes: parents })
  else if (form === 'config' && library?.cva) joined = library.cva(config)
  else joined = (library?.cva ?? (bundledCva.cva as Factory))(base, rest)
  if (!joined || !merging) return joined
  const merge = await installedMerge(merging, folder)
  const unmerged = joined
  // cva 1.0 keeps a recipe's config on the function, for those that compose it.
  return merge && Object.assign((props: Props) => merge(unmerged(props) as string), unmerged)
}

export function makeAfter(
  { config = {} }: RecipeSource,
  parents: readonly RecipeFunction[],
  { nullDefaults, joinsOnly }: Adjustments,
  { styles }: MergeMode,
): RecipeFunction {
  const nulls = Object.fromEntries(nullDefaults.map((name) => [name, null]))
  const defaultVariants = { ...(config.defaultVariants as Props | undefined), ...nulls }
  return (styles.recipe as Factory)({ ...config, defaultVariants, extend: parents }, { twMerge: !joinsOnly })
}

function classesBySlot(recipe: RecipeFunction, props: Props): Map<string, string | undefined> {
  const result = recipe(props)
  if (!isKnownRecord(result)) return new Map([['', result]])
  return new Map(Object.entries(result).map(([slot, classes]) => [slot, classes()]))
}

const spellProps = (props: Props): string =>
  Object.keys(props).length === 0
    ? 'with no props'
    : `for \`${JSON.stringify(props)
        .replace(/"(\w+)":/g, '$1: ')
        .replace(/,(?=\w+: )/g, ', ')}\``

/** The first combination for which the classes differ, in words. */
export function findDifference(
  before: RecipeFunction,
  after: RecipeFunction,
  combinations: readonly Props[],
  { hasCss }: MergeMode,
): string | undefined {
  const styled = (text: string | undefined): string[] => classesIn(text).filter(hasCss)
  for (const props of combinations) {
    const old = classesBySlot(before, props)
    const now = classesBySlot(after, props)
    if (old.has('') !== now.has('')) return `it would return ${now.has('') ? 'a string' : 'slots'}`
    for (const [slot, classes] of old) {
      if (!now.has(slot)) return `it would have no slot \`${slot}\``
      const change = classes !== now.get(slot) && describeChange(styled(classes), styled(now.get(slot)))
      if (change) return `${spellProps(props)} it would ${change}${slot && ` in \`${slot}\``}`
    }
  }
  return undefined
}
