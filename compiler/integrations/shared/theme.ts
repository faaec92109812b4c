// What the Vite plugin and `withWindlass` share to make plain imports of `windlass` follow the theme.

import { existsSync, rmSync } from 'node:fs'
import { dirname, join, relative, resolve } from 'node:path'
import type { DesignSystem } from '../../core/design-system.js'
import type { Diagnostic } from '../../core/diagnostics/diagnostic.js'
import { isWithin, readIfPresent, toSlashes } from '../../io/files.js'
import { GENERATED } from '../../io/generated.js'
import { writeAtomic } from '../../io/write-atomic.js'
import { breakpointDeclarations } from '../../merge-config/index.js'
import { findStylesheets, type FoundStylesheets } from '../../pipeline/find-stylesheets.js'
import type { ProjectOptions } from '../../pipeline/project.js'

export interface ThemeOptions {
  /** The stylesheet whose theme `cn` and `recipe` follow. Needed only when the project has several. */
  readonly stylesheet?: string | undefined
  /** Where to write the types of the theme's breakpoints. `false` writes none. */
  readonly types?: string | false | undefined
}

export interface ThemeSource extends FoundStylesheets {
  /** Nothing when the project has no stylesheet of ours. */
  readonly path: string | undefined
  /** Where the types of its breakpoints go, if anywhere. */
  readonly types: string | undefined
  readonly diagnostics: readonly Diagnostic[]
}

const TYPES_FILE = 'windlass-env.d.ts'

function severalStylesheets(root: string, paths: readonly string[]): Diagnostic {
  const names = paths.map((path) => toSlashes(relative(root, path)))
  return {
    severity: 'warning',
    code: 'several-stylesheets',
    message: `\`cn\` and \`recipe\` follow the theme of ${names[0]}, but the project also has ${names.slice(1).join(', ')}.`,
    hint: `Choose one with the option \`stylesheet: ${JSON.stringify(names[0])}\`.`,
  }
}

/** A place that the project's tsconfig.json is likely to include. */
function defaultTypesPath(root: string, stylesheet: string): string {
  if (existsSync(join(root, 'src'))) return join(root, 'src', TYPES_FILE)
  return join(isWithin(root, stylesheet) ? dirname(stylesheet) : root, TYPES_FILE)
}

export async function findThemeSource(
  root: string,
  options: ThemeOptions,
  project?: ProjectOptions,
): Promise<ThemeSource> {
  const found = await findStylesheets(root, project)
  const { stylesheet } = options
  const path = stylesheet === undefined ? found.main[0] : resolve(root, stylesheet)
  const isAmbiguous = stylesheet === undefined && found.main.length > 1
  const isTyped = found.files.some((file) => /\.tsx?$|tsconfig\.json$/.test(file))
  const types = options.types ?? (path !== undefined && isTyped && defaultTypesPath(root, path))
  return {
    ...found,
    path,
    types: types === false ? undefined : resolve(root, types),
    diagnostics: isAmbiguous ? [severalStylesheets(root, found.main)] : [],
  }
}

/** What is left of the file whichever way a formatter has laid it out. */
const wordsOf = (text: string | undefined): string | undefined => text?.replace(/[\s'";|]+/g, ' ')

/** The default breakpoints need no file. One that we did not write is left alone. */
export function writeTypes(path: string, system: DesignSystem): void {
  const wanted = breakpointDeclarations(system)
  const present = readIfPresent(path)
  if (wordsOf(present) === wordsOf(wanted) || present?.startsWith(GENERATED) === false) return
  if (wanted === undefined) rmSync(path, { force: true })
  else writeAtomic(path, wanted)
}
