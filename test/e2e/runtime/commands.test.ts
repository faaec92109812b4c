import { readFileSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { describe, expect, it } from 'vitest'
import { runCli } from '../../support/cli.js'
import { createProject } from '../../support/project.js'

const CSS = '@import "windlass";\n@theme { --text-caption: 11px; --breakpoint-tablet: 44rem }'
const generate = (root: string, ...more: string[]) => runCli(root, ['generate', '-i', 'app.css', ...more])

describe('windlass generate', () => {
  it('writes TypeScript or JavaScript, by the name of the output', () => {
    const root = createProject({ 'app.css': CSS })
    for (const name of ['a.ts', 'a.js']) expect(generate(root, '-o', name).status).toBe(0)
    expect(readFileSync(join(root, 'a.ts'), 'utf8')).toContain('export type Breakpoint = "sm" | "tablet"')
    expect(readFileSync(join(root, 'a.js'), 'utf8')).not.toContain('export type')
  })

  it('fails --check when the module is missing or stale, and writes nothing', () => {
    const root = createProject({ 'app.css': CSS })
    const check = () => generate(root, '-o', 'a.ts', '--check')
    expect(check()).toMatchObject({ status: 1, stderr: expect.stringContaining('has not been generated') })

    const withCrlf = generate(root).stdout.replaceAll('\n', '\r\n')
    writeFileSync(join(root, 'a.ts'), withCrlf)
    expect(check().status).toBe(0)

    writeFileSync(join(root, 'app.css'), `${CSS} @theme { --radius-panel: 1rem }`)
    expect(check()).toMatchObject({ status: 1, stderr: expect.stringContaining('stale-module') })
    expect(readFileSync(join(root, 'a.ts'), 'utf8')).toBe(withCrlf)
  })

  it('refuses to write over a config that the stylesheet loads', () => {
    const root = createProject({ 'app.css': `${CSS} @config "./theme.js";`, 'theme.js': 'export default {}' })
    expect(generate(root, '-o', 'theme.js').status).toBe(1)
    expect(readFileSync(join(root, 'theme.js'), 'utf8')).toBe('export default {}')
  })

  it('refuses to write over the stylesheet', () => {
    const root = createProject({ 'app.css': CSS })
    expect(generate(root, '-o', 'app.css').status).toBe(2)
    expect(readFileSync(join(root, 'app.css'), 'utf8')).toBe(CSS)
  })
})

describe('windlass explain', () => {
  it('shows the CSS of each class, and why one is dropped', () => {
    const root = createProject({ 'app.css': CSS })
    const { stdout, status } = runCli(root, ['explain', '-i', 'app.css', 'text-lg flx text-caption'])
    expect(status).toBe(0)
    expect(stdout).toContain(
      'text-lg  (dropped: overridden by text-caption, which comes later and sets font-size)',
    )
    expect(stdout).toContain('font-size: var(--text-caption);')
    expect(stdout).toContain('Did you mean flex?')
    expect(stdout).toContain('Merged: flx text-caption')
  })

  it('asks for classes', () => {
    expect(runCli(createProject(), ['explain']).status).toBe(2)
  })
})
