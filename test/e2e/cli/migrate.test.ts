import { execFileSync } from 'node:child_process'
import { describe, expect, it } from 'vitest'
import { HELPER, LIBRARIES, link, VITE_APP } from '../../compiler/migrate/support.js'
import { runCli } from '../../support/cli.js'
import { createProject, read } from '../../support/project.js'

function createApp() {
  const root = createProject({
    ...VITE_APP,
    'src/utils.ts': HELPER,
    'index.html': '<p class="p-4 p-2">',
    '.gitignore': 'node_modules',
  })
  link(root, [...LIBRARIES, 'tailwindcss', '@tailwindcss/node'])
  return root
}

describe('windlass migrate', () => {
  it.each([
    [[], 'Run this again with `--yes`'],
    [['--dry-run', '--yes'], 'This was a dry run'],
  ])('shows its plan and a diff, and writes nothing, with the flags %j', (flags, ending) => {
    const root = createApp()
    const { status, stdout } = runCli(root, ['migrate', ...flags])
    expect(status).toBe(0)
    expect(stdout).toContain("vite.config.ts: swap Tailwind's plugin")
    expect(stdout).toContain("+import windlass from 'windlass/vite'")
    expect(stdout).toContain(ending)
    expect(read(root, 'src/utils.ts')).toBe(HELPER)
  })

  it('warns of uncommitted changes, and ends with a summary', () => {
    const root = createApp()
    execFileSync('git', ['init', '--quiet'], { cwd: root })
    const { stdout, stderr } = runCli(root, ['migrate', '--yes', '--no-install'])
    expect(stderr).toContain('uncommitted changes')
    expect(stdout).toMatch(
      /Changed 3 files[^]*every rule is the same[^]*1 conflicting-classes[^]*Run `npm install`/,
    )
    expect(runCli(root, ['migrate', '--yes']).stdout).toContain('nothing to migrate')
  })

  it('prints JSON', () => {
    const report = JSON.parse(runCli(createApp(), ['migrate', '--yes', '--no-install', '--json']).stdout)
    expect(report).toMatchObject({ version: 1, written: true, css: [{ differences: [] }] })
    expect(report.files).toHaveLength(3)
  })

  it('is what `init` points to, until it has run', () => {
    const root = createApp()
    expect(runCli(root, ['init']).stdout).toContain('npx windlass migrate')
    runCli(root, ['migrate', '--yes', '--no-install'])
    const { status, stdout } = runCli(root, ['init'])
    expect(status).toBe(0)
    expect(stdout).not.toContain('Tailwind')
  })
})
