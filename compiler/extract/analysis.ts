import type { Diagnostic } from '../core/diagnostics/diagnostic.js'
import type { ClassTree } from './class-tree.js'
import type { ResponsiveRecipe } from './extraction.js'

/**
 * `computed` adds to the text scan, and `explain` also says how. `precise` replaces the scan, and `inspect` also says
 * where things are.
 */
export type AnalysisMode = 'computed' | 'explain' | 'precise' | 'inspect'

export const readsEveryScript = (mode: AnalysisMode): boolean => mode === 'precise' || mode === 'inspect'

export interface Warning {
  readonly diagnostic: Diagnostic
  /** The words that may get no CSS, such as `bg-◌-500`. */
  readonly shapes: string[]
}

/** What became of one expression, for `extract --why`. */
export interface Explanation {
  readonly file: string
  readonly line: number
  readonly lastLine: number
  readonly column: number
  readonly code: string
  readonly words: string[]
  readonly remarks: string[]
}

/** A word, and where it is written or built. */
export interface Mention {
  readonly text: string
  readonly file: string
  readonly offset: number
}

/** The whole words of a string literal that reaches a class position. */
export interface ClassLiteral {
  readonly words: readonly Mention[]
  /** It is written straight on an element, so no merge sees it. */
  readonly isUnmerged: boolean
}

/** The name of a recipe that a `"use client"` module exports. */
export interface ClientRecipe extends Mention {
  /** Whether a script without the directive imports it. */
  readonly mayRunOnServer: boolean
}

/** Each attribute's possible values, with `null` for none. `null` in place of the list means any. */
export type Attributes = Readonly<Record<string, readonly (string | null)[] | null>>

export interface ChildElement {
  /** `null` for a component of a package, which may set more attributes than it is given. */
  readonly tag: string | null
  readonly attributes: Attributes
  readonly children: readonly ChildElement[]
}

export interface Ancestor extends Omit<ChildElement, 'children'> {
  readonly classes: ClassTree
}

export interface RenderedElement extends Ancestor, ChildElement {
  readonly ancestors: readonly Ancestor[]
}

/** The classes that one JSX attribute passes, and the elements that they end up on. */
export interface Override {
  /** The tag as written, if it is a component of the project. */
  readonly component: string | null
  readonly words: readonly Mention[]
  readonly elements: readonly RenderedElement[]
  /** Where the strings are that the elements' classes come from. */
  readonly literals: readonly (readonly [file: string, start: number, end: number])[]
}

export interface Inspection {
  readonly mentions: Mention[]
  readonly classLiterals: ClassLiteral[]
  /** Words that are put together from pieces and then reach a class position. */
  readonly computedClasses: Mention[]
  /** Classes that a responsive prop switches on and off. */
  readonly varyingClasses: Mention[]
  readonly clientRecipes: ClientRecipe[]
  readonly overrides: Override[]
}

/** What the evaluator finds in one script. Plain data, so that it can be cached. */
export interface Analysis {
  readonly classes: string[]
  readonly responsive: ResponsiveRecipe[]
  readonly warnings: Warning[]
  readonly explanations?: Explanation[]
  readonly inspection?: Inspection
}
