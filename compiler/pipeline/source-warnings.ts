import { join } from 'node:path'
import type { Diagnostic } from '../core/diagnostics/diagnostic.js'
import { diagnose } from '../core/diagnostics/locate.js'
import type { SourceEntry } from '../core/source-entry.js'
import type { Extraction } from '../extract/index.js'
import { hasText, matchesShape } from '../extract/shape/shape.js'
import { ancestry, isWithin, realPath, statIfPresent, toSlashes } from '../io/files.js'
import { isRecord, readJsonObject } from '../io/json.js'
import type { Project } from './project.js'

const PACKAGE_FOLDER = /^.*[\\/]node_modules[\\/]((?:@[^\\/]+[\\/])?[^\\/]+)/
const EXAMPLES = 3

/** The `@source` line, or the entry of `content`, that brought a package in. */
function sourceNaming(name: string, sources: readonly SourceEntry[]): SourceEntry | undefined {
  return sources.find(
    ({ base, pattern, negated, span }) =>
      span && !negated && toSlashes(join(base, pattern)).includes(`node_modules/${name}`),
  )
}

function summarize(
  name: string,
  warnings: readonly Diagnostic[],
  sources: readonly SourceEntry[],
): Diagnostic {
  const words = [
    ...new Set(
      warnings.flatMap(
        ({ message }) => /(?:so |^)(`[^`]+`)(?: cannot be b| may get| is comp)/.exec(message)?.[1] ?? [],
      ),
    ),
  ]
  const places = warnings.length === 1 ? 'one place' : `${warnings.length} places`
  const examples = words.length > 0 ? `, such as ${words.slice(0, EXAMPLES).join(', ')}` : ''
  const [{ file, line, column, frame } = {}] = warnings
  const problem = {
    code: 'unbounded-class',
    message: `The package ${name} computes classes that may get no CSS in ${places}${examples}.`,
    hint: 'List the ones that you use in `@source inline(…)`, or set `windlass.check.severity.unbounded-class` to "off" in package.json. `windlass extract --why FILE` explains each place.',
  }
  const span = sourceNaming(name, sources)?.span
  const hint = `${problem.hint} The first is in ${name}${toSlashes(file ?? '')
    .split(`node_modules/${name}`)
    .at(-1)}.`
  return span && statIfPresent(span.file.path)
    ? diagnose('warning', { ...problem, hint }, span)
    : { severity: 'warning', ...problem, file, line, column, frame }
}

/** Users cannot edit an installed package, so each package gets one warning for all its files. */
export function withPackagesSummarized(
  diagnostics: readonly Diagnostic[],
  { extractorOptions }: Project,
): Diagnostic[] {
  const { root, sources } = extractorOptions
  const own: Diagnostic[] = []
  const byPackage = new Map<string, Diagnostic[]>()
  for (const diagnostic of diagnostics) {
    const [folder, name] =
      (diagnostic.code === 'unbounded-class' && PACKAGE_FOLDER.exec(diagnostic.file ?? '')) || []
    // A project may itself live in a `node_modules` folder.
    if (!folder || !name || isWithin(realPath(folder), realPath(root))) own.push(diagnostic)
    else byPackage.set(toSlashes(name), [...(byPackage.get(toSlashes(name)) ?? []), diagnostic])
  }
  return [...own, ...Array.from(byPackage, ([name, warnings]) => summarize(name, warnings, sources))]
}

/** `check` reports a mistake in these settings. A build passes over it. */
function codesTurnedOff(root: string): string[] {
  const manifest = ancestry(root)
    .map((folder) => join(folder, 'package.json'))
    .find((path) => statIfPresent(path))
  const field = (value: unknown, name: string): unknown => (isRecord(value) ? value[name] : undefined)
  const severity = ['windlass', 'check', 'severity'].reduce(field, manifest && readJsonObject(manifest))
  return Object.entries(isRecord(severity) ? severity : {}).flatMap(([code, level]) =>
    level === 'off' ? code : [],
  )
}

/**
 * The warnings about sources that a build prints: not those that are turned off, or whose classes the
 * safelist lists.
 */
export function sourceWarnings({ diagnostics, shapes }: Extraction, project: Project): Diagnostic[] {
  if (diagnostics.length === 0) return []
  const off = codesTurnedOff(project.extractorOptions.root)
  const listed = [...project.compiler.sources.included]
  const isServed = (shape: string): boolean => hasText(shape) && listed.some(matchesShape(shape))
  const isAnswered = (words: readonly string[] = []): boolean => words.length > 0 && words.every(isServed)
  const left = diagnostics.filter(
    (diagnostic) => !off.includes(diagnostic.code) && !isAnswered(shapes.get(diagnostic)),
  )
  return withPackagesSummarized(left, project)
}
