import type { CheckDiagnostic } from '../../check/finding.js'
import type { CheckCode } from '../../check/settings.js'

/** Under `settings.windlass` in the linter's config. Paths start from the project's folder. */
export interface PluginSettings {
  /** The project's folder. By default, the nearest one with a package.json. */
  readonly cwd?: string
  /** The stylesheet. By default, the project's main one. */
  readonly input?: string
  readonly config?: string
}

export interface Request {
  readonly project: PluginSettings
  readonly file: string
  readonly text: string
  readonly codes: readonly CheckCode[]
}

export type Reply = { readonly diagnostics: readonly CheckDiagnostic[] } | { readonly failure: string }
