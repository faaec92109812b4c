// What `windlass migrate` prints for a person to read.

import { structuredPatch } from 'diff'
import type { Diagnostic } from '../../core/diagnostics/diagnostic.js'
import { showPath } from '../../io/show-path.js'
import type { RecipeSummary } from '../../migrate/code/recipes.js'
import type { StylesheetComparison } from '../../migrate/css/builds.js'
import type { RuleDifference } from '../../migrate/css/compare.js'
import type { FileChange, Note, NoteKind } from '../../migrate/draft.js'
import { counted, paint } from '../terminal.js'

const SHOWN_RULES = 15
const NOTE_TITLES: Record<NoteKind, string> = {
  kept: 'Kept as it was:',
  differs: 'May look different:',
  skipped: 'Not checked:',
  todo: 'Left to do by hand:',
}

const bold = (text: string): string => paint('bold', text, process.stdout)
/** Control characters in a user's file must not drive the terminal. */
export const printable = (text: string): string =>
  text.replace(/\r(?=\n|$)|\ufeff/g, '').replace(/[^\P{Cc}\n\t]/gu, '?')

function groupBy<Item>(items: readonly Item[], keyOf: (item: Item) => string): [string, Item[]][] {
  return [...new Set(items.map(keyOf))].map((key) => [key, items.filter((item) => keyOf(item) === key)])
}

export function diffOf({ path, before, after }: FileChange): string {
  const { hunks } = structuredPatch('', '', before ?? '', after, '', '', { context: 2 })
  const lines = hunks.flatMap(({ oldStart, oldLines, newStart, newLines, lines: changed }) => [
    `@@ -${oldStart},${oldLines} +${newStart},${newLines} @@`,
    ...changed,
  ])
  return [
    `--- ${before === undefined ? '/dev/null' : showPath(path)}`,
    `+++ ${showPath(path)}`,
    ...lines,
  ].join('\n')
}

export function describeDiff(change: FileChange): string {
  const styles = { '+': 'green', '-': 'red', '@': 'dim' } as const
  return printable(diffOf(change)).replace(/^([-+@]).*/gm, (line, mark: keyof typeof styles) =>
    paint(styles[mark], line, process.stdout),
  )
}

export function describePlan(changes: readonly FileChange[]): string {
  const lines = groupBy(changes, ({ reasons }) => reasons.join(', ')).map(([reasons, files]) => {
    const names =
      files.length > 3 ? counted(files.length, 'file') : files.map(({ path }) => showPath(path)).join(', ')
    return `  ${names}: ${reasons}`
  })
  return [bold(`The plan, for ${counted(changes.length, 'file')}:`), ...lines].join('\n')
}

function describeRule({ rule, tailwind, windlass }: RuleDifference): string {
  const isChanged = tailwind !== undefined && windlass !== undefined
  return printable(`    ${rule}${isChanged ? `  { ${tailwind} } → { ${windlass} }` : ''}`)
}

export function describeComparison({
  stylesheet,
  version,
  sameRules,
  differences,
  tokens,
}: StylesheetComparison): string {
  const outcome =
    differences.length === 0
      ? `all ${counted(sameRules, 'rule')} are the same`
      : `${sameRules} rules are the same, and ${differences.length} differ`
  const rules = groupBy(differences, ({ why }) => why).flatMap(([why, group]) => [
    `  ${why}:`,
    ...group.slice(0, SHOWN_RULES).map(describeRule),
    ...(group.length > SHOWN_RULES
      ? [`    and ${group.length - SHOWN_RULES} more, which \`--dry-run --json\` lists`]
      : []),
  ])
  const values = tokens.flatMap(({ name, tailwind, windlass }) => [
    `    ${name}`,
    `      was ${tailwind}`,
    `      is  ${windlass}`,
  ])
  return [
    bold(`${showPath(stylesheet)}, built with your Tailwind ${version} and with Windlass: ${outcome}.`),
    ...rules,
    ...(tokens.length > 0 ? [`  These defaults of the theme have changed since ${version}:`, ...values] : []),
  ].join('\n')
}

export function describeRecipes({ converted, left, compared, sampled, combinations }: RecipeSummary): string {
  const outcome = `Recipes: ${converted} converted${left > 0 ? `, ${left} left as they are` : ''}.`
  if (compared === 0) return outcome
  const extent =
    sampled > 0 ? ` For ${sampled} with very many, every pair of values and each compound was tried.` : ''
  return `${outcome} ${compared} compared before and after, over ${counted(combinations, 'combination')} of props.${extent}`
}

export function describeNotes(notes: readonly Note[], kinds: readonly NoteKind[]): string[] {
  const describe = ({ file, line, column, message }: Note): string => {
    const place = [file && showPath(file), line, column].filter(Boolean).join(':')
    return printable(`  - ${place && `${place}: `}${message}`)
  }
  return kinds.flatMap((kind) => {
    const lines = notes.filter((note) => note.kind === kind).map(describe)
    return lines.length > 0 ? [bold(NOTE_TITLES[kind]), ...lines].join('\n') : []
  })
}

export function describeCheck(diagnostics: readonly Diagnostic[]): string {
  if (diagnostics.length === 0) return '`windlass check` found no problems.'
  const counts = groupBy(diagnostics, ({ code }) => code).map(([code, found]) => `${found.length} ${code}`)
  return `\`windlass check\` found ${counted(diagnostics.length, 'problem')}: ${counts.join(', ')}. Run it to see them.`
}
