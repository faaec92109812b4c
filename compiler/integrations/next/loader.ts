// A loader for webpack and Turbopack. It replaces the entry module of `windlass` with one that is bound
// to the project's theme, so the bundler's own watching and caching keep that module up to date.

import { dirname, join } from 'node:path'
import { messageOf } from '../../core/diagnostics/error.js'
import { formatDiagnostic } from '../../core/diagnostics/format.js'
import { readJsonObject } from '../../io/json.js'
import { stylesModule } from '../../merge-config/index.js'
import { loadProject } from '../../pipeline/project.js'
import { findThemeSource, type ThemeOptions, typesPathOf, writeTypes } from '../shared/theme.js'
import { watchedFolders } from '../shared/watched-folders.js'

interface LoaderContext {
  readonly rootContext: string
  readonly resourcePath: string
  getOptions(): ThemeOptions
  addDependency(path: string): void
  addContextDependency(path: string): void
  emitWarning(warning: Error): void
  emitError(error: Error): void
}

const withoutStack = (message: string): Error => Object.assign(new Error(message), { stack: '' })

/** The module takes the place of `windlass`, and so cannot import it. */
function withNeighbourImports(code: string): string {
  return code.replace(/ from 'windlass'$/gm, " from './create-styles.js'")
}

async function themeModuleFor(context: LoaderContext): Promise<string | undefined> {
  const root = context.rootContext
  const options = context.getOptions()
  const { path, examined, directories, diagnostics } = await findThemeSource(root, options)
  for (const diagnostic of diagnostics) context.emitWarning(withoutStack(formatDiagnostic(diagnostic)))
  for (const file of examined) context.addDependency(file)
  if (path === undefined) {
    for (const folder of watchedFolders(directories))
      if (folder.deep) context.addContextDependency(folder.path)
    return undefined
  }
  const onDependency = (file: string): void => context.addDependency(file)
  const { designSystem } = (await loadProject({ cwd: root, input: path, onDependency })).compiler
  const types = typesPathOf(root, path, options)
  if (types !== undefined) {
    writeTypes(types, designSystem)
    // So that a cached result does not outlive the file.
    onDependency(types)
  }
  return withNeighbourImports(stylesModule(designSystem))
}

export default async function bindToTheme(this: LoaderContext, source: string): Promise<string> {
  if (readJsonObject(join(dirname(this.resourcePath), '../../package.json'))?.name !== 'windlass')
    return source
  try {
    return (await themeModuleFor(this)) ?? source
  } catch (error) {
    // A loader that throws loses its dependencies, and would not run again after the fix.
    this.emitError(withoutStack(messageOf(error)))
    return source
  }
}
