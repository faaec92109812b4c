// A loader for webpack and Turbopack. It replaces the entry module of `windlass` with one that is bound
// to the project's theme, so the bundler's own watching and caching keep that module up to date.

import { dirname, join, resolve } from 'node:path'
import type { DesignSystem } from '../../core/design-system.js'
import { messageOf } from '../../core/diagnostics/error.js'
import { realPath } from '../../io/files.js'
import { readJsonObject } from '../../io/json.js'
import { type ModuleOptions, standInModule } from '../../merge-config/index.js'
import { createCompiler } from '../../pipeline/create-compiler.js'
import { BuildSession } from '../../pipeline/session.js'
import type { Options as PostcssOptions } from '../postcss/options.js'
import { findStyledClasses } from '../shared/prune.js'
import { describe } from '../shared/reporter.js'
import { findThemeSource, type ThemeOptions, type ThemeSource, writeTypes } from '../shared/theme.js'
import { watchedFolders } from '../shared/watched-folders.js'
import { currentBuild } from './current-build.js'
import { findPostcssOptions } from './postcss-options.js'

export interface LoaderOptions extends ThemeOptions {
  /** The path of a JS config, for a stylesheet that has no `@config`. */
  readonly config?: string | undefined
  /** `false` keeps the merge rules of classes that have no CSS in a production build. */
  readonly prune?: boolean | undefined
}

interface LoaderContext {
  readonly rootContext: string
  readonly resourcePath: string
  readonly mode?: string
  getOptions(): LoaderOptions
  addDependency(path: string): void
  addContextDependency(path: string): void
  cacheable?(flag: boolean): void
  emitWarning(warning: Error): void
  emitError(error: Error): void
}

const withoutStack = (message: string): Error => Object.assign(new Error(message), { stack: '' })

/** The module takes the place of `windlass`, and so imports the files beside it. */
function standInFor(system: DesignSystem, options: ModuleOptions = {}): string {
  return standInModule(system, options, { runtime: './runtime.js', others: './common-exports.js' })
}

/** `undefined` when classes that this stylesheet never sees may have CSS. */
async function classesToKeep(
  root: string,
  source: ThemeSource,
  session: BuildSession,
): Promise<ModuleOptions | undefined> {
  if (source.main.some((file) => file !== source.path) || !(await session.load()).compiler.usesClasses)
    return undefined
  const styled = await findStyledClasses(root, session, source.files)
  const known = new Set([...source.examined, ...session.stylesheets].map(realPath))
  return styled.loadedStylesheets.every((file) => known.has(realPath(file))) ? styled : undefined
}

/** With the PostCSS plugin's options, it finds the same classes as the plugin. */
function sessionFor(
  input: string,
  context: LoaderContext,
  postcss: PostcssOptions | undefined,
): BuildSession {
  const { rootContext: root } = context
  const own = context.getOptions().config
  const { base = '.', config, precise, cache } = postcss ?? { base: root }
  const pluginConfig = typeof config === 'string' ? resolve(config) : config
  return new BuildSession({
    cwd: resolve(base),
    input,
    config: own === undefined ? pluginConfig : resolve(root, own),
    precise,
    cache,
    onDependency: (file) => context.addDependency(file),
  })
}

async function themeModuleFor(context: LoaderContext): Promise<string | undefined> {
  const root = context.rootContext
  const options = context.getOptions()
  // A shell may set NODE_ENV to production for the dev server too.
  const prunes = options.prune === true && context.mode !== 'development' && currentBuild() !== undefined
  // Any new file can add a class, so a pruned module is made anew in every build.
  if (prunes) context.cacheable?.(false)
  const source = await findThemeSource(root, options)
  const { path, types, examined, directories, diagnostics } = source
  for (const diagnostic of diagnostics) context.emitWarning(withoutStack(describe(diagnostic)))
  for (const file of examined) context.addDependency(file)
  if (path === undefined) {
    for (const folder of watchedFolders(directories))
      if (folder.deep) context.addContextDependency(folder.path)
    return undefined
  }
  // Next.js itself reports a PostCSS config that does not load.
  const postcss = await findPostcssOptions(root, (file) => context.addDependency(file)).catch(() => undefined)
  const session = sessionFor(path, context, postcss)
  const { designSystem } = (await session.load()).compiler
  if (types !== undefined) {
    writeTypes(types, designSystem)
    // So that a cached result does not outlive the file.
    context.addDependency(types)
  }
  return standInFor(designSystem, prunes && postcss ? await classesToKeep(root, source, session) : undefined)
}

export async function bindToTheme(this: LoaderContext, source: string): Promise<string> {
  if (readJsonObject(join(dirname(this.resourcePath), '../../package.json'))?.name !== 'windlass')
    return source
  try {
    return (await themeModuleFor(this)) ?? source
  } catch (error) {
    // A loader that throws loses its dependencies, and would not run again after the fix.
    this.emitError(withoutStack(messageOf(error)))
    // Turbopack can update a module in the page only from one of the same shape, which the source is not.
    return standInFor((await createCompiler('@import "windlass";')).designSystem)
  }
}
