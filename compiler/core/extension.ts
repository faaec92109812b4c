import type { CssNode } from './css/ast.js'
import type { Diagnostic, SourceSpan } from './diagnostics/diagnostic.js'
import type { Dialect } from './dialect.js'
import type { Directives } from './directives/read-directives.js'

/**
 * Turns the `@apply`, `@variant` and theme functions of a rule's body into plain CSS, on first use.
 * `name` is how the message of a cycle shows the definition.
 */
export type Expand = (name: string, nodes: readonly CssNode[], span?: SourceSpan) => () => readonly CssNode[]

/** What a JS config and its plugins add to a stylesheet. */
export interface Extension {
  readonly dialect: Dialect
  /** Adds utilities and variants to the dialect, before the stylesheet adds its own. */
  define(expand: Expand): void
  /** Runs once everything is defined, and gives the warnings. */
  complete(): readonly Diagnostic[]
}

/** Runs between reading a stylesheet and compiling it, and may change what was read. */
export type Extend = (directives: Directives) => Promise<Extension | undefined>
