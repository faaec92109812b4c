import { alignment } from './families/alignment.js'
import { backgrounds } from './families/backgrounds.js'
import { blending } from './families/blending.js'
import { borders } from './families/borders.js'
import { filters } from './families/filters.js'
import { flexbox } from './families/flexbox.js'
import { fonts } from './families/fonts.js'
import { gradients } from './families/gradients.js'
import { grid } from './families/grid.js'
import { interactivity } from './families/interactivity.js'
import { layout } from './families/layout.js'
import { legacy } from './families/legacy.js'
import { masks } from './families/masks.js'
import { position } from './families/position.js'
import { scrolling } from './families/scrolling.js'
import { shadows } from './families/shadows.js'
import { sizing } from './families/sizing.js'
import { spacing } from './families/spacing.js'
import { svg } from './families/svg.js'
import { tables } from './families/tables.js'
import { text } from './families/text.js'
import { transforms } from './families/transforms.js'
import { transitions } from './families/transitions.js'
import type { Utility } from './utility.js'

export const builtInUtilities: readonly Utility[] = [
  layout,
  position,
  spacing,
  sizing,
  flexbox,
  grid,
  alignment,
  tables,
  fonts,
  text,
  backgrounds,
  gradients,
  masks,
  borders,
  shadows,
  blending,
  filters,
  transforms,
  transitions,
  interactivity,
  scrolling,
  svg,
  legacy,
].flat()
