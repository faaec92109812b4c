import { join, resolve } from 'node:path'
import type { Diagnostic } from '../../core/diagnostics/diagnostic.js'
import { messageOf, WindlassError } from '../../core/diagnostics/error.js'
import { diagnose } from '../../core/diagnostics/locate.js'
import { LIMITS } from '../../core/limits.js'
import type { SourceEntry } from '../../core/source-entry.js'
import { isWithin, realPath } from '../../io/files.js'
import { countChoices, parsePattern } from './pattern.js'
import { Search } from './search.js'
import type { Visitor } from './walk.js'
import { findStyledWorkspaces } from './workspaces.js'

export interface DiscoveryOptions {
  /** The project folder. */
  readonly root: string
  /** In the order of the stylesheet, with automatic detection first. */
  readonly sources: readonly SourceEntry[]
  /** Files never to scan, such as the output. */
  readonly exclude?: readonly string[] | undefined
}

export interface Discovery {
  /** Absolute and sorted. A file that several links lead to is listed once, at its real place. */
  readonly files: string[]
  /** The folders in which a new file could be a source, for watchers. */
  readonly directories: string[]
  readonly diagnostics: Diagnostic[]
}

const isAutomatic = (source: SourceEntry): boolean =>
  !source.negated && !source.span && source.pattern === '**/*'

function refuseExcessiveBraces({ pattern, span }: SourceEntry): void {
  if (countChoices(pattern) <= LIMITS.braceExpansions) return
  const problem = {
    code: 'too-many-expansions',
    message: `This source expands to more than ${LIMITS.braceExpansions.toLocaleString('en')} paths.`,
    hint: 'Use `*` in place of some of its lists.',
  }
  throw new WindlassError(problem, span)
}

/** A config's `content` lists every usual folder, so its globs are a mistake only if all are empty. */
function worthReporting(empty: readonly SourceEntry[], sources: readonly SourceEntry[]): SourceEntry[] {
  const optional = sources.filter((source) => source.optional && !source.negated)
  const areAllEmpty = optional.every((source) => empty.includes(source))
  return empty.filter((source) => !source.optional || (areAllEmpty && source === optional[0]))
}

function matchesNothing(source: SourceEntry): Diagnostic {
  const problem = {
    code: 'empty-source',
    message: `No file matches the source "${source.pattern}".`,
    hint: `The path is relative to ${source.base}.`,
  }
  return diagnose('warning', problem, source.span)
}

class Findings implements Visitor {
  readonly files = new Set<string>()
  readonly directories = new Set<string>()
  readonly unreadableFolders = new Map<string, Diagnostic>()
  /** Counts a file each time that a source finds it. */
  matches = 0

  file(path: string): void {
    this.files.add(path)
    this.matches++
  }

  folder(path: string): void {
    this.directories.add(path)
  }

  unreadable(path: string, error: unknown): void {
    this.unreadableFolders.set(path, {
      severity: 'warning',
      code: 'unreadable-source',
      message: `Could not read the folder: ${messageOf(error)}`,
      hint: 'Classes in it get no CSS. Make it readable, or leave it out with `@source not`.',
      file: path,
    })
  }
}

/** Paths in the project are spelled from `root` as it was given, even if a link leads to it. */
function listFrom(root: string, realPaths: ReadonlySet<string>): string[] {
  const realRoot = realPath(root)
  if (realRoot === root) return [...realPaths].sort()
  return [...realPaths]
    .map((path) => (isWithin(realRoot, path) ? join(root, path.slice(realRoot.length)) : path))
    .sort()
}

/** Lists the files to scan for classes. docs/sources.md gives the rules. */
export function discoverSources({ root: givenRoot, sources, exclude = [] }: DiscoveryOptions): Discovery {
  const root = resolve(givenRoot)
  sources.forEach(refuseExcessiveBraces)
  const search = new Search(root, sources)
  const findings = new Findings()
  const empty: SourceEntry[] = []

  for (const [order, source] of sources.entries()) {
    if (source.negated) continue
    const matchesBefore = findings.matches
    const searched = parsePattern(source.base, source.pattern).filter((pattern) =>
      search.visitPattern(pattern, order, findings),
    )
    if (source.span && searched.length > 0 && findings.matches === matchesBefore) empty.push(source)
  }
  if (sources.some(isAutomatic)) {
    for (const folder of findStyledWorkspaces(root)) search.visitWorkspace(folder, findings)
  }
  for (const path of exclude) findings.files.delete(realPath(resolve(root, path)))

  return {
    files: listFrom(root, findings.files),
    directories: listFrom(root, findings.directories),
    diagnostics: [
      ...worthReporting(empty, sources).map(matchesNothing),
      ...findings.unreadableFolders.values(),
    ],
  }
}
