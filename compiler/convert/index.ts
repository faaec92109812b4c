import { once } from '../core/once.js'
import { loadProject, type ProjectOptions } from '../pipeline/project.js'
import { type ConversionOptions, convertCss } from './convert-css.js'
import type { Conversion } from './result.js'

export type { Conversion, ConversionNote, ConvertedRule, Skipped } from './result.js'

/** `input` or `css` is the project's stylesheet, whose theme the classes come from. By default it is `@import "windlass"`. */
export interface ConvertOptions extends ConversionOptions, Pick<ProjectOptions, 'input' | 'css' | 'cwd'> {}

/** It never changes, and a codemod may convert thousands of files with it. */
const defaultProject = once(() => loadProject({}))

/** Turns hand-written CSS into classes. Rejects with a `WindlassError` for a mistake in either stylesheet. */
export async function convert(source: string, options: ConvertOptions = {}): Promise<Conversion> {
  const { input, css, cwd } = options
  const { compiler } = await (input === undefined && css === undefined
    ? defaultProject()
    : loadProject({ input, css, cwd }))
  return convertCss(source, compiler.designSystem, options)
}
