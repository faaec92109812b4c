import { join } from 'node:path'
import { expect, test } from 'vitest'
import { build, check } from '../../../compiler/index.js'
import { createProject } from '../../support/project.js'

const OPEN = 'export const f = (c: string) => cn(`bg-${c}-500 text-${c}-700`)'
const settings = (level: string) =>
  JSON.stringify({ windlass: { check: { severity: { 'unbounded-class': level } } } })

async function warningsOf(files: Record<string, string>, css = '') {
  const cwd = createProject({ ...files, 'app.css': `@import "windlass";\n${css}` })
  return { cwd, diagnostics: (await build({ cwd, input: 'app.css', cache: false })).diagnostics }
}

test.each([
  ['off', []],
  ['error', ['warning', 'warning']],
  ['no such level', ['warning', 'warning']],
])('with the severity %s, a build gives %j', async (level, severities) => {
  const { diagnostics } = await warningsOf({ 'a.ts': OPEN, 'package.json': settings(level) })
  expect(diagnostics.map(({ severity }) => severity)).toEqual(severities)
})

test('a word that the safelist serves is quiet in a build, and still listed by check', async () => {
  const { cwd, diagnostics } = await warningsOf(
    { 'a.ts': OPEN },
    '@source inline("bg-{red,sky}-500 text-red-500");',
  )
  expect(diagnostics).toMatchObject([{ message: expect.stringContaining('`text-${c}-700`') }])
  expect((await check({ cwd })).diagnostics).toHaveLength(2)
})

test("a config's safelist serves a word too", async () => {
  const config = 'export default { safelist: [{ pattern: /^(bg|text)-red-[57]00$/ }] }'
  const { diagnostics } = await warningsOf({ 'a.ts': OPEN, 'config.mjs': config }, '@config "./config.mjs";')
  expect(diagnostics).toEqual([])
})

test('a word with no text of its own is served by no safelist', async () => {
  const { diagnostics } = await warningsOf(
    { 'a.tsx': '<i className={`${a}-${b}`} />' },
    '@source inline("p-1");',
  )
  expect(diagnostics).toHaveLength(1)
})

test('an installed package gets one warning, at the line that brings it in', async () => {
  const { cwd, diagnostics } = await warningsOf(
    {
      'node_modules/@acme/kit/a.js': OPEN.replace(': string', ''),
      'node_modules/@acme/kit/b.js': 'export const g = (n) => cn(`p-${n}`)',
    },
    '@source "./node_modules/@acme/kit";',
  )
  expect(diagnostics).toMatchObject([
    {
      file: join(cwd, 'app.css'),
      line: 2,
      message:
        'The package @acme/kit computes classes that may get no CSS in 3 places, such as `bg-${c}-500`, `text-${c}-700`, `p-${n}`.',
      hint: expect.stringContaining('@source inline'),
    },
  ])
})
