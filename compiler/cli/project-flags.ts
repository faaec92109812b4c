import { resolve } from 'node:path'
import { WindlassError } from '../core/diagnostics/error.js'
import { statIfPresent } from '../io/files.js'
import type { ProjectOptions } from '../pipeline/project.js'
import { decodeStylesheet } from '../pipeline/read-stylesheet.js'
import type { Invocation } from './flags.js'
import { createProgressDisplay } from './progress.js'
import { report } from './report.js'
import { readStdin } from './stdin.js'

/** The flags of every command that reads a project's stylesheet. */
export const PROJECT_FLAGS = {
  input: { type: 'string', short: 'i', value: 'file', description: 'The stylesheet; - is stdin' },
  config: { type: 'string', short: 'c', value: 'file', description: 'A Tailwind config in JavaScript' },
  cwd: { type: 'string', value: 'folder', description: 'The project folder, which paths start from' },
} as const

/** The absolute path that `--cwd` names. */
export function projectFolderOf(cwd = '.'): string {
  const folder = resolve(cwd)
  if (statIfPresent(folder)?.isDirectory()) return folder
  const message = 'The folder that `--cwd` names does not exist.'
  throw new WindlassError({ severity: 'error', code: 'missing-folder', message, file: folder })
}

export async function projectOptionsOf(
  flags: Invocation<typeof PROJECT_FLAGS>['flags'],
): Promise<ProjectOptions & { readonly cwd: string }> {
  const common = {
    cwd: projectFolderOf(flags.cwd),
    config: flags.config,
    onProgress: createProgressDisplay(),
  }
  if (flags.input !== '-' && flags.input !== '/dev/stdin') return { ...common, input: flags.input }
  const { text, diagnostics } = decodeStylesheet(await readStdin(), '<input>', common.cwd)
  report(diagnostics)
  return { ...common, css: text }
}
