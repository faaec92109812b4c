import { readFileSync } from 'node:fs'
import { join } from 'node:path'
import { expect, test } from 'vitest'
import { runCli } from '../../support/cli.js'
import { createProject, read, repositoryRoot, writeFiles } from '../../support/project.js'

const element = (classes: string) => `<i title="é" className="${classes}" />\r\n`

test.each([
  ['UTF-8 with a byte order mark', (text: string) => Buffer.from(`\ufeff${text}`)],
  ['UTF-16', (text: string) => Buffer.from(`\ufeff${text}`, 'utf16le')],
  ['Latin-1', (text: string) => Buffer.from(text, 'latin1')],
])('--fix changes only what is sure, in %s with CRLF', (_, encode) => {
  const cwd = createProject({ 'a.tsx': encode(`// café\r\n${element('felx  h-[1px] w-[--pane]')}`) })
  expect(runCli(cwd, ['check', '--fix']).status).toBe(1)
  expect(readFileSync(join(cwd, 'a.tsx'))).toEqual(encode(`// café\r\n${element('felx  h-px w-(--pane)')}`))
})

test('a baseline survives moved lines, reports what is new, and only shrinks', () => {
  const cwd = createProject({ 'a.tsx': element('felx gird') })
  const check = (...flags: string[]) => runCli(cwd, ['check', '--baseline', 'known.json', ...flags])
  expect(check('--update-baseline').status).toBe(0)
  const first = read(cwd, 'known.json')

  writeFiles(cwd, { 'a.tsx': `\n\n${element('felx gird blokc')}` })
  expect(JSON.parse(check('--json').stdout).diagnostics).toMatchObject([{ text: 'blokc', line: 3 }])
  expect(check('--update-baseline').status).toBe(1)

  writeFiles(cwd, { 'a.tsx': element('felx') })
  expect(check('--update-baseline').status).toBe(0)
  expect(read(cwd, 'known.json').length).toBeLessThan(first.length)
  writeFiles(cwd, { 'a.tsx': element('felx gird') })
  expect(check().status).toBe(1)
})

test('a broken baseline is an error, and is kept', () => {
  const cwd = createProject({ 'a.tsx': element('felx'), 'known.json': '<<<<<<<' })
  expect(runCli(cwd, ['check', '--baseline', 'known.json', '--update-baseline']).stderr).toContain(
    'invalid-baseline',
  )
  expect(read(cwd, 'known.json')).toBe('<<<<<<<')
})

test('findings are printed as GitHub annotations and as SARIF', () => {
  const cwd = createProject({ 'a.tsx': element('felx') })
  expect(runCli(cwd, ['check', '--format', 'github']).stdout).toMatch(
    /^::error file=a\.tsx,line=1,col=25\b.*::`felx`/,
  )
  const location = { artifactLocation: { uri: 'a.tsx' }, region: { startLine: 1, startColumn: 25 } }
  expect(JSON.parse(runCli(cwd, ['check', '--format', 'sarif']).stdout)).toMatchObject({
    version: '2.1.0',
    runs: [
      { results: [{ ruleId: 'unknown-class', level: 'error', locations: [{ physicalLocation: location }] }] },
    ],
  })
})

test.each([
  ['.', ['-i', '.storybook/catalog.css']],
  ['examples/react-vite', []],
  ['examples/next', []],
  ['examples/playground', []],
])('check finds nothing in %s %j', (folder, flags) => {
  const { stderr } = runCli(join(repositoryRoot, folder), ['check', ...flags])
  expect(stderr).toMatch(/^Checked [1-9]\d* files: no problems/)
})
