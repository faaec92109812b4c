import { dirname, sep } from 'node:path'
import { toSlashes } from '../../io/files.js'
import { matcherOf, parsePattern } from '../discovery/pattern.js'
import { isRelative } from '../resolve/file-resolver.js'
import { stemOf, stemOfFile } from '../resolve/import-index.js'
import type { Facts, Recorded } from '../store/facts.js'
import type { Resolver } from './resolver.js'

export interface Importer {
  readonly from: string
  readonly specifier: string
  /** A `doubtful` import cannot be resolved, and may be of the script. A `pattern` is a glob or a template. */
  readonly kind: 'plain' | 'doubtful' | 'pattern'
}

/** No package can have such a name, so it is an alias that only the bundler knows. */
const ALIAS = /^(?:[~#$]|@[^/]*$|@\/)/
const INDEX_OR_EXTENSION = /(?:\/index)?(?:\.[cm]?[jt]sx?)?$/

/** Whether `~/ui/badge` could stand for `…/src/ui/badge.tsx`. */
function mayName(specifier: string, path: string): boolean {
  const tail = specifier.replace(INDEX_OR_EXTENSION, '').replace(/^[^/]*\/|^\W+/, '')
  return toSlashes(path).replace(INDEX_OR_EXTENSION, '').endsWith(`/${tail}`)
}

/** Says which sources import a script. */
export class Importers {
  readonly #facts: Facts
  readonly #resolver: Resolver
  readonly #found = new Map<string, Recorded<Importer[]>>()
  #entryPoints: Recorded<Map<string | undefined, string[]>> | undefined

  constructor(facts: Facts, resolver: Resolver) {
    this.#facts = facts
    this.#resolver = resolver
  }

  of(path: string): Importer[] {
    return this.#facts.memoize(this.#found, path, () => [...this.#byName(path), ...this.#byPattern(path)])
  }

  #byName(path: string): Importer[] {
    const entryPoints = this.#entryStems()
    const strays = entryPoints.get(undefined) ?? []
    const stems = new Set([stemOfFile(path), ...(entryPoints.get(path) ?? []), ...strays])
    return [...stems]
      .flatMap((stem) => this.#facts.importsNamed(stem))
      .flatMap(([from, specifier]): Importer[] => {
        if (!this.#mayBeLocal(specifier, from)) return []
        const resolution = this.#resolver.resolve(specifier, from)
        if (resolution) return resolution.code === path ? [{ from, specifier, kind: 'plain' }] : []
        const mayBeOfIt =
          !isRelative(specifier) &&
          (mayName(specifier, path) || (ALIAS.test(specifier) && !specifier.includes('/')))
        return mayBeOfIt ? [{ from, specifier, kind: 'doubtful' }] : []
      })
  }

  /** Most bare specifiers name installed packages, and resolving those is slow. */
  #mayBeLocal(specifier: string, from: string): boolean {
    const { files } = this.#resolver
    if (isRelative(specifier) || files.find(specifier, dirname(from)) !== undefined) return true
    return (files.packageState(specifier, dirname(from)) ?? 'linked') === 'linked'
  }

  /** The stems of specifiers, such as `@acme/ui`, that lead to a file of another name, or to none that can be found. */
  #entryStems(): Map<string | undefined, string[]> {
    this.#entryPoints ??= this.#facts.record(() => {
      const stems = new Map<string | undefined, string[]>()
      for (const [from, specifier] of this.#facts.entryPoints()) {
        if (!this.#mayBeLocal(specifier, from)) continue
        const target = this.#resolver.resolve(specifier, from)?.code
        if (target !== undefined || (ALIAS.test(specifier) && !specifier.includes('/')))
          stems.set(target, [...(stems.get(target) ?? []), stemOf(specifier)])
      }
      return stems
    })
    return this.#facts.adopt(this.#entryPoints)
  }

  #byPattern(path: string): Importer[] {
    return this.#facts.importPatterns().flatMap(([from, specifier]): Importer[] => {
      const cut = specifier.lastIndexOf('/', specifier.search(/[*?[{(]/)) + 1
      const glob = specifier.slice(cut).replace(/\*\*$/, '*{,/**}')
      const folders = cut === 0 ? [] : this.#resolver.files.pathsOf(specifier.slice(0, cut), dirname(from))
      const matches = folders
        .flatMap((folder) =>
          path.startsWith(folder.endsWith(sep) ? folder : folder + sep) ? parsePattern(folder, glob) : [],
        )
        .some((pattern) => pattern.glob.length === 0 || matcherOf(pattern)(path))
      // Under an alias that cannot be resolved, the folders after it have to do.
      const inner = specifier.slice(specifier.indexOf('/'), cut)
      const mayMatch = folders.length === 0 && ALIAS.test(specifier) && toSlashes(path).includes(inner)
      return matches || mayMatch ? [{ from, specifier, kind: 'pattern' }] : []
    })
  }
}
