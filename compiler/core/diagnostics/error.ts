import type { Diagnostic, Problem, SourceSpan } from './diagnostic.js'
import { formatDiagnostic } from './format.js'
import { diagnose } from './locate.js'

/** A mistake in the user's input. Shells print its diagnostic and no stack trace. */
export class WindlassError extends Error {
  override readonly name = 'WindlassError'
  readonly diagnostic: Diagnostic

  constructor(problem: Problem | Diagnostic, span?: SourceSpan) {
    const diagnostic = diagnose('error', problem, span)
    super(formatDiagnostic(diagnostic))
    this.diagnostic = diagnostic
  }
}

export function messageOf(error: unknown): string {
  return error instanceof Error ? error.message : String(error)
}
