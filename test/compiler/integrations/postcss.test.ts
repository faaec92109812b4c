import { join, relative } from 'node:path'
import { originalPositionFor, TraceMap } from '@jridgewell/trace-mapping'
import postcss, { type AcceptedPlugin, type ProcessOptions } from 'postcss'
import { describe, expect, it, onTestFinished, vi } from 'vitest'
import { build } from '../../../compiler/index.js'
import windlass, { type Options } from '../../../compiler/integrations/postcss/index.js'
import { createProject, type Files, writeFiles } from '../../support/project.js'

const MAIN = '@import "windlass";'

function setUp(files: Files = {}, options: Options = {}, before: AcceptedPlugin[] = []) {
  const root = createProject({ 'src/page.html': '<p class="p-1">', ...files })
  const processor = postcss([...before, windlass({ base: root, ...options })])
  const process = async (css: string, name = 'app.css', more: ProcessOptions = {}) =>
    processor.process(css, { from: join(root, name), ...more })
  return { root, processor, process }
}

describe('the output', () => {
  it('is that of a plain build', async () => {
    const css = `/*! mine */ @import url(//a.test/b.css); ${MAIN} .a { @apply hover:shadow-md! }`
    const { root, process } = setUp({ 'src/odd.html': '<p class="[a:b:c] md:p-2">' })
    expect((await process(css)).css).toBe((await build({ cwd: root, css })).css)
  })

  it('follows edits, new files and a changed stylesheet from one run to the next', async () => {
    const { root, process } = setUp()
    await process(MAIN)
    writeFiles(root, { 'src/page.html': '<p class="p-2">', 'new/page.html': '<p class="bg-ink">' })
    const { css } = await process(`${MAIN} @theme { --color-ink: #123 }`)
    expect(css.match(/\.(?:p-\d|bg-ink)/g)).toEqual(['.bg-ink', '.p-2'])
  })

  it('stays the same when the plugin runs twice', async () => {
    const { root, process } = setUp()
    const twice = postcss([windlass({ base: root }), windlass({ base: root })])
    expect((await twice.process(MAIN, { from: join(root, 'app.css') })).css).toBe((await process(MAIN)).css)
  })

  it('is right for many files at once, also under one name', async () => {
    const { process } = setUp()
    const sizes = [1, 2, 3, 4, 5, 6]
    const results = await Promise.all(
      sizes.map((n) => process(`${MAIN} a { @apply z-${n} }`, `${n % 2}.css`)),
    )
    expect(results.map(({ css }) => Number(/z-index: (\d)/.exec(css)?.[1]))).toEqual(sizes)
  })

  it('has no byte-order mark, though the stylesheet has one', async () => {
    const { process } = setUp()
    expect((await process('\ufeffa { @apply flex }')).css).toBe('a {\n  display: flex;\n}\n')
  })

  it('needs no `from`', async () => {
    const { processor } = setUp()
    expect((await processor.process(MAIN, { from: undefined })).css).toContain('.p-1')
  })

  it('maps a declaration to the imported file that it was written in', async () => {
    const { process } = setUp({ 'parts/a.css': '\n\na {\n  top: 7px;\n}' })
    const { css, map } = await process('@import "./parts/a.css";', 'app.css', { map: { inline: false } })
    const line = css.split('\n').findIndex((text) => text.includes('7px')) + 1
    expect(originalPositionFor(new TraceMap(map.toString()), { line, column: 2 })).toMatchObject({
      source: expect.stringMatching(/parts\/a\.css$/),
      line: 4,
    })
  })
})

describe('optimize', () => {
  const css = `${MAIN} a { &:hover { top: 0 } }`

  it('minifies, unless told not to', async () => {
    expect((await setUp({}, { optimize: true }).process(css)).css).toContain('a:hover{top:0}')
    expect((await setUp({}, { optimize: { minify: false } }).process(css)).css).toContain('a:hover {\n')
  })

  it('is on in production', async () => {
    vi.stubEnv('NODE_ENV', 'production')
    onTestFinished(() => void vi.unstubAllEnvs())
    expect((await setUp().process(css)).css).toContain('a:hover{top:0}')
    expect((await setUp({}, { optimize: false }).process(css)).css).toContain('top: 0')
  })
})

