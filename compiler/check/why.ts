import { resolve } from 'node:path'
import { WindlassError } from '../core/diagnostics/error.js'
import { compareNatural } from '../core/text/compare.js'
import type { Explanation } from '../extract/analysis.js'
import { Session } from '../extract/session.js'
import { hasScript } from '../extract/store/files.js'
import { realPath, statIfPresent } from '../io/files.js'
import { showPath } from '../io/show-path.js'
import { loadInspected, type InspectOptions } from './inspect.js'

const WORDS_SHOWN = 40

function listWords(words: readonly string[]): string {
  const sorted = words.toSorted(compareNatural)
  const more = sorted.length > WORDS_SHOWN ? ` and ${sorted.length - WORDS_SHOWN} more` : ''
  return sorted.slice(0, WORDS_SHOWN).join(' ') + more
}

function describe(
  { file, line, column, code, words, remarks }: Explanation,
  hasCss: (word: string) => boolean,
): string {
  const distinct = [...new Set(words)].filter((word) => /^\S*[^-:/[(]$/.test(word))
  const [classes, others] = [distinct.filter(hasCss), distinct.filter((word) => !hasCss(word))]
  const lines = [
    classes.length > 0 ? `Gives ${listWords(classes)}` : 'Gives no class.',
    ...(others.length > 0 && remarks.length === 0 ? [`Without CSS: ${listWords(others)}`] : []),
    ...remarks,
  ]
  return `${showPath(file)}:${line}:${column}  ${code}\n${lines.map((text) => `  ${text}\n`).join('')}`
}

/** Says what a build evaluates in a file or on one line of it, and why it stops where it does. */
export async function explainExtraction(
  path: string,
  line: number | undefined,
  options: InspectOptions,
): Promise<string> {
  const wanted = resolve(options.cwd ?? '.', path)
  if (!statIfPresent(wanted)?.isFile())
    throw new WindlassError({
      severity: 'error',
      code: 'unreadable-file',
      message: 'There is no such file.',
      file: wanted,
    })
  const project = await loadInspected(options)
  const { designSystem } = project.compiler
  const { extraction, analyses } = await new Session(project.extractorOptions, 'explain').run(
    undefined,
    designSystem,
  )
  const file = extraction.files.find((source) => source === wanted || source === realPath(wanted))
  const place = `${showPath(wanted)}${line === undefined ? '' : `:${line}`}`
  if (file === undefined)
    return `${place} is not read: it is no source, and no source imports it, or \`@source not\` leaves it out.\n`

  const found = analyses
    .flatMap(({ explanations = [] }) => explanations)
    .filter(
      (entry) =>
        entry.file === file && (line === undefined || (entry.line <= line && line <= entry.lastLine)),
    )
    .sort((a, b) => a.line - b.line || a.column - b.column)
  const hasCss = (word: string): boolean => designSystem.rulesFor(word).length > 0
  if (found.length > 0) return [...new Set(found.map((entry) => describe(entry, hasCss)))].join('\n')
  const refusal = extraction.diagnostics.find(
    (diagnostic) => diagnostic.file === file && diagnostic.line === undefined,
  )
  const why = hasScript(file)
    ? 'no word that is put together there can be a class of this theme'
    : 'only scripts are evaluated'
  return refusal
    ? `${place}: ${refusal.message}\n`
    : `${place} is scanned for whole classes. Nothing is evaluated: ${why}.\n`
}
