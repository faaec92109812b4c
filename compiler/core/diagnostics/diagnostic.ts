export interface SourceFile {
  readonly path: string
  readonly text: string
}

/** A range of a file, in UTF-16 offsets. */
export interface SourceSpan {
  readonly file: SourceFile
  readonly start: number
  readonly end: number
}

export type Severity = 'error' | 'warning'

/** What went wrong, before it has a place. */
export interface Problem {
  /** Stable and kebab-case, such as `unknown-class`. */
  readonly code: string
  readonly message: string
  /** The way out. */
  readonly hint?: string
}

/** Plain data, so it can be cached and printed as JSON. Lines and columns count from 1. */
export interface Diagnostic extends Problem {
  readonly severity: Severity
  readonly file?: string
  readonly line?: number
  readonly column?: number
  readonly frame?: string
}

export interface Position {
  readonly line: number
  readonly column: number
}

/** Told of a problem that does not stop the build. */
export type Warn = (problem: Problem, span: SourceSpan | undefined) => void
