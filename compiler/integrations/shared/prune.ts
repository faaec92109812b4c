// What a pruned merger must know: every class that has CSS, from the compiler or from a written rule.

import type { ModuleOptions } from '../../merge-config/index.js'
import type { ImportResolver } from '../../pipeline/resolve-stylesheet.js'
import type { BuildSession } from '../../pipeline/session.js'
import { findWrittenClasses } from './written-classes.js'

export interface StyledClasses extends Pick<ModuleOptions, 'classes' | 'styledElsewhere'> {
  /** The stylesheets with a place for utilities that the project's scripts and pages name. */
  readonly loadedStylesheets: readonly string[]
}

/** `files` are the project's own, whether or not the stylesheet has them scanned for classes. */
export async function findStyledClasses(
  root: string,
  session: BuildSession,
  files: readonly string[],
  resolveImport?: ImportResolver,
): Promise<StyledClasses> {
  const { sources } = (await session.load()).compiler
  const built = await session.build()
  const allFiles = [...new Set([...session.stylesheets, ...files, ...built.files])]
  const { classes, loadedStylesheets } = await findWrittenClasses(root, allFiles, resolveImport)
  return { classes: [...built.candidates, ...sources.included], styledElsewhere: classes, loadedStylesheets }
}
