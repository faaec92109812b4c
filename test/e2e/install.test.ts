import { cpSync, existsSync, readdirSync, readFileSync } from 'node:fs'
import { join } from 'node:path'
import { pathToFileURL } from 'node:url'
import { describe, expect, inject, it } from 'vitest'
import { npmInstall, run } from '../support/package.js'
import { createProject, repositoryRoot } from '../support/project.js'

const APP = {
  'package.json': '{ "private": true, "type": "module" }',
  'app.css': '@import "tailwindcss";',
  'stack.tsx': 'export const Stack = ({ n }: { n: 2 | 3 }) => <div className={`gap-${n}`} />',
  'main.js': `import { recipe } from 'windlass'
    const button = recipe({ base: 'px-2', variants: { tone: { solid: 'bg-black' } } })
    console.log(button({ tone: 'solid', className: 'px-8' }))`,
}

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

describe('installed into an empty folder', () => {
  it.each([
    ['the packed tarball', async () => inject('tarball')],
    ['a git URL', gitUrl],
  ])(
    'from %s, it resolves a recipe and builds CSS for a computed class',
    { timeout: 420_000 },
    async (_, source) => {
      const app = createProject(APP)
      await npmInstall(app, [await source()])
      expect(
        readdirSync(join(app, 'node_modules')).filter((name) => /tailwindcss|^react$/.test(name)),
      ).toEqual([])

      expect((await run(app, process.execPath, ['main.js'])).stdout).toBe('bg-black px-8\n')
      await run(app, 'npx', ['--no', 'windlass', 'build', '-i', 'app.css', '-o', 'out.css'])
      expect(readFileSync(join(app, 'out.css'), 'utf8').match(/\.gap-\d+/g)).toEqual(['.gap-2', '.gap-3'])
    },
  )
})
