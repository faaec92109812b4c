import { dirname, join, resolve } from 'node:path'
import { ts } from 'ts-morph'
import { ancestry, readIfPresent, realPath, statIfPresent, toSlashes } from '../io/files.js'
import { readJsonObject } from '../io/json.js'

const OPTIONS: ts.CompilerOptions = {
  module: ts.ModuleKind.ESNext,
  moduleResolution: ts.ModuleResolutionKind.Bundler,
  allowJs: true,
  jsx: ts.JsxEmit.Preserve,
}

/** TypeScript resolves only scripts. For `a.css` it asks for `a.d.css.ts`, which we take for the stylesheet itself. */
const AS_SCRIPT = /\.d(\.(?:css|pcss|postcss))\.ts$/

const isFile = (path: string): boolean => statIfPresent(path)?.isFile() === true

/** The options that say where an alias leads, also from a referenced file such as tsconfig.app.json. */
function aliasOptionsIn(path: string, followsReferences = true): ts.CompilerOptions {
  const parsed = ts.getParsedCommandLineOfConfigFile(path, undefined, {
    useCaseSensitiveFileNames: true,
    fileExists: isFile,
    readFile: readIfPresent,
    readDirectory: () => [],
    getCurrentDirectory: () => dirname(path),
    onUnRecoverableConfigFileDiagnostic() {},
  })
  if (!parsed) return {}
  const referenced = (followsReferences ? (parsed.projectReferences ?? []) : []).map((reference) =>
    aliasOptionsIn(ts.resolveProjectReferencePath(reference), false),
  )
  return [parsed.options, ...referenced].find(({ paths }) => paths) ?? parsed.options
}

/** Follows imports among a project's own files: by path, by alias, and into the packages of its workspace. */
export class ImportResolver {
  readonly #members = new Map<unknown, string>()
  readonly #optionsByConfig = new Map<string | undefined, ts.CompilerOptions>()
  readonly #configByFolder = new Map<string, string | undefined>()

  constructor(members: readonly string[] = []) {
    for (const folder of members)
      this.#members.set(readJsonObject(join(folder, 'package.json'))?.name, folder)
  }

  /** A workspace package is found whether or not it is installed, and no other package is. */
  #ownPath(path: string): string {
    const [, name, rest = ''] = /.*\/node_modules\/((?:@[^/]+\/)?[^/]+)(.*)$/.exec(toSlashes(path)) ?? []
    if (name === undefined) return path
    const folder = this.#members.get(name)
    return folder === undefined ? '' : folder + rest
  }

  #optionsFor(folder: string): ts.CompilerOptions {
    if (!this.#configByFolder.has(folder)) {
      const candidates = ancestry(folder).flatMap((parent) =>
        ['tsconfig.json', 'jsconfig.json'].map((name) => join(parent, name)),
      )
      this.#configByFolder.set(folder, candidates.find(isFile))
    }
    const config = this.#configByFolder.get(folder)
    const options = this.#optionsByConfig.get(config) ?? { ...(config && aliasOptionsIn(config)), ...OPTIONS }
    this.#optionsByConfig.set(config, options)
    return options
  }

  /** A bundler's config may be the only place that declares `@/`. It usually means `src/`, `app/` or the root. */
  #guessesFor(specifier: string, folder: string): string[] {
    const root = /^[@~]\//.test(specifier) && ancestry(folder).find((at) => isFile(join(at, 'package.json')))
    return root ? ['src', 'app', '.'].map((base) => join(root, base, specifier.slice(2))) : []
  }

  /** The script or the stylesheet that a file in `folder` means by `specifier`. */
  resolve(specifier: string, folder: string): string | undefined {
    const onDisk = (path: string): string => this.#ownPath(path).replace(AS_SCRIPT, '$1')
    const host: ts.ModuleResolutionHost = {
      fileExists: (path) => isFile(onDisk(path)),
      readFile: (path) => readIfPresent(onDisk(path)),
      realpath: (path) => path,
    }
    const options = this.#optionsFor(folder)
    for (const name of [specifier, ...this.#guessesFor(specifier, folder)]) {
      const { resolvedModule } = ts.resolveModuleName(name, join(folder, 'index.ts'), options, host)
      if (resolvedModule) return realPath(resolve(onDisk(resolvedModule.resolvedFileName)))
    }
    return undefined
  }

  /** For the `resolveImport` of a build, which finds relative paths and packages by itself. */
  readonly resolveStylesheet = (specifier: string, folder: string): string | undefined => {
    const found = specifier.startsWith('.') ? undefined : this.resolve(specifier, folder)
    return found !== undefined && /\.(?:css|pcss|postcss)$/.test(found) ? found : undefined
  }
}
