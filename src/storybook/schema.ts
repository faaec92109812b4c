import type { AnyRecipe } from '../recipe/types.js'

/** Stories are often untyped, and passing the component instead of its recipe is an easy slip. */
export function schemaOf(recipe: AnyRecipe | undefined): AnyRecipe['schema'] {
  if (typeof recipe === 'function' && recipe.schema) return recipe.schema
  throw new TypeError(
    '[windlass] Expected a recipe: pass what `recipe()` returned, not a component or a config.',
  )
}
