// What happens around the writing: the look at git before it, and the install and the check after it.

import { spawnSync } from 'node:child_process'
import { basename } from 'node:path'
import { check } from '../check/index.js'
import type { Diagnostic } from '../core/diagnostics/diagnostic.js'
import { WindlassError } from '../core/diagnostics/error.js'
import type { Migration } from './plan.js'
import { DEPENDENCY_GROUPS, type Project } from './project.js'

/** How many files git lists as changed or new. 0 outside a repository. */
export function countUncommitted(folder: string): number {
  const { status, stdout } = spawnSync('git', ['status', '--porcelain', '--', '.'], {
    cwd: folder,
    encoding: 'utf8',
  })
  return status === 0 ? stdout.split('\n').filter(Boolean).length : 0
}

export function changesDependencies({ draft }: Migration): boolean {
  const listed = (text = '{}'): string => {
    const manifest = JSON.parse(text.replace(/^\ufeff/, '')) as Record<string, unknown>
    return JSON.stringify(DEPENDENCY_GROUPS.map((group) => manifest[group]))
  }
  return draft.changes.some(
    ({ path, before, after }) => basename(path) === 'package.json' && listed(before) !== listed(after),
  )
}

/** Returns whether it succeeded. The package manager's output goes to stderr. */
export function install({ root, manager }: Project): boolean {
  // Under CI, pnpm and Yarn refuse to update a lock file unless they are told to.
  const args = manager === 'pnpm' ? ['install', '--no-frozen-lockfile'] : ['install']
  const env = { ...process.env, YARN_ENABLE_IMMUTABLE_INSTALLS: 'false' }
  // On Windows, a package manager is a batch file.
  return (
    spawnSync(manager, args, {
      cwd: root,
      env,
      stdio: ['inherit', 2, 2],
      shell: process.platform === 'win32',
    }).status === 0
  )
}

/** What `windlass check` finds in the apps. `undefined` if it could check none. */
export async function checkApps({ apps, project, draft }: Migration): Promise<Diagnostic[] | undefined> {
  const found = new Map<string, Diagnostic>()
  let isChecked = false
  for (const { pack, config } of apps) {
    const [input] = pack.stylesheets
    if (input === undefined) continue
    try {
      const { diagnostics } = await check({
        cwd: pack.root,
        input,
        config,
        resolveImport: project.resolver.resolveStylesheet,
      })
      // Apps share the packages of their workspace.
      for (const diagnostic of diagnostics) found.set(JSON.stringify(diagnostic), diagnostic)
      isChecked = true
    } catch (error) {
      if (!(error instanceof WindlassError)) throw error
      draft.note('skipped', `\`windlass check\` did not run: ${error.diagnostic.message}`, input)
    }
  }
  return isChecked ? [...found.values()] : undefined
}
