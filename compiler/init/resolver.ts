import { join, resolve } from 'node:path'
import { ts } from 'ts-morph'
import { ancestry, readIfPresent, realPath, statIfPresent, toSlashes } from '../io/files.js'
import { readJsonObject } from '../io/json.js'
import { isPath } from '../io/resolve/aliases.js'
import { tsconfigPaths } from '../io/resolve/tsconfig.js'

const OPTIONS: ts.CompilerOptions = {
  module: ts.ModuleKind.ESNext,
  moduleResolution: ts.ModuleResolutionKind.Bundler,
  allowJs: true,
  jsx: ts.JsxEmit.Preserve,
}

/** TypeScript resolves only scripts. For `a.css` it asks for `a.d.css.ts`, which we take for the file itself. */
const AS_SCRIPT = /\.d(\.(?:css|pcss|postcss|vue|svelte|astro|mdx))\.ts$/

const isFile = (path: string): boolean => statIfPresent(path)?.isFile() === true

/** Follows imports among a project's own files: by path, by alias, and into the packages of its workspace. */
export class ProjectResolver {
  readonly #members = new Map<unknown, string>()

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
    const aliased = isPath(specifier) ? [] : tsconfigPaths(specifier, folder)
    for (const name of [...aliased, specifier, ...this.#guessesFor(specifier, folder)]) {
      const { resolvedModule } = ts.resolveModuleName(name, join(folder, 'index.ts'), OPTIONS, host)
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
