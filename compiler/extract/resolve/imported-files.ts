import { dirname, relative, sep } from 'node:path'
import { ancestry, realPath } from '../../io/files.js'
import { matcherOf, parsePattern, type PathTest } from '../discovery/pattern.js'
import type { ExtractorOptions } from '../extraction.js'
import type { Resolver } from '../program/resolver.js'
import { isPattern, specifiersOf, type ImportList } from '../scan/imports.js'
import type { Evidence, Facts } from '../store/facts.js'
import { isDeclarationFile, isInPackage } from '../store/files.js'
import { FileResolver, isAsset, isRelative, KNOWN_PACKAGE } from './file-resolver.js'
import type { Import } from './import-index.js'

/** A server imports the app's own build, as in `./dist/server.js`, which holds only the classes of the last time. */
const BUILD_OUTPUT = /(?:^|[\\/])(?:dist|build|out|\.[\w-]+)[\\/].*\.[cm]?js$/

/** Tests for what `@source not` and the `exclude` option name. */
function exclusionsOf({ sources, exclude = [] }: ExtractorOptions): PathTest[] {
  const patterns = sources
    .filter(({ negated }) => negated)
    .flatMap(({ base, pattern }) => parsePattern(base, pattern))
  return [
    ...patterns.flatMap(({ base, glob }) => [
      matcherOf({ base, glob }),
      matcherOf({ base: realPath(base), glob }),
    ]),
    (path) => exclude.includes(path),
  ]
}

/** Finds the project's files that sources import and that are no sources themselves. Their classes reach the page too. */
export class ImportedFiles {
  /** What the answers so far rest on, beside the sources' own imports. */
  readonly evidence: Evidence = new Set()
  readonly #facts: Facts
  readonly #options: ExtractorOptions
  readonly #files: FileResolver
  readonly #known: Set<string>
  /** The bare specifiers that are settled in each scope. Most files repeat the same few. */
  readonly #settled = new Map<string, Set<string>>()
  #packages: Resolver | undefined
  #exclusions: PathTest[] | undefined

  constructor(facts: Facts, options: ExtractorOptions, sources: readonly string[]) {
    this.#facts = facts
    this.#options = options
    this.#files = new FileResolver(facts, options.root, options.aliases)
    this.#known = new Set(sources)
  }

  /** The files that these import, apart from sources and those that were returned before. */
  async importedBy(importers: Iterable<readonly [string, ImportList]>): Promise<string[]> {
    const linked: Import[] = []
    const found = this.#record(() => this.#findFiles(importers, linked))
    if (linked.length > 0) {
      const { Resolver } = await import('../program/resolver.js')
      const packages = (this.#packages ??= new Resolver(this.#files))
      found.push(
        ...this.#record(() =>
          linked.flatMap(([from, specifier]) => packages.resolve(specifier, from)?.code ?? []),
        ),
      )
    }
    return found.filter((path) => !this.#known.has(path) && this.#known.add(path) && this.#counts(path))
  }

  #record<Result>(work: () => Result): Result {
    const { result, evidence } = this.#facts.record(work)
    for (const fact of evidence) this.evidence.add(fact)
    return result
  }

  #findFiles(importers: Iterable<readonly [string, ImportList]>, linked: Import[]): string[] {
    const found: string[] = []
    const isKnown = (path: string): boolean => this.#known.has(path)
    let folder = ''
    let [nearby, settled] = [new Set<string>(), new Set<string>()]
    for (const [from, list] of importers) {
      if (list === '' || isInPackage(from)) continue
      if (!from.startsWith(folder) || from.lastIndexOf(sep) !== folder.length) {
        folder = dirname(from)
        const scope = this.#files.scopeOf(folder)
        nearby = new Set()
        this.#settled.set(scope, (settled = this.#settled.get(scope) ?? new Set()))
      }
      for (const specifier of specifiersOf(list)) {
        const seen = specifier.startsWith('.') ? nearby : settled
        if (seen.has(specifier)) continue
        seen.add(specifier)
        if (isPattern(specifier) || isAsset(specifier) || KNOWN_PACKAGE.test(specifier)) continue
        // Nearly all lead to a source, and that takes no look at the disk.
        if (this.#files.find(specifier, folder, isKnown) !== undefined) continue
        const state = isRelative(specifier) ? undefined : this.#files.packageState(specifier, folder)
        if (state === 'installed' || state === 'declared') continue
        const file = this.#files.find(specifier, folder)
        if (file === undefined && state === 'linked') linked.push([from, specifier])
        if (file !== undefined && !BUILD_OUTPUT.test(relative(folder, file)))
          found.push(this.#files.canonical(file))
      }
    }
    return found
  }

  #counts(path: string): boolean {
    if (isInPackage(path) || isDeclarationFile(path) || path.endsWith('package.json')) return false
    const exclusions = (this.#exclusions ??= exclusionsOf(this.#options))
    return !ancestry(path).some((place) => exclusions.some((excludes) => excludes(place)))
  }
}
