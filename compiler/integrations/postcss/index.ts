import { dirname, resolve } from 'node:path'
import type { Plugin, PluginCreator, Result, Root } from 'postcss'
import { ownStylesheetName } from '../../core/directives/own-stylesheets.js'
import { toSlashes } from '../../extract/discovery/files.js'
import { resolveStylesheet } from '../../pipeline/resolve-stylesheet.js'
import { type BuildOptions, BuildSession } from '../../pipeline/session.js'
import { surveyStylesheet } from '../../pipeline/survey.js'
import { isScoped } from '../shared/scoped.js'
import { dependencyMessages, toSyntaxError, warn } from './messages.js'
import { Origins } from './origins.js'
import { parseOptimized, toPostcss } from './tree.js'

export interface Options extends Pick<BuildOptions, 'precise' | 'cache'> {
  /** The folder that is scanned for classes. By default the working directory. */
  readonly base?: string | undefined
  /** Whether to run Lightning CSS, and whether that minifies. Both are on when `NODE_ENV` is `production`. */
  readonly optimize?: boolean | { readonly minify?: boolean | undefined } | undefined
}

/** Hosts pass relative paths, Vue adds a query, and a stream has no path at all. */
const pathOf = (name: string): string => resolve(name.replace(/\?.*$/s, ''))

function buildOptionsOf(options: Options, input: string, { opts }: Result): BuildOptions {
  const { base = '.', optimize = process.env.NODE_ENV === 'production', precise, cache } = options
  const scoped = isScoped(input)
  // Lightning CSS would stumble over `v-bind()` and `composes`, which the host has yet to resolve.
  const optimizes = optimize !== false && !scoped
  return {
    cwd: resolve(base),
    input,
    exclude: opts.to === undefined ? [] : [pathOf(opts.to)],
    scoped,
    precise,
    cache,
    optimize: optimizes,
    minify: optimizes && (optimize === true || optimize.minify !== false),
    map: optimizes && Boolean(opts.map),
  }
}

/** Vite runs postcss-import before any other plugin, and that would look for the real `tailwindcss`. */
function redirectOwnImports({ processor, root }: Result): void {
  const names = processor.plugins.map((plugin) => ('postcssPlugin' in plugin ? plugin.postcssPlugin : ''))
  if (!names.slice(0, names.indexOf('windlass')).includes('postcss-import')) return
  root.walkAtRules('import', (rule) => {
    rule.params = rule.params.replace(/^(["'])(.+?)\1/, (written, _, specifier: string) => {
      const path = ownStylesheetName(specifier) && resolveStylesheet(specifier, '.')
      return path ? JSON.stringify(toSlashes(path)) : written
    })
  })
}

/** Plain imports are joined, as Tailwind's plugin does, unless one of them is only for the host to find. */
async function isOurs(root: Root, path: string): Promise<boolean> {
  const { usesWindlass, imports, hasMissingImport } = await surveyStylesheet(root.toString(), dirname(path))
  return usesWindlass || (imports.size > 0 && !hasMissingImport)
}

function createPlugin(options: Options = {}): Plugin {
  const sessions = new Map<string, BuildSession>()

  async function compile(root: Root, result: Result): Promise<void> {
    const from = result.opts.from ?? root.source?.input.file
    const path = pathOf(from ?? resolve(options.base ?? '.', '<input>'))
    if (!(await isOurs(root, path))) return
    const buildOptions = buildOptionsOf(options, path, result)
    const key = JSON.stringify(buildOptions)
    const session = sessions.get(key) ?? new BuildSession(buildOptions)
    const origins = new Origins(root, path)
    const built = await session.build(undefined, origins.file.text).catch((error: unknown) => {
      throw toSyntaxError(error, origins)
    })
    // Only a scan is worth keeping, and a project may have hundreds of CSS modules.
    if (built.files.length > 0) sessions.set(key, session)

    const nodes = buildOptions.optimize ? parseOptimized(built, origins) : toPostcss(built.nodes, origins)
    for (const diagnostic of built.diagnostics) warn(result, diagnostic, origins)
    for (const message of dependencyMessages(session, path, from)) result.messages.push(message)
    root.removeAll().append(nodes)
    if (root.first) root.first.raws.before = ''
    root.raws.semicolon = true
    root.raws.after = buildOptions.minify ? '' : '\n'
  }

  return {
    postcssPlugin: 'windlass',
    prepare(result) {
      redirectOwnImports(result)
      return { Once: (root) => compile(root, result) }
    },
  }
}

/** Compiles the stylesheets that use Windlass, and leaves the others as they are. */
const windlass: PluginCreator<Options> = Object.assign(createPlugin, { postcss: true as const })

// The second name is what `require` returns, for hosts that load plugins that way.
export { windlass as default, windlass as 'module.exports' }
