import { isAbsolute, relative } from 'node:path'
import type { Diagnostic } from '../core/diagnostics/diagnostic.js'
import { formatDiagnostic } from '../core/diagnostics/format.js'

/** Prints diagnostics to stderr, with paths from the working directory. */
export function report(diagnostics: readonly Diagnostic[]): void {
  const color = process.stderr.isTTY && !process.env.NO_COLOR
  const showPath = (path: string): string => (isAbsolute(path) ? relative('.', path) : path)
  for (const diagnostic of diagnostics)
    process.stderr.write(`${formatDiagnostic(diagnostic, { color, showPath })}\n\n`)
}
