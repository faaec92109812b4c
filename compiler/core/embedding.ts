import type { CssNode } from './css/ast.js'
import type { Diagnostic } from './diagnostics/diagnostic.js'
import type { Dialect } from './dialect.js'
import type { Directives } from './directives/read-directives.js'
import type { CompiledRule } from './output/layout.js'

export interface EmbeddedStylesheet {
  /** With `@apply` and `@variant` expanded. */
  readonly nodes: readonly CssNode[]
  readonly dialect: Dialect
  readonly directives: Directives
  /** Whether a `@theme` or a JS config is in play. Plain CSS has neither. */
  readonly hasTheme: boolean
  /** A CSS module or a component's `<style>`. */
  readonly isLocal: boolean
}

export interface EmbeddedBuild {
  readonly rules: readonly CompiledRule[]
  /** The variables that source files name. */
  readonly mentionedVariables: readonly string[]
}

export interface ScopeRewriter {
  readonly diagnostics: readonly Diagnostic[]
  /** The last step of a build. It also takes over the fallbacks for `@property`. */
  finish(nodes: readonly CssNode[], build: EmbeddedBuild): readonly CssNode[]
}

/** Makes a stylesheet fit into someone else's page. `scope/` does so, and loads only when it is asked for. */
export type Embed = (stylesheet: EmbeddedStylesheet) => ScopeRewriter
