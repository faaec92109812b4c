import { cpSync, existsSync } from 'node:fs'
import { join } from 'node:path'
import { pathToFileURL } from 'node:url'
import { it } from 'vitest'
import { expectWorkingInstall } from '../support/fresh-install.js'
import { run } from '../support/package.js'
import { createProject, repositoryRoot } from '../support/project.js'

/** The working tree as a new repository, so that uncommitted changes are tested too. */
async function gitUrl() {
  const repository = createProject()
  const { stdout } = await run(repositoryRoot, 'git', [
    'ls-files',
    '-z',
    '--cached',
    '--others',
    '--exclude-standard',
  ])
  for (const file of stdout.split('\0').filter((name) => name && existsSync(join(repositoryRoot, name)))) {
    cpSync(join(repositoryRoot, file), join(repository, file))
  }
  const git = (...args: string[]) =>
    run(repository, 'git', ['-c', 'user.name=test', '-c', 'user.email=test@example.com', ...args])
  await git('init', '--quiet')
  await git('add', '--all')
  await git('commit', '--quiet', '--no-gpg-sign', '--message', 'Snapshot')
  return `git+${pathToFileURL(repository).href}`
}

it('installed from a git URL, it resolves a recipe and builds CSS for a computed class', async () => {
  await expectWorkingInstall(await gitUrl())
})
