import { getDefaultConfig } from 'tailwind-merge'
import type { Cn } from './merge/cn.js'
import { DEFAULT_BREAKPOINTS } from './ranges.js'
import type { RecipeFactory } from './recipe/config-types.js'
import type { Breakpoint } from './recipe/types.js'
import { bindStyles } from './runtime.js'

export { type ClassValue, clsx as cx } from 'clsx'
export { createStyles, type StylesConfig } from './create-styles.js'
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
export type { Styles } from './runtime.js'

// Not `createStyles`, whose support for custom themes the default one can leave out of a bundle.
const styles = /* @__PURE__ */ bindStyles({ breakpoints: DEFAULT_BREAKPOINTS, mergeConfig: getDefaultConfig })

/** Joins classes as clsx does and resolves conflicts: `cn('p-2', wide && 'p-4')`. The last one wins. */
export const cn: Cn = styles.cn

/** Turns base classes, variants and slots into a function from props to merged classes. */
export const recipe: RecipeFactory<Breakpoint> = styles.recipe as RecipeFactory<Breakpoint>
