import { type ClassSyntax, standardSyntax } from './candidate/syntax.js'
import { type Layout, standardLayout } from './output/layout.js'
import { type Breakpoint, breakpointsOf } from './theme/breakpoints.js'
import type { Theme } from './theme/theme.js'
import { builtInUtilities } from './utilities/index.js'
import { UtilityRegistry } from './utilities/registry.js'
import { createVariants } from './variants/index.js'
import type { VariantRegistry } from './variants/registry.js'

/** Everything that gives classes their meaning. A preset such as Tailwind 3 mode brings its own parts. */
export interface Dialect {
  readonly theme: Theme
  readonly syntax: ClassSyntax
  readonly utilities: UtilityRegistry
  readonly variants: VariantRegistry
  /** Those that responsive props can name, each overriding the one before it. */
  readonly breakpoints: readonly Breakpoint[]
  readonly layout: Layout
}

/** The language of Tailwind 4. */
export function standardDialect(theme: Theme, variants = createVariants(theme)): Dialect {
  return {
    theme,
    syntax: standardSyntax(theme),
    utilities: new UtilityRegistry(builtInUtilities),
    variants,
    breakpoints: breakpointsOf(theme),
    layout: standardLayout(theme, variants),
  }
}
