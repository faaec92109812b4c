import { createStyles } from './create-styles.js'
import type { Cn } from './merge/cn.js'
import type { RecipeFactory } from './recipe/config-types.js'
import type { Breakpoint } from './recipe/types.js'

export type { ClassValue } from 'clsx'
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

const styles = /* @__PURE__ */ createStyles<Breakpoint>()

/** Joins classes as clsx does and resolves conflicts: `cn('p-2', wide && 'p-4')`. The last one wins. */
export const cn: Cn = styles.cn

/** Turns base classes, variants and slots into a function from props to merged classes. */
export const recipe: RecipeFactory<Breakpoint> = styles.recipe