describe('a stylesheet that uses nothing of ours', () => {
  it.each([
    ['plain rules', '/* note */ a{color:red ;  }'],
    ['a directive in a comment', '/* @apply p-1; theme(x) */ a { top: 0 }'],
    ['a remote import', '@import "https://a.test/b.css"; /* kept */'],
    ['an import that only the host can find', '@import "@/styles/a.css"; /* kept */'],
  ])('passes untouched: %s', async (_, css) => {
    expect(await setUp({}, { optimize: true }).process(css)).toMatchObject({ css, messages: [] })
  })

  it('still has its imports joined', async () => {
    const { css } = await setUp({ 'a.css': 'a { top: 0 }' }).process('@import "./a.css";')
    expect(css).toBe('a {\n  top: 0;\n}\n')
  })
})

describe('dependency messages', () => {
  const files = { 'app.css': '', 'theme.css': '', 'src/deep/a.foo': '', 'node_modules/a/index.js': '' }

  it('name imports and sources, and never the stylesheet itself, even when `from` is relative', async () => {
    const { root, process } = setUp(files)
    const from = relative('.', join(root, 'app.css'))
    const { messages } = await process(`${MAIN} @import "./theme.css";`, '', { from })
    const dependencies = messages.filter(({ type, file }) => type === 'dependency' && file.startsWith(root))
    expect(dependencies.map(({ file }) => file).sort((a, b) => a.localeCompare(b))).toEqual(
      ['src/deep/a.foo', 'src/page.html', 'theme.css'].map((name) => join(root, name)),
    )
    expect(dependencies[0]).toMatchObject({ plugin: 'windlass', parent: from })
  })

  it('leave the root out for webpack, which would watch its own output through it', async () => {
    const { root, process } = setUp(files)
    const { messages } = await process(MAIN, 'app.css', { to: join(root, 'app.css') })
    expect(messages.flatMap(({ dir }) => dir ?? [])).toEqual([join(root, 'src')])
  })

  it('give webpack a folder that also holds an ignored one, until something writes to that one', async () => {
    const { root, process } = setUp({
      '.gitignore': 'cache\n',
      'views/a.html': '',
      'views/mail/cache/deep/old.html': '',
      ...Object.fromEntries(Array.from({ length: 300 }, (_, n) => [`large/cache/${n}.html`, ''])),
      'large/a.html': '',
    })
    const folders = async () => {
      const { messages } = await process(MAIN, 'app.css', { to: join(root, 'app.css') })
      return messages.flatMap(({ dir }) => (dir ? relative(root, dir) : [])).sort()
    }
    expect(await folders()).toEqual(['src', 'views', join('views', 'mail')])
    writeFiles(root, { 'views/b.html': '' })
    expect(await folders()).toEqual(['src', 'views', join('views', 'mail')])
    writeFiles(root, { 'views/mail/cache/deep/old.html': 'output' })
    expect(await folders()).toEqual(['src'])
    expect(await folders()).toEqual(['src'])
  })

  it('cover new files, without reaching into node_modules', async () => {
    const { root, process } = setUp(files)
    const { messages } = await process(MAIN)
    expect(messages.filter(({ type }) => type === 'dir-dependency')).toMatchObject([
      { dir: root, glob: expect.stringMatching(/^\*\.\{.*html.*\}$/) },
      { dir: join(root, 'src'), glob: expect.stringMatching(/^\*\*\/\*\.\{.*foo.*tsx.*\}$/) },
    ])
  })
})

