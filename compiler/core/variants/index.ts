import type { Theme } from '../theme/theme.js'
import { hasVariant, inVariant, markerVariant, notVariant } from './compound.js'
import { functionalVariants } from './functional.js'
import { environmentVariants, preferenceVariants } from './media.js'
import { childVariants, pseudoElementVariants, stateVariants } from './pseudo.js'
import { VariantRegistry } from './registry.js'
import { addWidthVariants } from './widths.js'

/** The built-in variants, in cascade order: a later one overrides an earlier one. */
export function createVariants(theme: Theme): VariantRegistry {
  const variants = new VariantRegistry()
  const beforeWidths = [
    ...childVariants,
    notVariant,
    markerVariant('group', ' ', theme),
    markerVariant('peer', ' ~ ', theme),
    ...pseudoElementVariants,
    ...stateVariants,
    inVariant,
    hasVariant,
    ...functionalVariants,
    ...preferenceVariants,
  ]
  for (const variant of beforeWidths) variants.add(variant)
  addWidthVariants(variants, theme)
  for (const variant of environmentVariants) variants.add(variant)
  return variants
}
