import { dirname, relative } from 'node:path'
import { WindlassError } from '../core/diagnostics/error.js'
import { compareText } from '../core/text/compare.js'
import { digestOf } from '../io/cache-file.js'
import { statIfPresent, toSlashes } from '../io/files.js'
import { isRecord, readJsonObject } from '../io/json.js'
import { writeAtomic } from '../io/write-atomic.js'
import type { CheckDiagnostic } from './finding.js'

/**
 * For each `file code class`, a digest of each line that has that finding. Only their number counts. The digests say
 * which finding is the new one when there is one more.
 */
type Findings = Map<string, string[]>

const VERSION = 1

/** The class is a digest, so that a build which scans the baseline finds none in it. */
function keyOf({ file, code, text, message }: CheckDiagnostic, folder: string): string {
  const subject = text ?? /`([^`]*)`/.exec(message)?.[1] ?? ''
  return `${file === undefined ? '' : toSlashes(relative(folder, file))} ${code} ${digestOf(subject).slice(0, 8)}`
}

const lineOf = ({ frame = '' }: CheckDiagnostic): string =>
  digestOf(/^>[^|]*\|(.*)/m.exec(frame)?.[1]?.trim() ?? '').slice(0, 6)

function refuse(path: string, message: string, hint: string): never {
  throw new WindlassError({ severity: 'error', code: 'invalid-baseline', message, hint, file: path })
}

function readBaseline(path: string): Findings {
  const { version, findings } = readJsonObject(path) ?? {}
  if (typeof version === 'number' && version > VERSION)
    refuse(path, `This baseline has version ${version}, which a later Windlass wrote.`, 'Update Windlass.')
  const entries = version === VERSION && isRecord(findings) ? Object.entries(findings) : undefined
  if (!entries?.every(([, lines]) => Array.isArray(lines)))
    refuse(
      path,
      'This file is not a baseline.',
      'Restore it, or delete it and run `check` with `--update-baseline`.',
    )
  return new Map(entries.map(([key, lines]) => [key, (lines as unknown[]).map(String)]))
}

function writeBaseline(path: string, findings: Findings): void {
  const lines = [...findings]
    .sort(([a], [b]) => compareText(a, b))
    .map(([key, digests]) => `    ${JSON.stringify(key)}: ${JSON.stringify(digests.toSorted())}`)
  writeAtomic(path, `{\n  "version": ${VERSION},\n  "findings": {\n${lines.join(',\n')}\n  }\n}\n`)
}

/** Returns the findings that the baseline does not hold. An update creates it, and from then on only takes from it. */
export function applyBaseline(
  diagnostics: readonly CheckDiagnostic[],
  path: string,
  update: boolean,
): CheckDiagnostic[] {
  const isNew = !statIfPresent(path)
  if (isNew && !update) refuse(path, 'There is no such baseline.', 'Create it with `--update-baseline`.')
  const allowed: Findings = isNew ? new Map<string, string[]>() : readBaseline(path)
  const held: Findings = new Map()
  const isHeld = (diagnostic: CheckDiagnostic, needsSameLine: boolean): boolean => {
    const [key, line] = [keyOf(diagnostic, dirname(path)), lineOf(diagnostic)]
    const lines = allowed.get(key) ?? []
    const index = needsSameLine ? lines.indexOf(line) : lines.length - 1
    if (index < 0 && !isNew) return false
    lines.splice(index, 1)
    held.set(key, [...(held.get(key) ?? []), line])
    return true
  }
  const left = diagnostics.filter((one) => !isHeld(one, true)).filter((one) => !isHeld(one, false))
  if (update) writeBaseline(path, held)
  return left
}
