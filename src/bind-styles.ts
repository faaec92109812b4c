import { type Config, createTailwindMerge } from 'tailwind-merge'
import { bindCn, type Cn } from './merge/cn.js'
import { createMerger, type MergerOptions } from './merge/merge.js'
import type { RecipeFactory } from './recipe/config-types.js'
import { bindRecipe } from './recipe/recipe.js'

export interface Styles<Breakpoint extends string> {
  readonly cn: Cn
  readonly recipe: RecipeFactory<Breakpoint>
}

export interface RuntimeConfig<Breakpoint extends string> extends MergerOptions<Breakpoint> {
  /** A whole tailwind-merge config. It is asked for at the first merge. */
  readonly mergeConfig: () => Config<string, string>
}

/** `cn` and `recipe` for a whole tailwind-merge config. Instances share no state. */
export function bindStyles<const Breakpoint extends string>({
  breakpoints,
  prefix,
  mergeConfig,
}: RuntimeConfig<Breakpoint>): Styles<Breakpoint> {
  const merger = createMerger(createTailwindMerge(mergeConfig), { breakpoints, prefix })
  return { cn: bindCn(merger), recipe: bindRecipe(merger) }
}
