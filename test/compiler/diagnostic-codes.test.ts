import { readdirSync } from 'node:fs'
import { join } from 'node:path'
import { expect, test } from 'vitest'
import { read, repositoryRoot } from '../support/project.js'

test('the manual has a row for every diagnostic code', () => {
  const folder = join(repositoryRoot, 'compiler')
  const codes = readdirSync(folder, { recursive: true, encoding: 'utf8' })
    // What `convert` prints are notes on its result.
    .filter((name) => name.endsWith('.ts') && !name.startsWith('convert'))
    .flatMap((name) => read(folder, name).match(/(?<=\bcode(?::| =) ')[a-z]+(?:-[a-z]+)+/gi) ?? [])
  const tables = read(repositoryRoot, 'docs/diagnostics.md') + read(repositoryRoot, 'docs/check.md')
  const firstCells = tables.match(/^\|[^|]*/gm)?.join() ?? ''
  expect(new Set(codes).size).toBeGreaterThan(60)
  expect(codes.filter((code) => !firstCells.includes(`\`${code}\``))).toEqual([])
})
