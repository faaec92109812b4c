import type { Problem, Severity } from '../core/diagnostics/diagnostic.js'
import type { Mention } from '../extract/analysis.js'
import type { CheckCode } from './settings.js'

/** What a rule reports, before settings and comments have their say. */
export interface Finding extends Problem {
  readonly code: CheckCode
  readonly severity: Severity
  readonly at: Mention
}
