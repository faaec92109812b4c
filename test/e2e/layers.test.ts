import { copyFileSync } from 'node:fs'
import { spawnSync } from 'node:child_process'
import { join } from 'node:path'
import { expect, test } from 'vitest'
import { createProject, repositoryRoot } from '../support/project.js'

/** The table of docs/architecture.md, from the top. */
const LAYERS = [
  ['cli', 'integrations'],
  ['check', 'convert', 'init', 'migrate'],
  ['pipeline'],
  ['merge-config'],
  ['extract'],
  ['compat'],
  ['io'],
  ['core'],
]

test('the linter refuses every import that points up the layers, and no other', () => {
  const folders = LAYERS.flatMap((names, depth) => names.map((name) => ({ name, depth })))
  const pairs = folders.flatMap((from) =>
    folders.map((to) => ({ from, to, path: `compiler/${from.name}/uses-${to.name}.ts` })),
  )
  const root = createProject(
    Object.fromEntries(pairs.map(({ path, to }) => [path, `export * from '../${to.name}/a.js'\n`])),
  )
  copyFileSync(join(repositoryRoot, '.oxlintrc.json'), join(root, '.oxlintrc.json'))
  const linter = join(repositoryRoot, 'node_modules/oxlint/bin/oxlint')
  const { stdout } = spawnSync(process.execPath, [linter, '--format=json'], { cwd: root, encoding: 'utf8' })
  const refused = JSON.parse(stdout).diagnostics.map(({ filename }: { filename: string }) => filename)
  const upward = pairs.filter(({ from, to }) => to.depth < from.depth).map(({ path }) => path)
  expect(refused.sort()).toEqual(upward.sort())
})
