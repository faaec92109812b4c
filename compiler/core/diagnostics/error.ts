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

/** Runs `work`, and gives this place to any error of ours that it throws without one. */
export function at<Result>(span: SourceSpan | undefined, work: () => Result): Result {
  try {
    return work()
  } catch (error) {
    throw placed(error, span)
  }
}

export function placed(error: unknown, span: SourceSpan | undefined): unknown {
  const unplaced = error instanceof WindlassError && error.diagnostic.file === undefined
  return unplaced && span ? new WindlassError(error.diagnostic, span) : error
}
