import type { Candidate } from './candidate/candidate.js'
import type { ClassSyntax } from './candidate/syntax.js'
import type { CssNode } from './css/ast.js'
import type { Breakpoint } from './theme/breakpoints.js'
import type { Theme } from './theme/theme.js'
import type { UtilityRegistry } from './utilities/registry.js'

export type { Breakpoint }

/** Everything that a stylesheet says about what classes mean. */
export interface DesignSystem {
  readonly theme: Theme
  readonly syntax: ClassSyntax
  readonly utilities: UtilityRegistry
  /** `undefined` when the text is not shaped like a class, or names an unknown variant or root. */
  parse(className: string): Candidate | undefined
  /** The class's rules with variants nested inside them (`.a { &:hover { … } }`); empty if it has none. */
  rulesFor(className: string): readonly CssNode[]
  /** The same as text, without `@property` rules. */
  cssFor(className: string): string | undefined
  /** Every listed class, unprefixed and without variants or modifiers. Open forms such as `p-17` are not listed. */
  classList(): readonly string[]
  /** Every listed variant: `hover`, `md`, `group-focus`. */
  variantList(): readonly string[]
  /** Each overrides the one before it: narrowest first, unless they are maximums. */
  breakpoints(): readonly Breakpoint[]
  /** Classes without CSS first, as given, then the rest in cascade order. */
  sort(classes: readonly string[]): string[]
  /** A class with CSS that an unknown class may have been meant as. */
  suggest(className: string): string | undefined
}
