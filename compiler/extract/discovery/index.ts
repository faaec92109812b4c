import { basename, dirname, join, resolve } from 'node:path'
import type { Diagnostic } from '../../core/diagnostics/diagnostic.js'
import { messageOf } from '../../core/diagnostics/error.js'
import { diagnose } from '../../core/diagnostics/locate.js'
import type { SourceEntry } from '../../core/source-entry.js'
import { ancestry, asPrefix, isWithin, realPath, statIfPresent } from './files.js'
import { matcherOf, parsePattern, type PathTest, type Pattern } from './pattern.js'
import { selectFolder, selectGlob } from './selection.js'
import { walk, type Visitor } from './walk.js'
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

/** One `@source not` pattern, and its place among the sources. */
interface Negation {
  readonly order: number
  readonly matches: PathTest
}

const isAutomatic = (source: SourceEntry): boolean =>
  !source.negated && !source.span && source.pattern === '**/*'

function withWorkspaces(root: string, sources: readonly SourceEntry[]): readonly SourceEntry[] {
  if (!sources.some(isAutomatic)) return sources
  const workspaces = findStyledWorkspaces(root).map((base) => ({ base, pattern: '.', negated: false }))
  return [...workspaces, ...sources]
}

/** A negation also holds for the real place of what it names, such as a linked package. */
function negationsOf(sources: readonly SourceEntry[]): Negation[] {
  return sources.flatMap((source, order) =>
    (source.negated ? parsePattern(source.base, source.pattern) : []).flatMap(({ base, glob }) =>
      [...new Set([base, realPath(base)])].map((base) => ({ order, matches: matcherOf({ base, glob }) })),
    ),
  )
}

function anyOf(negations: readonly Negation[]): PathTest {
  return negations.length === 0 ? () => false : (path) => negations.some(({ matches }) => matches(path))
}

/**
 * A negation removes what earlier sources found. A later source overrides it only by being more
 * specific: by starting inside the negated folder, or by naming the negated file.
 */
function visitPattern(pattern: Pattern, order: number, search: Search, visitor: Visitor): void {
  const isNegated = anyOf(search.negations)
  const isNegatedLater = anyOf(search.negations.filter((negation) => negation.order > order))
  const found = statIfPresent(pattern.base)
  if (!found?.isDirectory()) {
    const holder = ancestry(dirname(pattern.base)).find(statIfPresent)
    if (holder) visitor.folder(realPath(holder))
  }
  if (ancestry(pattern.base).some(isNegatedLater)) return
  if (found?.isFile() && pattern.glob.length === 0) visitor.file(realPath(pattern.base))
  if (!found?.isDirectory()) return

  const isGlob = pattern.glob.length > 0
  const selection = isGlob ? selectGlob(pattern, search.root) : selectFolder(pattern.base, search.root)
  const isFileNegated = isGlob ? isNegatedLater : isNegated
  walk(
    {
      ...selection,
      entersFolder: (path, name, rules) => selection.entersFolder(path, name, rules) && !isNegated(path),
      takesFile: (path, name, rules) => selection.takesFile(path, name, rules) && !isFileNegated(path),
    },
    visitor,
  )
}

interface Search {
  readonly root: string
  readonly negations: readonly Negation[]
}

function matchesNothing(source: SourceEntry): Diagnostic {
  const problem = {
    code: 'empty-source',
    message: `No file matches the source "${source.pattern}".`,
    hint: `The path is relative to ${source.base}.`,
  }
  return diagnose('warning', problem, source.span)
}

function unreadableFolder(path: string, error: unknown): Diagnostic {
  return {
    severity: 'warning',
    code: 'unreadable-source',
    message: `Could not read the folder: ${messageOf(error)}`,
    hint: 'Classes in it get no CSS. Make it readable, or leave it out with `@source not`.',
    file: path,
  }
}

/** Lists the files to scan for classes. docs/sources.md gives the rules. */
export function discoverSources(options: DiscoveryOptions): Discovery {
  const root = resolve(options.root)
  const sources = withWorkspaces(root, options.sources)
  const search = { root, negations: negationsOf(sources) }
  const files = new Set<string>()
  const directories = new Set<string>()
  const unreadable = new Map<string, Diagnostic>()
  const diagnostics: Diagnostic[] = []

  for (const [order, source] of sources.entries()) {
    if (source.negated) continue
    let isEmpty = true
    const visitor: Visitor = {
      file(path) {
        isEmpty = false
        files.add(path)
      },
      folder: (path) => directories.add(path),
      unreadable: (path, error) => unreadable.set(path, unreadableFolder(path, error)),
    }
    for (const pattern of parsePattern(source.base, source.pattern))
      visitPattern(pattern, order, search, visitor)
    if (isEmpty && source.span) diagnostics.push(matchesNothing(source))
  }

  for (const path of options.exclude ?? []) {
    const file = resolve(root, path)
    files.delete(realPath(join(dirname(file), basename(file))))
  }

  // Paths in the project are spelled from `root` as it was given, even if a link leads to it.
  const realRoot = realPath(root)
  const respell = (path: string): string =>
    realRoot !== root && isWithin(realRoot, path) ? join(root, path.slice(asPrefix(realRoot).length)) : path
  return {
    files: [...files].map(respell).sort(),
    directories: [...directories].map(respell).sort(),
    diagnostics: [...diagnostics, ...unreadable.values()],
  }
}
