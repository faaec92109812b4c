import { expect, test } from 'vitest'
import { explainExtraction } from '../../../compiler/check/why.js'
import { createProject } from '../../support/project.js'

const FILES = {
  '.gitignore': 'hidden.ts',
  'hidden.ts': '`p-${1}`',
  'a.tsx': [
    'export const Gap = ({ n }: { n: 1 | 2 }) => <i className={`gap-${n}`} />',
    'export const Tag = ({ hue }: { hue: string }) => <b className={`text-${hue}-500`} />',
    'const anchor = `top-${read()}`; <a id={anchor} />',
    'const name = `user-${read()}`',
  ].join('\n'),
  'b.tsx': "import { Tag } from './a'; <Tag hue='red' />\nregister(Tag)",
}
const why = (path: string, line?: number) => explainExtraction(path, line, { cwd: createProject(FILES) })

test('it lists the classes of a line', async () => {
  expect(await why('a.tsx', 1)).toMatch(/a\.tsx:1:59 {2}`gap-\$\{n\}`\n {2}Gives gap-1 gap-2\n$/)
})

test('it says why evaluation stopped, and where the string goes', async () => {
  expect((await why('a.tsx', 2)).split('\n').slice(1)).toEqual([
    '  Gives text-red-500',
    '  `text-${hue}-500` is open: `hue` has type `string`. Code that cannot be read may pass other values, by way of `register` at b.tsx:2.',
    '  It is used as a class at a.tsx:2.',
    '  It gets a warning.',
    '',
  ])
})

test.each([
  ['a.tsx', 3, 'only compared, shown or used as a key or an id'],
  ['a.tsx', 4, 'no word that is put together there can be a class'],
  ['hidden.ts', undefined, 'is not read'],
])('it says why nothing is evaluated in %s:%s', async (path, line, reason) => {
  expect(await why(path, line)).toContain(reason)
})

test('a whole file lists each of its strings', async () => {
  expect((await why('a.tsx')).match(/a\.tsx:\d:\d+ /g)).toHaveLength(3)
})

test('a file that does not exist is an error', async () => {
  await expect(why('gone.ts')).rejects.toMatchObject({ diagnostic: { code: 'unreadable-file' } })
})
