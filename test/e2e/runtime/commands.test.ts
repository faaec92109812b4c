import { readFileSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { describe, expect, it } from 'vitest'
import { runCli } from '../../support/cli.js'
import { createProject } from '../../support/project.js'

const CSS = '@import "windlass";\n@theme { --text-caption: 11px; --breakpoint-tablet: 44rem }'
const FIRST_FORMAT = `// Written by Windlass from the project's stylesheet. Change that, and not this file.

import { createStyles } from 'windlass'

export * from 'windlass'

// prettier-ignore
export type Breakpoint = "sm" | "tablet" | "md" | "lg" | "xl" | "2xl"

// prettier-ignore
export const { cn, recipe } = createStyles({
  "breakpoints": ["sm", "tablet", "md", "lg", "xl", "2xl"],
  "classes": {
    "font-size~0": ["text-caption"],
  },
  "extend": {
    "theme": {
      "breakpoint": ["tablet"],
      "text": ["caption"],
    },
    "conflictingClassGroups": {
      "font-size": ["font-size~0"],
      "font-size~0": ["font-size"],
    },
    "conflictingClassGroupModifiers": {
      "font-size~0": ["leading"],
    },
  },
})
`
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

  it('accepts under --check the module of release 0.1, until the theme changes', () => {
    const root = createProject({ 'app.css': CSS, 'a.ts': FIRST_FORMAT })
    expect(generate(root, '-o', 'a.ts', '--check').status).toBe(0)
    writeFileSync(join(root, 'app.css'), CSS.replace('caption', 'note'))
    expect(generate(root, '-o', 'a.ts', '--check').status).toBe(1)
  })

  it('knows only the classes with CSS under --prune, and --check then notices a new one', () => {
    const root = createProject({
      'app.css': `${CSS} .bg-hero { top: 0 }`,
      'page.html': 'md:hidden md:flex p-2',
    })
    const css = runCli(root, ['-i', 'app.css']).stdout
    const check = () => generate(root, '-o', 'a.ts', '--prune', '--check')
    expect(generate(root, '-o', 'a.ts', '--prune').status).toBe(0)
    expect(readFileSync(join(root, 'a.ts'), 'utf8')).toContain('"bg-hero| |flex|hidden p-2|"')
    // The module lies among the sources, and must not count as a use of its classes.
    expect(runCli(root, ['-i', 'app.css']).stdout).toBe(css)
    expect(check().status).toBe(0)

    writeFileSync(join(root, 'other.html'), 'Words alone change nothing, and nor does p-2 once more')
    expect(check().status).toBe(0)
    writeFileSync(join(root, 'other.html'), 'p-3')
    expect(check()).toMatchObject({ status: 1, stderr: expect.stringContaining('classes in use') })
  })

  it('writes a pruned module that adds no CSS and no warning to a build', () => {
    const page = "md:hover:flex hover:md:grid md:border md:border-2 md:content-['a|b']"
    const root = createProject({ 'app.css': CSS, 'page.html': page })
    const css = runCli(root, ['-i', 'app.css']).stdout
    expect(generate(root, '-o', 'a.ts', '--prune').status).toBe(0)
    const { stdout, stderr } = runCli(root, ['-i', 'app.css'])
    expect(stdout).toBe(css)
    expect(stderr).not.toContain('warning')
  })

  it('prunes to what --content names, and refuses that flag without --prune', () => {
    const root = createProject({ 'app.css': CSS, 'a.html': 'p-2', 'b.html': 'p-3' })
    expect(generate(root, '--prune', '--content', 'b.html').stdout).toContain('"p-3|"')
    expect(generate(root, '--content', 'b.html').status).toBe(2)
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
