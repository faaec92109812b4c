import { twMerge } from 'tailwind-merge'
import { bindCn, type Cn } from './merge/cn.js'
import { createMerger } from './merge/merge.js'
import { DEFAULT_BREAKPOINTS } from './ranges.js'
import type { RecipeFactory } from './recipe/config-types.js'
import { bindRecipe } from './recipe/recipe.js'
import type { Breakpoint } from './recipe/types.js'

export * from './common-exports.js'
export type { Cn } from './merge/cn.js'
export type { RecipeFactory } from './recipe/config-types.js'
export type {
  AnyRecipe,
  Breakpoint,
  ClassProps,
  Recipe,
  Register,
  Responsive,
  SlotFunctions,
  SlotNames,
  VariantProps,
  VariantSchema,
} from './recipe/types.js'

// Each is a call of its own, so that a bundler can leave out the one that an app does not import.
const merger = /* @__PURE__ */ createMerger(twMerge, { breakpoints: DEFAULT_BREAKPOINTS })

/** Joins classes as clsx does and resolves conflicts: `cn('p-2', wide && 'p-4')`. The last one wins. */
export const cn: Cn = /* @__PURE__ */ bindCn(merger)

/** Turns base classes, variants and slots into a function from props to merged classes. */
export const recipe: RecipeFactory<Breakpoint> = /* @__PURE__ */ bindRecipe(merger)
