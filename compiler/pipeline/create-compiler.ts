import { dirname, resolve } from 'node:path'
import { compile, type Compiler } from '../core/compile.js'
import type { Diagnostic } from '../core/diagnostics/diagnostic.js'
import { WindlassError } from '../core/diagnostics/error.js'
import type { Stylesheet } from '../core/directives/imports.js'
import { checkSize } from '../io/read-text.js'
import type { Alias } from '../io/resolve/aliases.js'
import { loadCompat } from './load-compat.js'
import { readStylesheet } from './read-stylesheet.js'
import { resolveSources } from './resolve-sources.js'
import { resolveImported } from './resolve-stylesheet.js'

export interface CompilerOptions {
  /** The folder that imports and `@source` paths start from. By default that of `from`, or the working directory. */
  readonly base?: string | undefined
  /** The stylesheet's own path, for messages and source maps. */
  readonly from?: string | undefined
  /** The project's folder, where `tailwind.config.*` is looked for first. By default `base`, or the working directory. */
  readonly cwd?: string | undefined
  /** A JS config, or its path from `cwd`, for a stylesheet that has no `@config`. */
  readonly config?: string | object | undefined
  /** For a CSS module or a component's `<style>`: emits no global selector, and tokens carry their values. */
  readonly scoped?: boolean | undefined
  /** For a widget: the CSS holds on the element with this selector and inside it. `:host` means a shadow root. */
  readonly scope?: string | undefined
  /** Asked first for each import but Windlass's own. A bundler passes its resolver, so that aliases work. */
  readonly resolveImport?:
    | ((specifier: string, directory: string) => string | undefined | Promise<string | undefined>)
    | undefined
  /** A bundler's aliases, for `@plugin`, `@config` and `@source`. */
  readonly aliases?: readonly Alias[] | undefined
  /** Told of each file that the result depends on, before it is read: also when the build then fails. */
  readonly onDependency?: ((path: string) => void) | undefined
}

function missingImport(specifier: string): WindlassError {
  const hint = specifier.startsWith('.') ? 'The path starts from this file.' : 'Is the package installed?'
  return new WindlassError({
    code: 'missing-import',
    message: `Cannot find the stylesheet \`${specifier}\`.`,
    hint,
  })
}

/** Reads a stylesheet and its imports from disk. Rejects with a `WindlassError` for a mistake in them. */
export async function createCompiler(css: string, options: CompilerOptions = {}): Promise<Compiler> {
  const from = options.from === undefined ? undefined : resolve(options.from)
  const directory = resolve(options.base ?? (from === undefined ? '.' : dirname(from)))
  const diagnostics: Diagnostic[] = []

  const loadStylesheet = async (specifier: string, importer: string): Promise<Stylesheet> => {
    const path = await resolveImported(specifier, importer, options.resolveImport)
    options.onDependency?.(path ?? resolve(importer, specifier))
    if (path === undefined) throw missingImport(specifier)
    const sheet = readStylesheet(path)
    diagnostics.push(...sheet.diagnostics)
    return sheet
  }

  const entry = { path: from ?? '<input>', directory, text: css }
  checkSize(entry.path, css.length)
  const { scope, scoped, config, aliases, onDependency = () => {} } = options
  const cwd = resolve(options.cwd ?? options.base ?? '.')
  const compiler = await compile(entry, {
    loadStylesheet,
    scoped,
    embed: scope === undefined ? undefined : (await import('../core/scope/index.js')).embedIn(scope),
    extend: (directives) => loadCompat(directives, { cwd, directory, config, aliases, onDependency }),
  })
  const sources = resolveSources(compiler.sources, aliases)
  return { ...compiler, sources, diagnostics: [...diagnostics, ...compiler.diagnostics] }
}
