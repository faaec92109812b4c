// A loader for webpack and Turbopack. It replaces the entry module of `windlass` with one that is bound
// to the project's theme, so the bundler's own watching and caching keep that module up to date.

import { dirname, join } from 'node:path'
import type { DesignSystem } from '../../core/design-system.js'
import { messageOf } from '../../core/diagnostics/error.js'
import { readJsonObject } from '../../io/json.js'
import { stylesModule } from '../../merge-config/index.js'
import { createCompiler } from '../../pipeline/create-compiler.js'
import { loadProject } from '../../pipeline/project.js'
import { describe } from '../shared/reporter.js'
import { findThemeSource, type ThemeOptions, writeTypes } from '../shared/theme.js'
import { watchedFolders } from '../shared/watched-folders.js'

export interface LoaderOptions extends ThemeOptions {
  /** The path of a JS config, for a stylesheet that has no `@config`. */
  readonly config?: string | undefined
}

interface LoaderContext {
  readonly rootContext: string
  readonly resourcePath: string
  getOptions(): LoaderOptions
  addDependency(path: string): void
  addContextDependency(path: string): void
  emitWarning(warning: Error): void
  emitError(error: Error): void
}

const withoutStack = (message: string): Error => Object.assign(new Error(message), { stack: '' })

/** The module takes the place of `windlass`, and so cannot import it. */
function standInFor(system: DesignSystem): string {
  return stylesModule(system).replace(/ from 'windlass'$/gm, " from './create-styles.js'")
}

async function themeModuleFor(context: LoaderContext): Promise<string | undefined> {
  const root = context.rootContext
  const options = context.getOptions()
  const { path, types, examined, directories, diagnostics } = await findThemeSource(root, options)
  for (const diagnostic of diagnostics) context.emitWarning(withoutStack(describe(diagnostic)))
  for (const file of examined) context.addDependency(file)
  if (path === undefined) {
    for (const folder of watchedFolders(directories))
      if (folder.deep) context.addContextDependency(folder.path)
    return undefined
  }
  const onDependency = (file: string): void => context.addDependency(file)
  const { designSystem } = (
    await loadProject({ cwd: root, input: path, config: options.config, onDependency })
  ).compiler
  if (types !== undefined) {
    writeTypes(types, designSystem)
    // So that a cached result does not outlive the file.
    onDependency(types)
  }
  return standInFor(designSystem)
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
