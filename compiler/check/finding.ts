import type { Diagnostic, Problem, Severity } from '../core/diagnostics/diagnostic.js'
import type { Mention } from '../extract/analysis.js'
import type { CheckCode } from './settings.js'

/** Replaces the text between two UTF-16 offsets of a file, not counting a byte-order mark. */
export interface Edit {
  readonly start: number
  readonly end: number
  readonly text: string
}

export interface Fix {
  /** Such as: Write `h-px`. */
  readonly description: string
  readonly edits: readonly Edit[]
  /** It cannot change the page, or only mends a class that did nothing. Any other fix is a suggestion. */
  readonly isSure: boolean
}

/** What a rule reports, before settings and comments have their say. */
export interface Finding extends Problem {
  readonly code: CheckCode
  readonly severity: Severity
  readonly at: Mention
  readonly fix?: Fix | undefined
}

export interface CheckDiagnostic extends Diagnostic {
  /** The class that it is about, as written at its place. */
  readonly text?: string
  readonly fix?: Fix
}

export const replacing = ({ text: old, offset }: Mention, text: string): Edit => ({
  start: offset,
  end: offset + old.length,
  text,
})

export const rewrite = (at: Mention, text: string, isSure: boolean): Fix => ({
  description: `Write \`${text}\``,
  edits: [replacing(at, text)],
  isSure,
})
