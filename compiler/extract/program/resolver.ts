import { dirname, isAbsolute, join, relative, resolve, sep } from 'node:path'
import { ts } from 'ts-morph'
import { ancestry } from '../../io/files.js'
import type { Alias } from '../extraction.js'
import type { Facts, Recorded } from '../store/facts.js'
import { isInPackage } from '../store/files.js'
import { configIn, readProjects, type ProjectConfig } from './tsconfig.js'

export interface Resolution {
  /** Where the type checker should look. */
  readonly types: string
  /** Where the evaluator should look. Nothing for an installed package that is not a source. */
  readonly code: string | undefined
}

const PACKAGE_NAME = /^(?:@[^/]+\/)?[^/]+/
const OWN_NAME = /"name"\s*:\s*"([^"]+)"/
const DECLARATION = /\.d\.([cm]?)ts$/
const OUTPUT_EXTENSION = /(?:\.d\.[cm]?ts|\.[cm]?jsx?)$/
const OUTPUT_FOLDER = /[\\/](?:dist|build|lib|out)(?=[\\/])(?!.*[\\/](?:dist|build|lib|out)[\\/])/

/** Whatever a project's config says, a bundler is what resolves its imports in the end. */
const BUNDLER: ts.CompilerOptions = {
  module: ts.ModuleKind.ESNext,
  moduleResolution: ts.ModuleResolutionKind.Bundler,
  allowJs: true,
  resolveJsonModule: true,
  preserveSymlinks: true,
}

function applyAlias(specifier: string, { find, replacement }: Alias): string | undefined {
  if (typeof find !== 'string')
    return specifier.search(find) < 0 ? undefined : specifier.replace(find, replacement)
  const isMatch = specifier === find || specifier.startsWith(find.endsWith('/') ? find : `${find}/`)
  return isMatch ? replacement + specifier.slice(find.length) : undefined
}

/** Finds the file behind a specifier: aliases, then each tsconfig's paths, then packages. */
export class Resolver {
  readonly #facts: Facts
  readonly #root: string
  readonly #aliases: readonly Alias[]
  readonly #resolutions = new Map<string, Recorded<Resolution | undefined>>()
  readonly #projects = new Map<string, Recorded<ProjectConfig[]>>()
  readonly #texts = new Map<string, Recorded<string | undefined>>()

  constructor(facts: Facts, root: string, aliases: readonly Alias[] = []) {
    this.#facts = facts
    this.#root = resolve(root)
    this.#aliases = aliases
  }

