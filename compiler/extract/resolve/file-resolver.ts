import { dirname, isAbsolute, join, resolve, sep } from 'node:path'
import { ancestry } from '../../io/files.js'
import { applyAliases, type Alias } from '../../io/resolve/aliases.js'
import { applyPaths, configIn, readProjects, type ProjectConfig } from '../../io/resolve/tsconfig.js'
import type { Facts, Recorded } from '../store/facts.js'
import { isInPackage } from '../store/files.js'

export type PackageState = 'linked' | 'installed' | 'declared' | undefined

const SCOPE_FILES = ['package.json', 'tsconfig.json', 'jsconfig.json']
const PACKAGE_NAME = /^(?:@[^/]+\/)?[^/]+/
const OWN_NAME = /"name"\s*:\s*"([^"]+)"/
const EXTENSIONS = ['.ts', '.tsx', '.js', '.jsx', '.d.ts', '.mjs', '.mts', '.cjs', '.cts', '.json', '.vue']
/** `./a.js` may stand for `a.ts`. */
const COMPILED_FROM = new Map([
  ['.js', ['.ts', '.tsx', '.js', '.jsx', '.d.ts']],
  ['.jsx', ['.tsx', '.jsx']],
  ['.mjs', ['.mts', '.mjs', '.d.mts']],
  ['.cjs', ['.cts', '.cjs', '.d.cts']],
])
const READABLE = /\.(?:[cm]?tsx?|json|vue|svelte|astro|mdx)$/
const ASSET = /\?|\.(?:s?css|less|svg|png|jpe?g|gif|webp|avif|woff2?|wasm|md|html)$|^\w{2,}:/

/** The evaluator knows what these do, even where one is linked from its source. */
export const KNOWN_PACKAGE =
  /^(?:windlass(?:\/.*)?|react|clsx|classnames|tailwind-merge|class-variance-authority|tailwind-variants)$/

export const isRelative = (specifier: string): boolean => /^\.\.?(?:[\\/]|$)/.test(specifier)

/** A scope is a folder with a package.json or a tsconfig. A bare specifier means the same throughout it. */
export const isScope = (folder: string, isFile: (path: string) => boolean): boolean =>
  dirname(folder) === folder || SCOPE_FILES.some((name) => isFile(folder + sep + name))

export const isAsset = (specifier: string): boolean => ASSET.test(specifier)

const packageNameOf = (specifier: string): string => PACKAGE_NAME.exec(specifier)?.[0] ?? specifier

/** The first file that a path without its extension may mean. */
function firstFile(
  path: string,
  suffixes: readonly string[],
  exists: (path: string) => boolean,
): string | undefined {
  const written = /\.\w+$/.exec(path)?.[0] ?? ''
  const compiledFrom = COMPILED_FROM.get(written)
  const stems = compiledFrom ? [path.slice(0, -written.length)] : [path, `${path}${sep}index`]
  if (READABLE.test(written) && exists(path)) return path
  for (const stem of stems)
    for (const extension of compiledFrom ?? EXTENSIONS)
      for (const suffix of suffixes) if (exists(stem + suffix + extension)) return stem + suffix + extension
  return undefined
}

/**
 * Finds the file behind a relative import, an alias or a tsconfig path. Every build asks about every import, so this
 * does not load TypeScript. `program/resolver.ts` does, for packages.
 */
export class FileResolver {
  readonly facts: Facts
  readonly #root: string
  readonly #aliases: readonly Alias[]
  readonly #projects = new Map<string, Recorded<ProjectConfig[]>>()
  readonly #links = new Map<string, Recorded<PackageState>>()
  readonly #scopes = new Map<string, Recorded<string>>()
  readonly #texts = new Map<string, Recorded<string | undefined>>()

  constructor(facts: Facts, root: string, aliases: readonly Alias[] = []) {
    this.facts = facts
    this.#root = resolve(root)
    this.#aliases = aliases
  }

  withAliases(specifier: string): string {
    return applyAliases(specifier, this.#aliases)
  }

  /** The paths that a specifier may stand for, before extensions are tried. */
  pathsOf(written: string, folder: string): string[] {
    const specifier = this.withAliases(written)
    if (isRelative(specifier)) return [resolve(folder, specifier)]
    // To Vite, `/src/a` starts at the project's root.
    if (isAbsolute(specifier)) return [resolve(specifier), join(this.#root, specifier)]
    return this.projectsOf(folder).flatMap((project) => applyPaths(specifier, project))
  }

  find(
    specifier: string,
    folder: string,
    exists = (path: string) => this.facts.isFile(path),
  ): string | undefined {
    const suffixes = this.projectsOf(folder).find((project) => project.moduleSuffixes)?.moduleSuffixes ?? ['']
    for (const path of this.pathsOf(specifier, folder)) {
      const found = firstFile(path, suffixes, exists)
      if (found !== undefined) return found
    }
    return undefined
  }

  scopeOf(folder: string): string {
    return this.facts.memoize(this.#scopes, folder, () =>
      folder === this.#root || isScope(folder, (path) => this.facts.isFile(path))
        ? folder
        : this.scopeOf(dirname(folder)),
    )
  }

  /** How the package that a bare specifier names is present. A `linked` one, or the project itself, is local code. */
  packageState(specifier: string, from: string): PackageState {
    if (specifier.startsWith('#')) return 'linked'
    const [name, scope] = [packageNameOf(specifier), this.scopeOf(from)]
    return this.facts.memoize(this.#links, `${name}\n${scope}`, () => {
      let state: PackageState
      for (const folder of ancestry(scope)) {
        const installed = join(folder, 'node_modules', name)
        if (this.facts.isDirectory(join(folder, 'node_modules')) && this.facts.isDirectory(installed))
          return isInPackage(this.facts.realPath(installed)) ? 'installed' : 'linked'
        const manifest = this.readText(join(folder, 'package.json')) ?? ''
        if (OWN_NAME.exec(manifest)?.[1] === name) return 'linked'
        if (manifest.includes(`"${name}"`)) state = 'declared'
      }
      return state
    })
  }

  projectsOf(folder: string): ProjectConfig[] {
    const scope = this.scopeOf(folder)
    return this.facts.memoize(this.#projects, scope, () => {
      if (isInPackage(scope + sep)) return []
      const config = configIn(scope, this.facts)
      if (config) return readProjects(config, this.facts)
      return dirname(scope) === scope ? [] : this.projectsOf(dirname(scope))
    })
  }

  readText(path: string): string | undefined {
    return this.facts.memoize(this.#texts, path, () =>
      this.facts.isFile(path) ? this.facts.readText(path) : undefined,
    )
  }

  /** The spelling that discovery gives a file: its real place, but from the root as it was given. */
  canonical(path: string): string {
    if (this.facts.isSource(path)) return path
    const real = this.facts.realPath(path)
    const realRoot = this.facts.realPath(this.#root) + sep
    return real.startsWith(realRoot) ? join(this.#root, real.slice(realRoot.length)) : real
  }
}
