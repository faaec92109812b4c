import { cpSync } from 'node:fs'
import { join } from 'node:path'
import { expect, test } from 'vitest'
import { runCli } from '../../support/cli.js'
import { createProject, repositoryRoot } from '../../support/project.js'

const COMPUTED = { 'a.tsx': 'export const A = (n: 1 | 2) => <i className={`p-${n}`} />' }

test('extract prints a table, JSON, or a safelist', () => {
  const cwd = createProject(COMPUTED)
  expect(runCli(cwd, ['extract']).stdout).toBe('p-1  a.tsx:1:46\np-2  a.tsx:1:46\n')
  expect(JSON.parse(runCli(cwd, ['extract', '--json']).stdout)).toMatchObject({ classes: ['p-1', 'p-2'] })
  expect(runCli(cwd, ['extract', '--css']).stdout).toBe('@source inline("p-1");\n@source inline("p-2");\n')
  expect(runCli(cwd, ['extract', '--css', '--json']).status).toBe(2)
})

test('check exits with 1 for an error, 0 for a warning and 2 for a wrong level', () => {
  const cwd = createProject({ 'a.tsx': '<i className="felx" />' })
  const failed = runCli(cwd, ['check'])
  expect(failed).toMatchObject({ status: 1, stdout: '' })
  expect(failed.stderr).toMatch(/^a\.tsx:1:15 error unknown-class[^]*Checked 1 file: 1 error, 0 warnings\./)
  const lenient = runCli(cwd, ['check', '--json', '--severity', 'unknown-class=warning'])
  expect(lenient.status).toBe(0)
  expect(JSON.parse(lenient.stdout)).toMatchObject({ diagnostics: [{ severity: 'warning' }] })
  expect(runCli(cwd, ['check', '--severity', 'unknown-class=fatal']).status).toBe(2)
})

test('check raises no false alarm on the compiled code of streamdown', () => {
  const colors = 'background foreground muted muted-foreground border primary primary-foreground sidebar'
  const tokens = colors.split(' ').map((name) => `--color-${name}: red;`)
  const cwd = createProject({ 'app.css': `@import "windlass"; @theme { ${tokens.join(' ')} }` })
  cpSync(join(repositoryRoot, 'node_modules/streamdown/dist'), join(cwd, 'src'), { recursive: true })
  const { stdout } = runCli(cwd, ['check', '--json', '--severity', 'non-canonical-class=off'])
  expect(JSON.parse(stdout)).toEqual({ diagnostics: [] })
})

test('check prints faults in full, and many spellings in a line for each', () => {
  const cwd = createProject({ 'a.tsx': `${'<i className="h-[1px]" />;\n'.repeat(6)}<i className="felx" />` })
  const { stderr } = runCli(cwd, ['check'])
  expect(stderr).toMatch(/^a\.tsx:7:15 error unknown-class/)
  expect(stderr.match(/^.*h-px.*$/gm)).toEqual([
    '  a.tsx:1:15 `h-[1px]` gives the same CSS as `h-px`. (6 places)',
  ])
})
