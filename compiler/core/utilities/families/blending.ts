import { opacities } from '../builders/bare.js'
import { OPACITY_STEPS } from '../builders/scales.js'
import { keywordUtilities } from '../builders/static.js'
import { valueUtilities } from '../builders/value.js'
import type { Utility } from '../utility.js'

export const BLEND_MODES = `normal multiply screen overlay darken lighten color-dodge color-burn hard-light
  soft-light difference exclusion hue saturation color luminosity`

export const blending: readonly Utility[] = [
  ...valueUtilities('opacity', {
    sets: 'opacity',
    namespaces: ['--opacity'],
    bare: opacities,
    listed: OPACITY_STEPS,
  }),
  ...keywordUtilities('mix-blend', 'mix-blend-mode', BLEND_MODES, 'plus-darker plus-lighter'),
  ...keywordUtilities('bg-blend', 'background-blend-mode', BLEND_MODES),
]
