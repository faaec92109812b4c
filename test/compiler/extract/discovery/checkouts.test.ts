import { basename, join } from 'node:path'
import { describe, expect, it } from 'vitest'
import { discoverSources } from '../../../../compiler/extract/discovery/index.js'
import { createProject } from '../../../support/project.js'

function namesIn(root: string, ...patterns: string[]) {
  const sources = patterns.map((pattern) => ({
    base: root,
    pattern: pattern.replace('!', ''),
    negated: pattern.startsWith('!'),
  }))
  return discoverSources({ root, sources }).files.map((path) => basename(path))
}

it.each([
  [
    'a linked worktree',
    'worktrees/tree',
    { 'main/.git/worktrees/tree/commondir': '../..\n' },
    'info/exclude',
  ],
  ['a submodule', 'modules/tree', {}, 'modules/tree/info/exclude'],
])('%s obeys its repository’s info/exclude', (_, gitFolder, files, exclude) => {
  const root = createProject({
    ...files,
    [`main/.git/${exclude}`]: '/app/notes.html',
    'tree/.git': `gitdir: ../main/.git/${gitFolder}\n`,
    'tree/app/notes.html': '',
    'tree/app/page.html': '',
  })
  for (const folder of ['tree', 'tree/app'])
    expect(namesIn(join(root, folder), '**/*')).toEqual(['page.html'])
})

describe.each([
  ['NFC', 'NFD'],
  ['NFD', 'NFC'],
])('an accent that is typed as %s and stored as %s', (typed, stored) => {
  const files = { ['résumé/a.html'.normalize(stored)]: '', 'other/b.html': '' }
  const name = 'résumé'.normalize(typed)

  it('matches in an ignore file', () => {
    expect(namesIn(createProject({ ...files, '.gitignore': name }), '**/*')).toEqual(['b.html'])
  })

  it('matches in a glob', () => {
    expect(namesIn(createProject(files), `**/${name}/*.html`)).toEqual(['a.html'])
  })
})

it('leaves out the loader of Yarn Plug’n’Play', () => {
  expect(namesIn(createProject({ '.pnp.cjs': '', '.pnp.loader.mjs': '', 'a.js': '' }), '**/*')).toEqual([
    'a.js',
  ])
})
