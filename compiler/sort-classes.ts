import { loadProject, type ProjectOptions } from './pipeline/project.js'

/** The stylesheet that says what classes mean. By default it is `@import "windlass"`. */
export type SortOptions = Pick<ProjectOptions, 'input' | 'css' | 'cwd'>

/**
 * Puts classes in the order of their CSS, as prettier-plugin-tailwindcss does. Those without CSS come
 * first, as given. Each call compiles the stylesheet: for many lists, keep a compiler and use its
 * `designSystem.sort`.
 */
export function sortClasses(classes: string, options?: SortOptions): Promise<string>
export function sortClasses(classes: readonly string[], options?: SortOptions): Promise<string[]>
export async function sortClasses(
  classes: string | readonly string[],
  options: SortOptions = {},
): Promise<string | string[]> {
  const { designSystem } = (await loadProject(options)).compiler
  if (typeof classes !== 'string') return designSystem.sort(classes)
  return designSystem.sort(classes.match(/\S+/g) ?? []).join(' ')
}
