import { createRequire, isBuiltin } from 'node:module'
import { dirname, join, resolve } from 'node:path'
import { pathToFileURL } from 'node:url'
import { compileFunction, constants } from 'node:vm'
import type { SourceFile } from '../../core/diagnostics/diagnostic.js'
import { WindlassError } from '../../core/diagnostics/error.js'
import { own } from '../../core/own.js'
import { readJsonObject } from '../../io/json.js'
import { readText } from '../../io/read-text.js'
import { type Alias, applyAliases, isPath } from '../../io/resolve/aliases.js'
import { isInstalled } from './failure.js'
import { candidatesFor, resolveModule } from './resolve-module.js'
import { isTypeScript, transpile } from './transpile.js'

export interface LoaderOptions {
  /** What to give for an import instead of loading it, or nothing. */
  readonly standIn: (specifier: string) => unknown
  readonly aliases?: readonly Alias[] | undefined
  readonly onDependency: (path: string) => void
}

/** The last two are what transpiled `import()` and `import.meta.resolve()` call. */
const PARAMETERS = ['exports', 'require', 'module', '__filename', '__dirname', 'jitiImport', 'jitiESMResolve']
const MENTIONS_US = /["'](?:tailwindcss|windlass)(?:\/[\w./-]*)?["']/

type ModuleFunction = (...values: unknown[]) => unknown

/** The inner block lets a module declare a `__dirname` or `require` of its own, as ES modules do. */
function compile(code: string, path: string, canAwait: boolean): ModuleFunction {
  const body = `return (${canAwait ? 'async ' : ''}() => {${code.replace(/^#!/, '//')}\n})()`
  const options = { filename: path, importModuleDynamically: constants.USE_MAIN_CONTEXT_DEFAULT_LOADER }
  return compileFunction(body, PARAMETERS, options) as ModuleFunction
}

/** A file is CommonJS if it parses as such, whatever its name and its package's `type` say. */
function moduleFunctionOf(file: SourceFile, canAwait: boolean): ModuleFunction {
  try {
    if (!isTypeScript(file.path)) return compile(file.text, file.path, false)
  } catch (error) {
    if (!(error instanceof SyntaxError)) throw error
  }
  return compile(transpile(file), file.path, canAwait)
}

/** Only a package that may import Tailwind's modules needs our loader. Node loads the others faster. */
function mayImportUs(file: SourceFile): boolean {
  const [folder = ''] = /^.*[\\/]node_modules[\\/](?:@[^\\/]+[\\/])?[^\\/]+/.exec(file.path) ?? []
  const manifest = readJsonObject(join(folder, 'package.json'))
  const needs = (name: string): boolean =>
    ['dependencies', 'peerDependencies'].some((kind) => own(own(manifest, kind), name) !== undefined)
  return needs('tailwindcss') || needs('windlass') || MENTIONS_US.test(file.text)
}

/**
 * Runs configs, plugins and their imports. Unlike Node's loader it reads every file afresh and in any
 * encoding, reports each one, takes CommonJS, ES modules and TypeScript alike, and can stand in for a package.
 */
export class ModuleLoader {
  readonly #modules = new Map<string, { exports: unknown }>()
  #trustsPackages = true

  constructor(private readonly options: LoaderOptions) {}

  /** The real path of what `importer` names. A bundler's aliases are for the page, so here they come last. */
  resolve(specifier: string, importer: string): string {
    const aliased = applyAliases(specifier, this.options.aliases)
    const found = resolveModule(specifier, importer) ?? resolveModule(aliased, importer)
    if (found) return found
    if (isPath(aliased))
      for (const path of candidatesFor(resolve(dirname(importer), aliased))) this.options.onDependency(path)
    throw new WindlassError({
      code: 'missing-module',
      message: `Cannot find the module \`${specifier}\`.`,
      hint: isPath(specifier) ? 'The path starts from this file.' : 'Is the package installed?',
    })
  }

  read(path: string): SourceFile {
    if (!isInstalled(path)) this.options.onDependency(path)
    return { path, text: readText(path) }
  }

  /** A config or a plugin, which may `await` at its top level. */
  async load(file: SourceFile): Promise<unknown> {
    try {
      if (this.#leavesToNode(file)) return await import(pathToFileURL(file.path).href)
    } catch {
      this.#takeOver()
    }
    const { module, done } = this.#run(file, true)
    await done
    return module.exports
  }

  #leavesToNode(file: SourceFile): boolean {
    return (
      this.#trustsPackages && isInstalled(file.path) && /\.[cm]?js$/.test(file.path) && !mayImportUs(file)
    )
  }

  /**
   * Node refuses a package that imports Tailwind's modules without saying so, or that was written for a
   * bundler: `import pkg from './package.json'`. An error of the package's own comes up again in our run.
   */
  #takeOver(): void {
    this.#trustsPackages = false
  }

  #require(specifier: string, importer: string): unknown {
    const standIn = this.options.standIn(specifier)
    if (standIn !== undefined) return standIn
    const native = createRequire(importer)
    if (isBuiltin(specifier)) return native(specifier)
    const path = this.resolve(specifier, importer)
    const loaded = this.#modules.get(path)
    if (loaded) return loaded.exports
    if (path.endsWith('.node')) return native(path)
    const file = this.read(path)
    try {
      if (this.#leavesToNode(file)) return native(path)
    } catch {
      this.#takeOver()
    }
    return this.#run(file, false).module.exports
  }

  #run(
    file: SourceFile,
    canAwait: boolean,
  ): { readonly module: { exports: unknown }; readonly done: unknown } {
    const { path, text } = file
    const module = { exports: {}, id: path, filename: path }
    this.#modules.set(path, module)
    const find = (specifier: string, options?: { paths?: string[] }): string =>
      options?.paths ? createRequire(path).resolve(specifier, options) : this.resolve(specifier, path)
    const require = Object.assign((specifier: string) => this.#require(specifier, path), {
      resolve: find,
      cache: {},
    })
    const run = moduleFunctionOf(
      path.endsWith('.json') ? { path, text: `module.exports = ${text}` } : file,
      canAwait,
    )
    const done = run.call(
      module.exports,
      module.exports,
      require,
      module,
      path,
      dirname(path),
      async (specifier: string) => require(specifier),
      (specifier: string) => pathToFileURL(find(specifier)).href,
    )
    return { module, done }
  }
}
