import { createTailwindMerge, twMerge } from 'tailwind-merge'
import type { StylesConfig } from '../../src/create-styles.js'
import { createMergeConfig } from '../../src/merge/config.js'
import type { Merge } from '../../src/merge/merge.js'
import { createRanges, DEFAULT_BREAKPOINTS, markRange, type Ranges } from '../../src/ranges.js'
import type { DesignSystem } from '../core/design-system.js'
import type { ResponsiveRecipe } from '../extract/extraction.js'
import { stylesConfigOf } from './styles-config.js'

type RecipeClasses = Pick<ResponsiveRecipe, 'varying' | 'steady' | 'breakpoints'>

/**
 * The classes that can differ between widths. A steady class is one of them when another of them can
 * displace it: it then goes at some widths only, and so may what it displaces in turn.
 */
function changingClasses({ varying, steady }: RecipeClasses, merges: readonly Merge[]): Set<string> {
  const changing = new Set(varying)
  // A set's iteration also visits what is added on the way.
  for (const later of changing) {
    for (const earlier of steady) {
      if (!changing.has(earlier) && merges.some((merge) => merge(`${earlier} ${later}`) === later))
        changing.add(earlier)
    }
  }
  return changing
}

/** Every marked form of a class that a recipe with these breakpoints can return. */
function markedForms(className: string, ranges: Ranges, narrowed: readonly string[] | undefined): string[] {
  const { widths } = ranges
  const cuts = [...widths.keys()].filter(
    (index) => index === 0 || (narrowed?.includes(widths[index] ?? '') ?? true),
  )
  const ends = [...cuts, widths.length]
  return cuts.flatMap((from) =>
    ends.flatMap((to) => (to > from ? markRange(ranges, className, from, to) : [])),
  )
}

/**
 * The range-marked classes that responsive props can put on a page. `config` is the result of
 * `stylesConfigOf`, for a caller that keeps it between builds.
 */
export function responsiveClasses(
  recipes: readonly RecipeClasses[],
  system: DesignSystem,
  config?: StylesConfig,
): string[] {
  if (recipes.length === 0) return []
  const { breakpoints = [], ...rules } = config ?? stylesConfigOf(system)
  // A plain import of `windlass` that no plugin has replaced follows the default theme, so serve that too.
  const merges = [createTailwindMerge(() => createMergeConfig(rules)), twMerge]
  const defaults = DEFAULT_BREAKPOINTS.filter((name) => breakpoints.includes(name))
  const allRanges = [breakpoints, defaults].map((names) => createRanges(names, rules.prefix))
  const marked = recipes.flatMap((recipe) =>
    [...changingClasses(recipe, merges)]
      .filter((className) => system.rulesFor(className).length > 0)
      .flatMap((className) =>
        allRanges
          .flatMap((ranges) => markedForms(className, ranges, recipe.breakpoints))
          .filter((form) => form !== className),
      ),
  )
  return [...new Set(marked)]
}
