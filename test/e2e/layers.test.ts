import { spawnSync } from 'node:child_process'
import { readdirSync } from 'node:fs'
import { join, posix } from 'node:path'
import { expect, test } from 'vitest'
import { createProject, read, repositoryRoot } from '../support/project.js'

const [table = ''] =
  /(?<=^## Layout$[^]*)^\|[^]*?\n\n/m.exec(read(repositoryRoot, 'docs/architecture.md')) ?? []

/** Each folder in the first column of the table, with its row. The top row has the depth 0. */
const FOLDERS = (table.match(/^\| `[^|]*/gm) ?? []).flatMap((cell, depth) =>
  Array.from(cell.matchAll(/`([^`]+)\/`/g), ([, name]) => ({ name, depth })),
)

const FORMS = {
  static: (path: string) => `export * from '${path}'`,
  type: (path: string) => `export type { A } from '${path}'`,
  dynamic: (path: string) => `export const loaded = import('${path}')`,
}

test('the table of layers has every folder of the compiler that holds code', () => {
  const folders = readdirSync(join(repositoryRoot, 'compiler'), { withFileTypes: true })
    .filter((entry) => entry.isDirectory() && entry.name !== 'css')
    .map(({ name }) => `compiler/${name}`)
  expect(FOLDERS.map(({ name }) => name)).toEqual(expect.arrayContaining([...folders, 'src', 'stories']))
})

test('the linter refuses every import that points up the table, and no other', () => {
  const planted = FOLDERS.flatMap((from) =>
    FOLDERS.flatMap((to, index) =>
      Object.entries(FORMS).map(([form, write]) => ({
        path: `${from.name}/nested/${form}-${index}.ts`,
        text: write(`../${posix.relative(from.name, to.name)}/a.js`.replace('//', '/')),
        // The top row may use the rest only through the package's entry points.
        isAllowed: from.depth === 0 ? to.depth === 0 : to.depth >= from.depth,
      })),
    ),
  )
  const root = createProject({
    '.oxlintrc.json': read(repositoryRoot, '.oxlintrc.json'),
    ...Object.fromEntries(planted.map(({ path, text }) => [path, text])),
  })
  const linter = join(repositoryRoot, 'node_modules/oxlint/bin/oxlint')
  const { stdout } = spawnSync(process.execPath, [linter, '--format=json'], {
    cwd: root,
    encoding: 'utf8',
    maxBuffer: 2 ** 26,
  })
  const refused = new Set(
    JSON.parse(stdout).diagnostics.map(({ filename }: { filename: string }) => filename),
  )
  expect(refused.size).toBeGreaterThan(0)
  expect(planted.filter(({ path, isAllowed }) => refused.has(path) === isAllowed)).toEqual([])
})
