import type { UtilityArguments } from '../candidate/candidate.js'
import type { CssNode } from '../css/ast.js'
import type { Theme } from '../theme/theme.js'

/** The body of a class's rule. `undefined` means that the utility does not accept the class. */
export type Styles = readonly CssNode[] | undefined

/** Whether a class is used in markup or in `@apply`. */
export type UsedIn = 'markup' | 'apply'

interface Mergeable {
  /**
   * For a preset's utility that means something else than its name does in Tailwind 4: the class group
   * of tailwind-merge that its classes belong to, or a new group that conflicts with no other.
   */
  readonly mergeGroup?: string | undefined
  /** A component such as `prose`, which utilities adjust rather than replace. */
  readonly component?: boolean | undefined
}

/** A whole class name: `flex`. */
export interface StaticUtility extends Mergeable {
  readonly kind: 'static'
  readonly name: string
  /** `className` is the class as written, variants included. */
  styles(theme: Theme, className?: string): Styles
  readonly onlyFor?: UsedIn
  /** With a variant or `!`, it counts only if no other utility has the class. */
  readonly prefersPlain?: boolean
}

/** A root that takes a value: `p` in `p-4`. A negative form is a root of its own: `-m`. */
export interface FunctionalUtility extends Mergeable {
  readonly kind: 'functional'
  readonly name: string
  styles(args: UtilityArguments, theme: Theme): Styles
  /** The values worth listing for a theme; the empty string lists the bare root. */
  listedValues(theme: Theme): readonly string[]
  /** The theme namespaces that its values come from. */
  readonly namespaces?: readonly string[]
  /** For a utility whose values are not tokens: those that the project has added or changed. */
  projectValues?(): readonly string[]
  /** Tried only when no other utility of this name accepts the class. */
  readonly lastResort?: boolean
}

export type Utility = StaticUtility | FunctionalUtility
