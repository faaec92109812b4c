import { createStyles } from '../../src/create-styles.js'
import type { DesignSystem } from '../core/design-system.js'
import { oncePer } from '../core/once.js'
import { stylesConfigOf } from '../merge-config/index.js'

/** The classes that `cn` keeps of a list, under a theme. */
export const mergerOf = oncePer((system: DesignSystem) => {
  const { cn } = createStyles(stylesConfigOf(system))
  return (classes: readonly string[]): string[] => cn(classes.join(' ')).split(' ').filter(Boolean)
})
