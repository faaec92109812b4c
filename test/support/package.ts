import { execFile } from 'node:child_process'
import { promisify } from 'node:util'
import { inject } from 'vitest'
import { createFolder, type Files, manifest } from './project.js'

/** Runs a program as a user's shell would: without the variables that npm and Vitest set for the tests. */
export function run(cwd: string, program: string, args: readonly string[], env: Record<string, string> = {}) {
  return promisify(execFile)(program, args, { cwd, env: userEnvironment(env), maxBuffer: 2 ** 28 })
}

export function userEnvironment(extra: Record<string, string> = {}) {
  const ours =
    /^(npm_(package|lifecycle|command|config_(local_prefix|omit))|VITEST|NODE_ENV$|(TEST|MODE|DEV|PROD|SSR|BASE_URL)$)/
  const inherited = Object.entries(process.env).filter(([name]) => !ours.test(name))
  return { ...Object.fromEntries(inherited), NEXT_TELEMETRY_DISABLED: '1', ...extra }
}

export function npmInstall(cwd: string, packages: readonly string[]) {
  const install = (mode: string) => run(cwd, 'npm', ['install', mode, '--no-audit', '--no-fund', ...packages])
  // A cached list of versions may lack one that a newer package asks for.
  return install('--prefer-offline').catch((error) =>
    /ETARGET/.test(error.stderr) ? install('--prefer-online') : Promise.reject(error),
  )
}

/**
 * A new folder with these files and the packed tarball installed. `tools` are dev dependencies of this
 * repository, installed beside it at the same versions. The caller removes the folder.
 */
export async function installPackedPackage(files: Files = {}, tools: readonly string[] = []) {
  const root = createFolder({ 'package.json': '{ "private": true, "type": "module" }', ...files })
  await npmInstall(root, [
    inject('tarball'),
    ...tools.map((name) => `${name}@${manifest.devDependencies[name]}`),
  ])
  return root
}
