import { spawnSync } from 'node:child_process'
import { join } from 'node:path'
import { repositoryRoot } from './project.js'

export const cliPath = join(repositoryRoot, 'dist/compiler/cli/bin.js')

/** Runs the built command line, so `npm run build` must have run. */
export function runCli(cwd: string, args: readonly string[], input?: string | Uint8Array) {
  const options = { cwd, input, encoding: 'utf8', maxBuffer: 2 ** 28 } as const
  const { status, stdout, stderr } = spawnSync(process.execPath, [cliPath, ...args], options)
  return { status, stdout, stderr }
}
