import { resolve } from 'node:path'
import { buffer } from 'node:stream/consumers'
import type { ProjectOptions } from '../pipeline/project.js'
import { decodeStylesheet } from '../pipeline/read-stylesheet.js'
import type { Invocation } from './command.js'
import { report } from './report.js'

/** The flags of every command that reads a project's stylesheet. */
export const PROJECT_FLAGS = {
  input: { type: 'string', short: 'i', value: 'file', description: 'The stylesheet; - is stdin' },
  cwd: { type: 'string', value: 'folder', description: 'The project folder' },
} as const

export async function projectOptionsOf({
  input,
  cwd,
}: Invocation<typeof PROJECT_FLAGS>['flags']): Promise<ProjectOptions> {
  if (input !== '-') return { input, cwd }
  const { text, diagnostics } = decodeStylesheet(await buffer(process.stdin), '<input>', resolve(cwd ?? '.'))
  report(diagnostics)
  return { css: text, cwd }
}
