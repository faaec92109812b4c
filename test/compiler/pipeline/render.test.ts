import { originalPositionFor, TraceMap } from '@jridgewell/trace-mapping'
import { describe, expect, it } from 'vitest'
import { build } from '../../../compiler/index.js'
import { createProject } from '../../support/project.js'

const project = (css: string) =>
  createProject({
    'styles/app.css': `@import "windlass/theme";\n@import "./card.css";\n@tailwind utilities;`,
    'styles/card.css': css,
    'index.html': '<p class="md:flex">',
  })

const CARD = '.card {\n  top: 1px;\n  @apply italic underline;\n  &:hover { left: 2px }\n}'

describe('optimising', () => {
  it('lowers nesting and range queries, and keeps lines unless it minifies', async () => {
    const { css } = await build({ cwd: project(CARD), input: 'styles/app.css', optimize: true })
    expect(css).toContain('.card:hover {\n  left: 2px;\n}')
    expect(css).toContain('@media (min-width: 48rem) {')
  })

  it('minifies', async () => {
    const { css } = await build({
      cwd: project('.a { color: #ff0000 }'),
      input: 'styles/app.css',
      minify: true,
    })
    expect(css).toBe(String.raw`.a{color:red}@media (min-width:48rem){.md\:flex{display:flex}}`)
  })

  it('places a rule that it had to drop', async () => {
    const { diagnostics } = await build({
      cwd: project('\n.a..b { top: 0 }'),
      input: 'styles/app.css',
      minify: true,
    })
    expect(diagnostics).toMatchObject([
      { code: 'invalid-css', file: expect.stringMatching(/card\.css$/), line: 2 },
    ])
  })
})

describe('a source map', () => {
  it.each([false, true])('leads to the file that a rule was written in (minify: %s)', async (minify) => {
    const { css, map } = await build({
      cwd: project(CARD),
      input: 'styles/app.css',
      output: 'out/app.css',
      map: true,
      minify,
    })
    const origin = (text: string) => {
      const before = css.slice(0, css.indexOf(text)).split('\n')
      return originalPositionFor(new TraceMap(map!), { line: before.length, column: before.at(-1)!.length })
    }
    expect(origin('.card')).toMatchObject({ source: '../styles/card.css', line: 1 })
    expect(origin(':hover')).toMatchObject({ source: '../styles/card.css', line: 4 })
    expect(origin('.md')).toMatchObject({ source: '../styles/app.css', line: 3 })
    if (!minify) expect(origin('text-decoration-line')).toMatchObject({ line: 3, column: 16 })
  })
})
