// What `windlass/compiler` promises of a compiler. The rest of the core's types stay free to change.

import type { DesignSystem as WholeDesignSystem } from './core/design-system.js'
import type { Diagnostic } from './core/diagnostics/diagnostic.js'
import type { Theme as WholeTheme, Token } from './core/theme/theme.js'
import { type CompilerOptions, createCompiler as createWholeCompiler } from './pipeline/create-compiler.js'

export interface Theme extends Pick<WholeTheme, 'get' | 'names'> {
  /** By variable name, such as `--color-sky-500`. */
  readonly tokens: ReadonlyMap<string, Pick<Token, 'value' | 'options'>>
}

export interface DesignSystem extends Pick<
  WholeDesignSystem,
  'breakpoints' | 'classList' | 'cssFor' | 'sort' | 'suggest' | 'variantList'
> {
  readonly theme: Theme
}

export interface Compiler {
  /** The stylesheet for these classes. It depends on its argument alone; words that are no class are ignored. */
  build(classes: Iterable<string>): string
  readonly designSystem: DesignSystem
  /** Warnings. An error is thrown instead. */
  readonly diagnostics: readonly Diagnostic[]
}

/** Reads a stylesheet and its imports from disk. Rejects with a `WindlassError` for a mistake in them. */
export const createCompiler: (css: string, options?: CompilerOptions) => Promise<Compiler> =
  createWholeCompiler
