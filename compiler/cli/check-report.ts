import type { CheckDiagnostic } from '../check/finding.js'
import type { Severity } from '../core/diagnostics/diagnostic.js'
import { showPath } from '../io/show-path.js'
import { report } from './report.js'
import { counted, say } from './terminal.js'

/** Warnings that seldom mean a broken page. Many of them must not bury those that do. */
interface MinorKind {
  readonly includes: (diagnostic: CheckDiagnostic) => boolean
  readonly advice: string
  readonly mostLines: number
}

const MINOR_KINDS: readonly MinorKind[] = [
  {
    includes: ({ code, fix }) => code === 'unknown-class' && !fix,
    advice:
      'Remove each, or list it under `ignore` in the settings of `check` if its CSS comes from elsewhere.',
    mostLines: Infinity,
  },
  {
    includes: ({ code }) => code === 'non-canonical-class',
    advice: '`--fix` rewrites those that no merge, selector or theme could tell apart.',
    mostLines: 10,
  },
]
/** Up to this many of a minor kind are printed like any other finding. */
const FEW = 5

/** One line for each message, at its first place, the commonest first. */
function printBriefly(diagnostics: readonly CheckDiagnostic[], { advice, mostLines }: MinorKind): void {
  const byMessage = new Map<string, { place: string; count: number }>()
  for (const { message, file = '', line, column } of diagnostics) {
    const entry = byMessage.get(message) ?? { place: `${showPath(file)}:${line}:${column}`, count: 0 }
    byMessage.set(message, { ...entry, count: entry.count + 1 })
  }
  const rows = [...byMessage].sort(([, a], [, b]) => b.count - a.count)
  say(`${counted(diagnostics.length, 'warning')} of ${diagnostics[0]?.code}:`)
  for (const [message, { place, count }] of rows.slice(0, mostLines))
    say(`  ${place} ${message}${count > 1 ? ` (${count} places)` : ''}`)
  const hidden = rows.slice(mostLines).reduce((sum, [, { count }]) => sum + count, 0)
  say(`  ${hidden > 0 ? `And ${hidden} more. ` : ''}${advice} \`--json\` lists every place.\n`)
}

export function printForReading(diagnostics: readonly CheckDiagnostic[], files: number): void {
  const crowds = MINOR_KINDS.map(
    (kind) => [diagnostics.filter((one) => one.severity === 'warning' && kind.includes(one)), kind] as const,
  ).filter(([members]) => members.length > FEW)
  const brief = new Set(crowds.flatMap(([members]) => members))
  report(diagnostics.filter((one) => !brief.has(one)))
  for (const [members, kind] of crowds) printBriefly(members, kind)

  const tally = (level: Severity): string =>
    counted(diagnostics.filter(({ severity }) => severity === level).length, level)
  const outcome = diagnostics.length === 0 ? 'no problems' : `${tally('error')}, ${tally('warning')}`
  const fixable = diagnostics.filter(({ fix }) => fix?.isSure).length
  say(`Checked ${counted(files, 'file')}: ${outcome}.${fixable > 0 ? ` \`--fix\` mends ${fixable}.` : ''}`)
}
