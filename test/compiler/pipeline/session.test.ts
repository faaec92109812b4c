import { execFileSync, spawn } from 'node:child_process'
import { rmSync } from 'node:fs'
import { join } from 'node:path'
import { describe, expect, it } from 'vitest'
import { LIMITS } from '../../../compiler/core/limits.js'
import { type BuildOptions, BuildSession } from '../../../compiler/pipeline/session.js'
import { createProject, type Files, writeFiles } from '../../support/project.js'

const STYLESHEET = '@import "windlass";'

function setUp(files: Files = {}, options: BuildOptions = {}) {
  const root = createProject({ 'app.css': STYLESHEET, 'page.html': '<p class="p-1">', ...files })
  const session = new BuildSession({ cwd: root, input: 'app.css', ...options })
  const edit = (changes: Files) => {
    writeFiles(root, changes)
    return session.build(Object.keys(changes).map((name) => join(root, name)))
  }
  return { root, session, edit }
}

describe('a rebuild', () => {
  it('adds new classes and drops those that are gone', async () => {
    const { session, edit } = setUp()
    await session.build()
    const { css } = await edit({ 'page.html': '<p class="p-2">' })
    expect(css).toContain('.p-2')
    expect(css).not.toContain('.p-1')
  })

  it('follows new and deleted files', async () => {
    const { root, session, edit } = setUp()
    await session.build()
    expect((await edit({ 'new/deep/page.html': '<p class="m-3">' })).css).toContain('.m-3')
    rmSync(join(root, 'new'), { recursive: true })
    expect((await session.build([join(root, 'new/deep/page.html')])).css).not.toContain('.m-3')
  })

  it('reuses the last output when only words that are no classes changed', async () => {
    const { session, edit } = setUp()
    const first = await session.build()
    const second = await edit({ 'page.html': '<p class="p-1">some prose' })
    expect(second.nodes).toBe(first.nodes)
    expect(second.candidates).toContain('prose')
  })

  it('emits a theme variable as soon as a source mentions it', async () => {
    const { session, edit } = setUp()
    await session.build()
    const { css } = await edit({ 'page.html': '<p class="p-1" style="color: var(--color-red-500)">' })
    expect(css).toContain('--color-red-500:')
  })

  it('compiles the stylesheet again only when its text or an import changed', async () => {
    const { root, session } = setUp({
      'app.css': `${STYLESHEET} @import "./a.css";`,
      'a.css': 'a { top: 1px }',
    })
    const first = await session.build()
    expect((await session.build()).designSystem).toBe(first.designSystem)
    writeFiles(root, { 'a.css': 'a { top: 2px }' })
    expect((await session.build([])).css).toContain('top: 2px')
  })
})

it.skipIf(process.platform === 'win32')('reads a stylesheet from a pipe', async () => {
  const { root, session } = setUp({}, { input: 'pipe' })
  execFileSync('mkfifo', ['pipe'], { cwd: root })
  spawn('sh', ['-c', 'echo "a { top: 0 }" > pipe'], { cwd: root })
  expect((await session.build()).css).toContain('top: 0')
})

it('holds a stylesheet that comes as text to the size limit of a file', async () => {
  const text = ' '.repeat(LIMITS.fileBytes + 1)
  await expect(setUp().session.build(undefined, text)).rejects.toThrow('app.css error file-too-large')
})

it('refuses a folder for a config', async () => {
  await expect(setUp({}, { config: '.' }).session.build()).rejects.toThrow('This config is not a file.')
})

describe('after a failure', () => {
  it('keeps the changes that arrived while the stylesheet was broken', async () => {
    const { session, edit } = setUp()
    await session.build()
    await expect(edit({ 'app.css': `${STYLESHEET} a {` })).rejects.toThrow('css-syntax')
    await expect(edit({ 'page.html': '<p class="p-7">' })).rejects.toThrow('css-syntax')
    expect((await edit({ 'app.css': STYLESHEET })).css).toContain('.p-7')
  })

  it('lists a missing import, and builds once it exists', async () => {
    const { root, session, edit } = setUp({ 'app.css': '@import "./later.css";' })
    await expect(session.build()).rejects.toThrow('missing-import')
    expect(session.files).toContain(join(root, 'later.css'))
    expect((await edit({ 'later.css': 'a { top: 0 }' })).css).toContain('top: 0')
  })
})

describe('overlapping builds', () => {
  it('each get the CSS of their own text', async () => {
    const { session } = setUp()
    const texts = ['a { top: 1px }', 'a {', 'a { top: 3px }']
    const results = await Promise.allSettled(texts.map((text) => session.build(undefined, text)))
    expect(results).toMatchObject([
      { value: { css: expect.stringContaining('1px') } },
      { status: 'rejected' },
      { value: { css: expect.stringContaining('3px') } },
    ])
  })

  it('lose no change', async () => {
    const { session, edit } = setUp()
    const builds = [session.build(), ...[2, 3, 4].map((n) => edit({ [`${n}.html`]: `<p class="p-${n}">` }))]
    const { css } = (await Promise.all(builds))[3]
    for (const name of ['.p-1', '.p-2', '.p-3', '.p-4']) expect(css).toContain(name)
  })
})

describe('the sources', () => {
  const files = {
    'out/old.html': '<p class="m-1">',
    'views/a.html': '<p class="m-2">',
    'views/b.html': 'm-3',
  }

  it('leave out excluded files and folders', async () => {
    const { root, session } = setUp(files, { exclude: ['out', 'views/b.html'] })
    expect((await session.build()).files).toEqual(
      ['app.css', 'page.html', 'views/a.html'].map((name) => join(root, name)),
    )
  })

  it('are the content globs alone, when those are given', async () => {
    const { root, session } = setUp(files, { content: ['views/*.html', '!views/b.html'] })
    expect((await session.build()).files).toEqual([join(root, 'views/a.html')])
  })

  it.each([
    [['veiws/*.html'], ['empty-source']],
    [['pages/*.html', 'views/*.html'], []],
  ])('get a warning only if no content glob matches: %j', async (content, codes) => {
    const { diagnostics } = await setUp(files, { content }).session.build()
    expect(diagnostics.map(({ code }) => code)).toEqual(codes)
  })
})

it('scans `content` in place of the config’s, in ignored folders too, and still follows @source', async () => {
  const { session } = setUp(
    {
      'app.css': '@tailwind base; @tailwind utilities; @source "named.html";',
      'tailwind.config.cjs': "module.exports = { content: ['page.html'] }",
      '.gitignore': 'made',
      'site/made/a.html': 'p-2',
      'named.html': 'p-3',
    },
    { content: ['site/**/*.html'] },
  )
  expect((await session.build()).css.match(/\.p-\d/g)).toEqual(['.p-2', '.p-3'])
})
