import { resolve } from 'node:path'
import { diagnosticsOf } from './diagnostics.js'
import type { CheckDiagnostic } from './finding.js'
import { inspectProject, type InspectOptions } from './inspect.js'
import { resolveSettings, type CheckSettings } from './settings.js'

export interface CheckOptions extends InspectOptions, CheckSettings {}

export interface CheckResult {
  /** In order of place. The check has failed if any is an error. */
  readonly diagnostics: CheckDiagnostic[]
  /** The files that were checked. */
  readonly files: string[]
}

/** Looks for classes that will not do what they seem to. docs/check.md lists the rules. */
export async function check(options: CheckOptions = {}): Promise<CheckResult> {
  const settings = resolveSettings(resolve(options.cwd ?? '.'), options)
  const inspected = await inspectProject(options)
  return { diagnostics: diagnosticsOf(inspected, settings), files: inspected.extraction.files }
}