  resolve(specifier: string, from: string): Resolution | undefined {
    return this.#remember(this.#resolutions, `${dirname(from)}\n${specifier}`, () => {
      const found = this.#find(specifier, from)
      if (found === undefined) return undefined
      const types = this.#canonical(found)
      const script = types.replace(DECLARATION, '.$1js')
      const code = this.#facts.isFile(script) ? script : types
      const isOurs = !isInPackage(code) || this.#facts.isSource(code) || specifier.startsWith('.')
      return { types, code: isOurs ? code : undefined }
    })
  }

  /** Whether a bare specifier may mean a file of the project. Most name installed packages, and resolving is dear. */
  mayBeLocal(specifier: string, from: string): boolean {
    if (/^[#/]/.test(specifier) || this.#aliases.some((alias) => applyAlias(specifier, alias))) return true
    const patterns = this.#projectsOf(dirname(from)).flatMap(({ options }) =>
      Object.keys(options.paths ?? {}),
    )
    if (patterns.some((pattern) => specifier.startsWith(pattern.replace(/\*.*/, '')))) return true
    const name = PACKAGE_NAME.exec(specifier)?.[0] ?? specifier
    for (const folder of ancestry(dirname(from))) {
      const installed = join(folder, 'node_modules', name)
      if (this.#facts.isDirectory(installed)) return !isInPackage(this.#facts.realPath(installed))
      // A package may import itself.
      if (OWN_NAME.exec(this.#readText(join(folder, 'package.json')) ?? '')?.[1] === name) return true
    }
    return false
  }

  #readText(path: string): string | undefined {
    return this.#remember(this.#texts, path, () => this.#facts.readText(resolve(path)))
  }

  #remember<Result>(memo: Map<string, Recorded<Result>>, key: string, work: () => Result): Result {
    let recorded = memo.get(key)
    if (!recorded) memo.set(key, (recorded = this.#facts.record(work)))
    return this.#facts.adopt(recorded)
  }

  #find(written: string, from: string): string | undefined {
    let specifier = this.#aliases.map((alias) => applyAlias(written, alias)).find(Boolean) ?? written
    // To Vite, `/src/a` starts at the project's root.
    if (isAbsolute(specifier) && !this.#facts.isDirectory(dirname(specifier)))
      specifier = join(this.#root, specifier)
    if (ts.isExternalModuleNameRelative(specifier)) return this.#ask(specifier, from, {})

    const projects = isInPackage(from) ? [] : this.#projectsOf(dirname(from))
    const configs = projects
      .map(({ options }) => options)
      .filter((options) => options.paths || options.baseUrl)
    for (const options of configs.length > 0 ? configs : [projects[0]?.options ?? {}]) {
      const found = this.#ask(specifier, from, options)
      if (found !== undefined) return this.#sourceOf(found, projects) ?? found
    }
    // A workspace package that is not built yet: its `dist/index.js` stands for its `src/index.ts`.
    const output = this.#ask(specifier, from, {}, (path) => this.#sourceOf(path, projects) !== undefined)
    return output === undefined ? undefined : this.#sourceOf(output, projects)
  }

  #ask(
    specifier: string,
    from: string,
    options: ts.CompilerOptions,
    isPromised?: (path: string) => boolean,
  ): string | undefined {
    const facts = this.#facts
    const host: ts.ModuleResolutionHost = {
      fileExists: (path) => facts.isFile(resolve(path)) || !!isPromised?.(resolve(path)),
      directoryExists: (path) =>
        facts.isDirectory(resolve(path)) || (!!isPromised && !path.endsWith('node_modules')),
      readFile: (path) => this.#readText(path),
    }
    const { resolvedModule } = ts.resolveModuleName(specifier, from, { ...options, ...BUNDLER }, host)
    return resolvedModule && resolve(resolvedModule.resolvedFileName)
  }

  #projectsOf(folder: string): ProjectConfig[] {
    return this.#remember(this.#projects, folder, () => {
      const config = configIn(folder, this.#facts)
      if (config) return readProjects(config, this.#facts)
      return dirname(folder) === folder ? [] : this.#projectsOf(dirname(folder))
    })
  }

  /** The source that a workspace package builds this file from. */
  #sourceOf(output: string, projects: readonly ProjectConfig[]): string | undefined {
    if (!isInPackage(output) || !OUTPUT_EXTENSION.test(output)) return undefined
    const link = /^.*[\\/]node_modules[\\/](?:@[^\\/]+[\\/])?[^\\/]+/.exec(output)?.[0] ?? output
    const folder = this.#facts.realPath(link)
    if (isInPackage(folder)) return undefined
    const stem = output.slice(link.length).replace(OUTPUT_EXTENSION, '')
    const stems = projects.flatMap(({ folder: project, options: { outDir, rootDir } }) =>
      outDir ? [resolve(rootDir ?? project, relative(outDir, folder + stem))] : [],
    )
    if (OUTPUT_FOLDER.test(stem)) stems.push(folder + stem.replace(OUTPUT_FOLDER, `${sep}src`))
    return stems.flatMap((path) => [`${path}.ts`, `${path}.tsx`]).find((path) => this.#facts.isFile(path))
  }

  /** The spelling that discovery gives a file: its real place, but from the root as it was given. */
  #canonical(path: string): string {
    if (this.#facts.isSource(path)) return path
    const real = this.#facts.realPath(path)
    const realRoot = this.#facts.realPath(this.#root) + sep
    return real.startsWith(realRoot) ? join(this.#root, real.slice(realRoot.length)) : real
  }
}