describe('a JS config', () => {
  const files = {
    'tw.cjs': `module.exports = { content: ['./src/*.html'], theme: { extend: { spacing: { 1: '9px' } } } }`,
  }

  it('can be named, also as the only argument', async () => {
    const root = createProject(files)
    for (const options of [{ config: join(root, 'tw.cjs') }, join(root, 'tw.cjs')]) {
      const result = await postcss([windlass(options)]).process('a { @apply p-1 }', {
        from: join(root, 'a.css'),
      })
      expect(result.css).toContain('padding: 9px')
      expect(result.messages).toContainEqual(expect.objectContaining({ file: join(root, 'tw.cjs') }))
    }
  })

  it('can be given in place, also as the only argument', async () => {
    const config = { content: [{ raw: 'p-1' }], theme: { spacing: { 1: '9px' } } }
    const from = join(createProject(), 'a.css')
    for (const argument of [{ config }, config]) {
      const result = await postcss([windlass(argument)]).process(
        '@tailwind components; @tailwind utilities;',
        { from },
      )
      expect(result.css).toContain('padding: 9px')
      expect(result.warnings()).toEqual([])
    }
  })

  it('is not served from the cache after it has changed in place', async () => {
    const base = createProject({ 'node_modules/.keep': '', 'a.html': 'p-1' })
    for (const size of ['8px', '9px']) {
      const plugin = windlass({ base, config: { theme: { spacing: { 1: size } } } })
      const { css } = await postcss([plugin]).process(MAIN, { from: join(base, 'a.css') })
      expect(css).toContain(`padding: ${size}`)
    }
  })
})

it('warns of an option that it does not know', async () => {
  const result = await setUp({}, { optimise: true } as Options).process(MAIN)
  expect(result.warnings()).toMatchObject([
    { text: expect.stringContaining('ignores its option `optimise`') },
  ])
})

it('warns of a character that the host could not read as UTF-8', async () => {
  const css = Buffer.from('a { @apply flex;\ncontent: "é" }', 'latin1').toString()
  expect((await setUp().process(css)).warnings()).toMatchObject([
    { line: 2, column: 11, text: expect.stringContaining('unknown-encoding') },
  ])
})

it.skipIf(process.platform === 'win32')(
  "keeps the control characters of a file's name from the terminal",
  async () => {
    const { process } = setUp({ '\u001b[2J.html': Buffer.from(`content-['é']`, 'latin1') })
    expect((await process(MAIN)).warnings()).toMatchObject([
      { text: expect.stringContaining('/?[2J.html:1:1') },
    ])
  },
)

describe('a mistake', () => {
  const addHeader = {
    postcssPlugin: 'header',
    Once: (root: postcss.Root) => void root.prepend('b {\n top: 0\n}\n'),
  }

  it('is placed where it was written, whatever earlier plugins did', async () => {
    const { root, process } = setUp({}, {}, [addHeader])
    await expect(process(`${MAIN}\na {\n  @apply p-1 flx;\n}`)).rejects.toMatchObject({
      name: 'CssSyntaxError',
      file: join(root, 'app.css'),
      line: 3,
      column: 14,
      reason: expect.stringContaining('flx'),
    })
  })

  it('in an import names that file', async () => {
    const { root, process } = setUp({ 'a.css': '\na {' })
    await expect(process('@import "./a.css";')).rejects.toMatchObject({ file: join(root, 'a.css'), line: 2 })
  })

  it('that is only a warning has its place too', async () => {
    const result = await setUp().process(`${MAIN}\n@source "./nowhere";`)
    expect(result.warnings()).toMatchObject([{ line: 2, text: expect.stringContaining('empty-source') }])
  })
})

describe.each(['card.module.css', 'Card.vue?vue&type=style&index=0&lang.css'])('%s', (name) => {
  it('gets no global rule, and tokens that resolve', async () => {
    const { process } = setUp({ 'app.css': `${MAIN} @theme { --color-ink: #123 } body { top: 0 }` })
    const { root, css } = await process(
      '@reference "./app.css"; .card { @apply shadow-md text-ink; fill: var(--color-red-500) }',
      name,
    )
    const selectors = new Set<string>()
    root.walkRules(({ selector }) => void selectors.add(selector))
    expect([...selectors]).toEqual(['.card'])
    expect(css).toContain('var(--color-ink, #123)')
    expect(css).toContain('var(--color-red-500, oklch(')
  })
})
