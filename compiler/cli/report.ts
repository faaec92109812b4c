import type { Diagnostic } from '../core/diagnostics/diagnostic.js'
import { formatDiagnostic } from '../core/diagnostics/format.js'
import { showPath } from '../io/show-path.js'
import { say, usesColor } from './terminal.js'

/** Prints diagnostics to stderr, with paths from the working directory. */
export function report(diagnostics: readonly Diagnostic[]): void {
  for (const diagnostic of diagnostics)
    say(`${formatDiagnostic(diagnostic, { color: usesColor(), showPath })}\n`)
}
