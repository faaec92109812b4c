// `windlass/runtime`: the parts that generated modules are made of. A bundle keeps only those in use.

export { bindStyles, type RuntimeConfig, type Styles } from './bind-styles.js'
export { bindCn } from './merge/cn.js'
export { type Merger, withRangeMarkers } from './merge/merge.js'
export { mergerFromRules } from './merge/rules.js'
export { type MergeTable, mergerFromTable } from './merge/table.js'
export { bindRecipe } from './recipe/recipe.js'
