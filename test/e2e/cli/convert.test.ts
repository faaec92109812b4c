import { describe, expect, it } from 'vitest'
import { runCli } from '../../support/cli.js'
import { createProject, read } from '../../support/project.js'

const OLD = '.é {\n  padding: 8px 16px;\n  color: #123;\n}\n.a > .b { top: 0 }\n'
const LEFTOVER = '.a > .b {\n  top: 0;\n}\n'

describe('windlass convert', () => {
  it("prints classes from the project's theme, and what it skipped to stderr", () => {
    const root = createProject({
      'old.css': OLD,
      'app.css': '@import "windlass"; @theme { --color-ink: #123 }',
    })
    const { status, stdout, stderr } = runCli(root, ['convert', 'old.css', '-i', 'app.css'])
    expect({ status, stdout }).toEqual({ status: 0, stdout: '.é\n  px-4 py-2 text-ink\n' })
    expect(stderr).toMatch(/^old\.css:5:1 skipped `\.a > \.b`: .*\nConverted 1 selector\. Skipped 1: /)
  })

  it('reads stdin, as UTF-16 with CRLF too, and prints JSON', () => {
    const bytes = Buffer.from(`\ufeff${OLD.replaceAll('\n', '\r\n')}`, 'utf16le')
    expect(
      JSON.parse(runCli(createProject(), ['convert', '--json', '--rem', 'none'], bytes).stdout),
    ).toMatchObject({
      rules: [{ selector: '.é', classes: ['px-[16px]', 'py-[8px]', 'text-[#123]'] }],
      skipped: [{ selector: '.a > .b', line: 5, column: 1 }],
      leftover: LEFTOVER,
    })
  })

  it('writes recipes and the leftover CSS', () => {
    const root = createProject({ 'old.css': `\ufeff${OLD}` })
    runCli(root, ['convert', 'old.css', '--recipe', '-o', 'styles.ts', '--leftover', 'rest.css'])
    expect(read(root, 'styles.ts')).toContain("export const é = recipe({\n  base: 'px-4 py-2 text-[#123]',")
    expect(read(root, 'rest.css')).toBe(LEFTOVER)
    expect(runCli(root, ['convert', 'old.css', '--leftover', '-']).stdout).toBe(LEFTOVER)
  })

  it.each(['old.css', 'app.css'])('refuses to write over %s', (name) => {
    const files: Record<string, string> = { 'old.css': OLD, 'app.css': '@import "windlass";' }
    const root = createProject(files)
    const { status, stdout, stderr } = runCli(root, [
      'convert',
      'old.css',
      '-i',
      'app.css',
      '--leftover',
      name,
    ])
    expect({ status, stdout, file: read(root, name) }).toEqual({ status: 1, stdout: '', file: files[name] })
    expect(stderr).toContain('output-is-input')
  })

  it.each([
    [['missing.css'], 1, 'This stylesheet does not exist.'],
    [['bad.css'], 1, 'bad.css:1:1 error css-syntax'],
    [['bad.css', '--rem', 'big'], 2, '`--rem` takes a number'],
    [['a.css', 'b.css'], 2, 'one file at a time'],
  ])('explains what is wrong with %j', (args, code, message) => {
    const { status, stderr } = runCli(createProject({ 'bad.css': '.a {' }), ['convert', ...args])
    expect(status).toBe(code)
    expect(stderr).toContain(message)
  })
})
