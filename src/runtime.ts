// `windlass/runtime`: the runtime without tailwind-merge's default config, for generated modules.

import { type Config, createTailwindMerge } from 'tailwind-merge'
import { createCache } from './cache.js'
import { type Cn, createCn } from './merge/cn.js'
import { withRanges } from './merge/merge.js'
import { createRanges } from './ranges.js'
import { createRecipe } from './recipe/recipe.js'
import type { RecipeFactory } from './recipe/config-types.js'

export interface Styles<Breakpoint extends string> {
  readonly cn: Cn
  readonly recipe: RecipeFactory<Breakpoint>
}

export interface RuntimeConfig<Breakpoint extends string> {
  /** Narrowest first. */
  readonly breakpoints: readonly Breakpoint[]
  /** The `ui` of `prefix(ui)`. */
  readonly prefix?: string | undefined
  /** A whole tailwind-merge config. It is asked for at the first merge. */
  readonly mergeConfig: () => Config<string, string>
}

/** `cn` and `recipe` for a whole merge config. They share one bounded cache, and nothing with others. */
export function bindStyles<const Breakpoint extends string>({
  breakpoints,
  prefix,
  mergeConfig,
}: RuntimeConfig<Breakpoint>): Styles<Breakpoint> {
  const cache = createCache()
  const ranges = createRanges(breakpoints, prefix)
  const merge = withRanges(createTailwindMerge(mergeConfig), ranges)
  return {
    cn: createCn(merge, cache),
    recipe: (first, second) => createRecipe({ cache, merge, ranges }, first, second) as never,
  }
}
