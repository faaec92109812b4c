import { diagnose } from '../core/diagnostics/locate.js'
import { compareDiagnostics } from '../extract/session.js'
import { isSilenced } from '../extract/silence.js'
import type { CheckDiagnostic } from './finding.js'
import type { InspectedProject } from './inspect.js'
import { runRules, type Scope } from './run-rules.js'
import { isOnByDefault, type CheckCode, type CheckLevel, type ResolvedSettings } from './settings.js'

/** Runs the rules, and gives settings and comments their say. The command line and the ESLint plugin both call this. */
export function diagnosticsOf(
  inspected: InspectedProject,
  settings: ResolvedSettings,
  scope?: Scope,
): CheckDiagnostic[] {
  const levelOf = (code: string): CheckLevel | undefined => settings.severity[code as CheckCode]
  const isOn = (code: string): boolean => (levelOf(code) ?? (isOnByDefault(code) ? 'on' : 'off')) !== 'off'
  const seen = new Set<string>()
  const found = runRules(inspected, settings, isOn, scope).flatMap(
    ({ at, severity, fix, ...problem }): CheckDiagnostic[] => {
      const file = inspected.file(at.file)
      const key = `${at.offset} ${at.file} ${problem.code} ${at.text}`
      if (seen.has(key) || isSilenced(file, at.offset, problem.code)) return []
      seen.add(key)
      // A class that is computed, or written with escapes, has no characters of its own to mend.
      const isWritten = file.text.startsWith(at.text, at.offset)
      const span = { file, start: at.offset, end: at.offset + (isWritten ? at.text.length : 1) }
      return [
        {
          ...diagnose(severity, problem, span),
          ...(isWritten && { text: at.text }),
          ...(isWritten && fix && { fix }),
        },
      ]
    },
  )
  const others = inspected.diagnostics.filter(({ file }) => !scope || file === scope.file)
  return [...others, ...found]
    .flatMap((diagnostic) => {
      const severity = levelOf(diagnostic.code) ?? diagnostic.severity
      return severity === 'off' ? [] : { ...diagnostic, severity }
    })
    .sort(compareDiagnostics)
}
