import { dirname, relative, resolve, sep } from 'node:path'
import { toSlashes } from '../../io/files.js'
import type { ProjectConfig } from '../../io/resolve/tsconfig.js'
import { isAsset, isRelative, type FileResolver } from '../resolve/file-resolver.js'
import type { Facts, Recorded } from '../store/facts.js'
import { isInPackage } from '../store/files.js'
import { ts } from './parser.js'

export interface Resolution {
  /** Where the type checker should look. */
  readonly types: string
  /** Where the evaluator should look. `undefined` for an installed package that is not a source. */
  readonly code: string | undefined
}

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

/** Finds the file behind any specifier: a file of the project, or else a package, as TypeScript would. */
export class Resolver {
  readonly files: FileResolver
  readonly #facts: Facts
  readonly #resolutions = new Map<string, Recorded<Resolution | undefined>>()

  constructor(files: FileResolver) {
    this.files = files
    this.#facts = files.facts
  }

  resolve(specifier: string, from: string): Resolution | undefined {
    return this.#facts.memoize(
      this.#resolutions,
      `${isRelative(specifier) ? dirname(from) : this.files.scopeOf(dirname(from))}\n${specifier}`,
      () => {
        if (isAsset(specifier)) return undefined
        const found = this.files.find(specifier, dirname(from)) ?? this.#findPackage(specifier, from)
        if (found === undefined) return undefined
        const path = this.files.canonical(found)
        const script = path.replace(DECLARATION, '.$1js')
        const code = this.#facts.isFile(script) ? script : path
        const declaration = path.replace(/\.([cm]?)js$/, '.d.$1ts')
        const isOurs = !isInPackage(code) || this.#facts.isSource(code) || specifier.startsWith('.')
        return {
          types: this.#facts.isFile(declaration) ? declaration : path,
          code: isOurs ? code : undefined,
        }
      },
    )
  }

  #findPackage(written: string, from: string): string | undefined {
    const specifier = this.files.withAliases(written)
    const folder = dirname(from)
    const isThere = (name: string): boolean =>
      /^(?:linked|installed)$/.test(this.files.packageState(name, folder) ?? '')
    if (
      isRelative(specifier)
        ? !this.#facts.isDirectory(resolve(folder, specifier))
        : !isThere(specifier) && !isThere(`@types/${specifier.replace(/^@([^/]*)\//, '$1__')}`)
    )
      return undefined
    const projects = this.files.projectsOf(folder)
    const found = this.#ask(specifier, from, projects)
    if (found !== undefined) return this.#sourceOf(found, projects) ?? found
    if (this.files.packageState(specifier, folder) !== 'linked') return undefined
    // A workspace package that is not built yet: its `dist/index.js` stands for its `src/index.ts`.
    const output = this.#ask(
      specifier,
      from,
      projects,
      (path) => this.#sourceOf(path, projects) !== undefined,
    )
    return output === undefined ? undefined : this.#sourceOf(output, projects)
  }

  #ask(
    specifier: string,
    from: string,
    projects: readonly ProjectConfig[],
    isPromised?: (path: string) => boolean,
  ): string | undefined {
    const facts = this.#facts
    const host: ts.ModuleResolutionHost = {
      fileExists: (path) => facts.isFile(resolve(path)) || !!isPromised?.(resolve(path)),
      directoryExists: (path) =>
        facts.isDirectory(resolve(path)) || (!!isPromised && !path.endsWith('node_modules')),
      readFile: (path) => this.files.readText(resolve(path)),
    }
    const options: ts.CompilerOptions = {
      ...BUNDLER,
      customConditions: ['browser', ...projects.flatMap((project) => project.customConditions ?? [])],
      moduleSuffixes: projects.find((project) => project.moduleSuffixes)?.moduleSuffixes?.slice(),
    }
    const { resolvedModule } = ts.resolveModuleName(specifier, toSlashes(from), options, host)
    return resolvedModule && resolve(resolvedModule.resolvedFileName)
  }

  /** The source that a workspace package builds this file from. */
  #sourceOf(output: string, projects: readonly ProjectConfig[]): string | undefined {
    if (!isInPackage(output) || !OUTPUT_EXTENSION.test(output)) return undefined
    const link = /^.*[\\/]node_modules[\\/](?:@[^\\/]+[\\/])?[^\\/]+/.exec(output)?.[0] ?? output
    const folder = this.#facts.realPath(link)
    if (isInPackage(folder)) return undefined
    const stem = output.slice(link.length).replace(OUTPUT_EXTENSION, '')
    const stems = projects.flatMap(({ folder: project, outDir, rootDir }) =>
      outDir ? [resolve(rootDir ?? project, relative(outDir, folder + stem))] : [],
    )
    if (OUTPUT_FOLDER.test(stem)) stems.push(folder + stem.replace(OUTPUT_FOLDER, `${sep}src`))
    return stems.flatMap((path) => [`${path}.ts`, `${path}.tsx`]).find((path) => this.#facts.isFile(path))
  }
}
