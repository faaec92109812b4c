import { join } from 'node:path'
import { describe, expect, it } from 'vitest'
import { createCompiler } from '../../../../compiler/index.js'
import { errorOf, rulesOf } from '../../../support/compile.js'
import { createProject } from '../../../support/project.js'

describe('@import', () => {
  it.each(['', '/theme', '/preflight.css', '/utilities'])(
    'reads windlass%s and its Tailwind name alike, with neither installed',
    async (part) => {
      const base = createProject({ 'node_modules/tailwindcss/index.css': '.theirs { top: 0 }' })
      const build = (name: string) =>
        rulesOf(`@import "${name}${part}"; .a { color: var(--color-sky-50) }`, 'flex', base)
      expect(await build('tailwindcss')).toEqual(await build('windlass'))
      expect((await build('windlass')).length).toBeGreaterThan(1)
    },
  )

  it('finds a neighbour named without ./, and a subpath import', async () => {
    const base = createProject({
      'a.css': '.a { top: 0 }',
      'styles/b.css': '.b { top: 0 }',
      'package.json': '{ "imports": { "#styles/*": "./styles/*" } }',
    })
    expect(await rulesOf('@import "a.css"; @import "#styles/b.css";', '', base)).toEqual([
      '.a { top: 0 }',
      '.b { top: 0 }',
    ])
  })

  it('places an error in the imported file', async () => {
    const base = createProject({ 'a.css': '.a {\r\n  top: theme(--nope);\r\n}' })
    expect(await errorOf('@import "./a.css";', base)).toMatchObject({
      file: join(base, 'a.css'),
      line: 2,
      column: 3,
    })
  })

  it('reports a cycle at the import that closes it', async () => {
    const base = createProject({ 'a.css': '@import "./b.css";', 'b.css': '\n@import "./a.css";' })
    expect(await errorOf('@import "./a.css";', base)).toMatchObject({
      code: 'import-cycle',
      message: expect.stringContaining('a.css → b.css → a.css'),
      file: join(base, 'b.css'),
      line: 2,
    })
  })

  it('names a missing semicolon', async () => {
    expect((await errorOf('@import "windlass"\n@source "./src";')).message).toContain('`;` is missing')
  })

  it('tells of each dependency, even one that is missing', async () => {
    const base = createProject({ 'a.css': '@import "./b.css";' })
    const paths: string[] = []
    await expect(
      createCompiler('@import "./a.css";', { base, onDependency: (path) => paths.push(path) }),
    ).rejects.toThrow('b.css')
    expect(paths).toEqual([join(base, 'a.css'), join(base, 'b.css')])
  })

  it('keeps a folder name as text in a rebased URL', async () => {
    const base = createProject({ "it's #1 (new)/a.css": '.a { background: url(a.png) }' })
    expect(await rulesOf(`@import "./it's #1 (new)/a.css";`, '', base)).toEqual([
      '.a { background: url("./it%27s %231 (new)/a.png") }',
    ])
  })

  it('warns of a remote import that browsers would ignore', async () => {
    const font = '@import url("https://example.com/font.css");'
    expect((await createCompiler(`@import "windlass";\n${font}`)).diagnostics).toMatchObject([
      { code: 'late-import', line: 2 },
    ])
    expect((await createCompiler(`${font}\n@import "windlass";`)).diagnostics).toEqual([])
  })
})

describe('an imported file', () => {
  const css = '.a::after { content: "é" }\r\n'
  const expected = ['.a::after { content: "é" }']

  it.each([
    ['a byte-order mark', Buffer.from(`\ufeff${css}`)],
    ['UTF-16', Buffer.from(`\ufeff${css}`, 'utf16le')],
    ['big-endian UTF-16', Buffer.from(`\ufeff${css}`, 'utf16le').swap16()],
    ['UTF-16 with no mark', Buffer.from(css, 'utf16le')],
  ])('reads the same with %s', async (_, bytes) => {
    expect(await rulesOf('@import "./a.css";', '', createProject({ 'a.css': bytes }))).toEqual(expected)
  })

  it('is read in the code page that it declares', async () => {
    const base = createProject({
      'a.css': Buffer.from('@charset "windows-1251"; .a { content: "\xff" }', 'latin1'),
    })
    expect(await rulesOf('@import "./a.css";', '', base)).toEqual(['@charset "UTF-8"', '.a { content: "я" }'])
  })

  it('gets a located warning when its code page is a guess', async () => {
    const compiler = await createCompiler('@import "./a.css";', {
      base: createProject({ 'a.css': Buffer.from(css, 'latin1') }),
    })
    expect(compiler.build([])).toContain('"é"')
    expect(compiler.diagnostics).toMatchObject([{ code: 'unknown-encoding', line: 1, column: 23 }])
  })
})
