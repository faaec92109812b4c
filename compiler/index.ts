export type { Breakpoint } from './core/design-system.js'
export type { Diagnostic, Severity } from './core/diagnostics/diagnostic.js'
export { WindlassError } from './core/diagnostics/error.js'
export { formatDiagnostic } from './core/diagnostics/format.js'
export type { CompilerOptions } from './pipeline/create-compiler.js'
export { type Compiler, createCompiler, type DesignSystem, type Theme } from './public-compiler.js'
export { build } from './pipeline/build.js'
export type { BuildOptions, BuildResult } from './pipeline/session.js'
export { type SortOptions, sortClasses } from './sort-classes.js'
export {
  type Conversion,
  type ConversionNote,
  convert,
  type ConvertedRule,
  type ConvertOptions,
  type Skipped,
} from './convert/index.js'
export * from './check/index.js'
