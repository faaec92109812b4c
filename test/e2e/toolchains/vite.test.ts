import { cpSync, mkdirSync, mkdtempSync, readdirSync, readFileSync, rmSync, symlinkSync } from 'node:fs'
import { join } from 'node:path'
import { gzipSync } from 'node:zlib'
import type { Browser, Page } from 'playwright'
import { afterAll, beforeAll, describe, expect, it, onTestFinished } from 'vitest'
import { writeAtomic } from '../../../compiler/io/write-atomic.js'
import { launchChromium, skipBrowserTests } from '../../support/chromium.js'
import { installPackedPackage, run } from '../../support/package.js'
import { type Files, removeFolder, repositoryRoot, writeFiles } from '../../support/project.js'
import {
  expectStyle,
  openPage,
  PATIENCE,
  readAll,
  runTool,
  type Server,
  startServer,
  startTool,
  styleOf,
} from './tools.js'
import {
  component,
  FRAMEWORKS_APP,
  MERGE,
  MERGED,
  MONOREPO,
  page as html,
  REACT_APP,
  SHARED_MODULE_APP,
  THEME,
  viteConfig,
} from './vite-apps.js'

const TOOLS = ['vite', 'vitest', 'react', 'react-dom', '@vitejs/plugin-react']
const FRAMEWORKS = ['vue', '@vitejs/plugin-vue', 'svelte', '@sveltejs/vite-plugin-svelte']
const INK = 'rgb(1, 2, 3)'

let install: string

beforeAll(async () => {
  install = await installPackedPackage({}, [...TOOLS, ...FRAMEWORKS])
})
afterAll(() => removeFolder(install))

/** A project below the shared install. */
function createApp(files: Files) {
  const root = join(mkdtempSync(join(install, 'case-')), 'my app')
  writeFiles(root, { 'package.json': '{ "type": "module" }', 'vite.config.js': viteConfig(), ...files })
  return root
}

const vite = (root: string, ...args: string[]) => runTool(install, root, ['vite', ...args])

async function printedBy(root: string, script: string) {
  return JSON.parse((await run(root, process.execPath, [script])).stdout)
}

describe('plain imports of windlass', () => {
  const themed = { own: MERGED, fromKit: MERGED, listed: 'z-2', sized: expect.stringContaining('tablet') }
  const SERVER_BUILD = ['build', '--ssr', 'src/main.js', '--outDir', 'dist/server']

  it('follow the theme on the dev server’s server side', async () => {
    expect(await printedBy(createApp(SHARED_MODULE_APP), 'serve.js')).toEqual({
      ...themed,
      withoutCss: 'order-2',
    })
  })

  it('follow the theme in Vitest', async () => {
    expect(await runTool(install, createApp(SHARED_MODULE_APP), ['vitest', 'run'])).toContain('1 passed')
  })

  it('are pruned alike in the client and the server build, and typed', async () => {
    const root = createApp({
      ...SHARED_MODULE_APP,
      'vite.config.js': viteConfig('', 'build: { modulePreload: false }'),
    })
    await vite(root, 'build', '--outDir', 'dist/client')
    writeFiles(root, {
      'dist/client.js': readAll(join(root, 'dist/client'), '.js'),
      'dist/client/a.html': 'order-1 order-2',
    })
    await vite(root, ...SERVER_BUILD)

    const client = await printedBy(root, 'dist/client.js')
    expect(client).toEqual({ ...themed, withoutCss: 'order-1 order-2' })
    expect(await printedBy(root, 'dist/server/main.js')).toEqual(client)
    const css = readAll(join(root, 'dist/client'), '.css').replaceAll('\\', '')
    for (const className of client.sized.split(' ')) expect(css).toContain(`.${className}`)

    writeFiles(root, {
      'src/wrong.ts': `import { box } from './box'\n// @ts-expect-error\nbox({ size: { phone: 'sm' } })`,
    })
    await expect(runTool(repositoryRoot, root, ['tsc'])).resolves.toBe('')
  })

  it('are not pruned with `prune: false`', async () => {
    const root = createApp({ ...SHARED_MODULE_APP, 'vite.config.js': viteConfig('{ prune: false }') })
    await vite(root, ...SERVER_BUILD)
    expect(await printedBy(root, 'dist/server/main.js')).toEqual({ ...themed, withoutCss: 'order-2' })
  })

  it('ask which stylesheet to follow when there are several, and are then not pruned', async () => {
    const root = createApp({ ...SHARED_MODULE_APP, 'admin.css': '@import "windlass";' })
    expect(await vite(root, ...SERVER_BUILD)).toMatch(/several-stylesheets.*admin\.css.*src\/app\.css/)
    writeFiles(root, { 'vite.config.js': viteConfig(`{ stylesheet: 'src/app.css' }`) })
    expect(await vite(root, ...SERVER_BUILD)).not.toContain('warning')
    expect(await printedBy(root, 'dist/server/main.js')).toEqual({ ...themed, withoutCss: 'order-2' })
  })

  it('cost the example at most 7 kB gzipped', async () => {
    const group = `{ name: 'runtime', test: /windlass:theme|node_modules.(windlass|clsx|class-variance|tailwind-merge)/ }`
    const chunks = `build: { rolldownOptions: { output: { codeSplitting: { groups: [${group}], includeDependenciesRecursively: false } } } }`
    const root = createApp({ 'size.config.js': viteConfig('', chunks) })
    cpSync(join(repositoryRoot, 'examples/react-vite'), root, {
      recursive: true,
      filter: (path) => !path.endsWith('dist'),
    })
    await vite(root, 'build', '--config', 'size.config.js')
    const [name = ''] = readdirSync(join(root, 'dist/assets')).filter((name) => name.startsWith('runtime'))
    const runtime = readFileSync(join(root, 'dist/assets', name), 'utf8')
    // The chunk holds the merge rules, the merger and the recipes.
    for (const part of ['inline-flex', 'overrides', 'splitProps']) expect(runtime).toContain(part)
    console.info(`The example's runtime is ${gzipSync(runtime).length} bytes gzipped.`)
    expect(gzipSync(runtime).length).toBeLessThanOrEqual(7000)
  })

  it('warn of a stylesheet that the search does not reach', async () => {
    const root = createApp({
      '.gitignore': 'made.css',
      'made.css': '@import "windlass";',
      'index.html': html(
        `<script type="module">import './made.css'; import { cn } from 'windlass'; ${MERGE}</script>`,
      ),
    })
    expect(await vite(root, 'build')).toContain('made.css warning overlooked-stylesheet')
  })
})

describe('vite build', () => {
  it('compiles `?inline` and `?url`, finds assets, and leaves `?raw` and plain CSS alone', async () => {
    const root = createApp({
      'index.html': html('<p class="z-7"><script type="module" src="/main.js"></script>'),
      'main.js': `import inline from './a.css?inline'; import url from './a.css?url'; import raw from './a.css?raw'
import './plain.css'
console.log(inline, url, raw)`,
      'a.css': '@import "windlass/utilities"; @import "./parts/b.css";',
      'parts/b.css': 'b { background: url(./dot.svg) }',
      'parts/dot.svg': '<svg id="dot"/>',
      'plain.css': '@import "/parts/plain.css";',
      'parts/plain.css': 'i { top: 9px }',
    })
    await vite(root, 'build')
    expect(readAll(join(root, 'dist'), '.js')).toMatch(/\.z-7\{[^]*windlass\/utilities/)
    for (const part of ['.z-7{', 'data:image/svg+xml', 'top:9px'])
      expect(readAll(join(root, 'dist'), '.css')).toContain(part)
  })

  it('works through PostCSS alone, after Vite has joined the imports', async () => {
    const root = createApp({
      'vite.config.js': 'export default {}',
      'postcss.config.js': `export default { plugins: { 'windlass/postcss': {} } }`,
      'index.html': html('<link rel="stylesheet" href="/a.css"><p class="z-1">'),
      'a.css': '@import "tailwindcss" source(none); @import "./one/b.css"; @import "./two/b.css";',
      'one/b.css': '@source "./view.html"; .one { background: url(./dot.svg) }',
      'one/view.html': '<p class="z-2">',
      'one/dot.svg': '<svg id="first"/>',
      'two/b.css': '.two { background: url(./dot.svg); top: 0 }',
      'two/dot.svg': '<svg id="second"/>',
    })
    await vite(root, 'build')
    const css = readAll(join(root, 'dist'), '.css')
    expect(css.match(/\.z-\d/g)).toEqual(['.z-2'])
    expect(css).toMatch(/\.one\{[^}]*first[^]*\.two\{[^}]*second/)
  })

  it('reads stylesheets in UTF-16 and in a declared code page', async () => {
    const root = createApp({
      'index.html': html(`<script type="module">import './a.css'; import './b.css'</script>`),
      'a.css': Buffer.from('\ufeffa { @apply z-1; content: "é" }', 'utf16le'),
      'b.css': Buffer.from('@charset "windows-1251"; b { @apply z-2; content: "\xe6" }', 'latin1'),
    })
    await vite(root, 'build')
    expect(readAll(join(root, 'dist'), '.css')).toMatch(/z-index:1;content:"é"[^]*z-index:2;content:"ж"/)
  })

  it('shows a warning once, with its place', async () => {
    const root = createApp({
      'index.html': html(`<script type="module">import './a.css'; import './b.module.css'</script>`),
      'a.css': '@import "windlass";\n@theme { --breakpoint-odd: 900px }',
      'b.module.css': '@reference "./a.css"; .b { @apply p-1 }',
    })
    expect((await vite(root, 'build')).match(/^a\.css:2:\d+ warning/gm)).toHaveLength(1)
  })

  it('fails with the place of a mistake, in the imported file that has it', async () => {
    const root = createApp({
      'index.html': html('<link rel="stylesheet" href="/a.css">'),
      'a.css': '@import "windlass"; @import "./b.css";',
      'b.css': '\na { @apply flx }',
    })
    await expect(vite(root, 'build')).rejects.toThrow(/a\.css\n.*b\.css:2:12 unknown-class.*flex/)
  })

  it('follows edits and new files with --watch', async () => {
    const root = createApp({
      'index.html': html('<link rel="stylesheet" href="/a.css">'),
      'a.css': '@import "windlass/utilities";',
      'views/a.php': 'z-1',
    })
    const watcher = startTool(install, root, ['vite', 'build', '--watch'])
    onTestFinished(watcher.stop)
    const classes = async () => readAll(join(root, 'dist'), '.css').match(/z-\d/g)
    await expect.poll(watcher.output, PATIENCE).toContain('built in')
    await expect
      .poll(() => (writeFiles(root, { 'views/a.php': 'z-2' }), classes()), { ...PATIENCE, interval: 500 })
      .toEqual(['z-2'])
    await expect
      .poll(() => (writeFiles(root, { 'views/b.php': 'z-3' }), classes()), { ...PATIENCE, interval: 500 })
      .toEqual(['z-2', 'z-3'])
  })
})

describe.skipIf(skipBrowserTests)('in the browser', () => {
  let browser: Browser

  beforeAll(async () => {
    browser = await launchChromium()
  })
  afterAll(() => browser.close())

  async function serve(root: string, mode = 'dev') {
    const server = await startServer(install, root, ['vite', mode, '--host'])
    onTestFinished(server.stop)
    return (await openPage(browser, server.url)).page
  }

  async function expectScopedStyles(page: Page, selector: string) {
    await expectStyle(page, selector, 'color', INK)
    await expectStyle(page, selector, 'border-top-left-radius', '24px')
    expect(await styleOf(page, selector, 'box-shadow')).toContain('0px 4px 6px -1px')
    expect(await page.locator(selector).evaluate((element) => element.getAnimations().length)).toBe(1)
  }

  describe('a React app on the dev server', () => {
    let root: string
    let server: Server
    let page: Page
    // A file seen half-written has no warning, which would then rightly be given again.
    const edit = (files: Files) =>
      Object.entries(files).forEach(([name, text]) => writeAtomic(join(root, name), text))
    const overlay = () => page.locator('vite-error-overlay')
    // The count would be back at 0 after a reload.
    const expectNoReload = async () => expect(await page.textContent('button')).toBe('1')

    beforeAll(async () => {
      root = createApp(REACT_APP)
      server = await startServer(install, root, ['vite', '--host'])
      page = (await openPage(browser, server.url)).page
      await page.click('button')
    })
    afterAll(() => server.stop())

    it('merges by the theme, in a pre-bundled dependency too', async () => {
      expect(await page.getAttribute('#merged', 'class')).toBe(MERGED)
      expect(await page.textContent('#merged')).toBe(MERGED)
      expect(server.output()).not.toMatch(/reloading|Failed/)
    })

    it('styles a CSS module', () => expectScopedStyles(page, '#card'))

    it('resolves a token that only a CSS module without `@reference` uses', () =>
      expectStyle(page, '#plain', 'border-top-left-radius', '32px'))

    it('maps rules to the files that they were written in', async () => {
      const css = await (await fetch(`${server.url}/src/app.css?direct`)).text()
      const map = JSON.parse(atob(/base64,(\S+) \*\/\s*$/.exec(css)?.[1] ?? ''))
      expect(map.sources).toContainEqual(expect.stringMatching(/theme\.css$/))
    })

    it('follows a component', async () => {
      edit({ 'src/App.tsx': component('p-6') })
      await expectStyle(page, 'button', 'padding-top', '24px')
      await expectNoReload()
    })

    it('follows a constant that a component imports through an alias', async () => {
      await expectStyle(page, 'main', 'row-gap', '8px')
      edit({ 'src/sizes.ts': 'export const GAP = 5' })
      await expectStyle(page, 'main', 'row-gap', '20px')
      await expectNoReload()
    })

    it.each(['src/new/deep/view.php', '../outside/view.php'])(
      'follows the new and deleted file %s',
      async (name) => {
        edit({ [name]: '<p class="m-9">' })
        await expectStyle(page, '#late', 'margin-top', '36px')
        rmSync(join(root, name))
        await expectStyle(page, '#late', 'margin-top', '0px')
        await expectNoReload()
      },
    )

    it('follows the value of a token, in a CSS module too', async () => {
      edit({ 'src/theme.css': `${THEME} @theme { --color-ink: rgb(4, 5, 6) }` })
      await expectStyle(page, '#merged', 'color', 'rgb(4, 5, 6)')
      await expectStyle(page, '#card', 'color', 'rgb(4, 5, 6)')
      await expectNoReload()
    })

    it('shows a mistake in the overlay until it is fixed', async () => {
      edit({ 'src/theme.css': `${THEME}\na { @apply flx }` })
      await expect.poll(() => overlay().locator('.file').textContent(), PATIENCE).toContain('theme.css:2:12')
      edit({ 'src/theme.css': THEME })
      await expect.poll(() => overlay().count(), PATIENCE).toBe(0)
      await expectStyle(page, '#merged', 'color', INK)
      await expectNoReload()
    })

    it('has warned of an unbounded class once, through all these edits', () => {
      expect(server.output().match(/src\/App\.tsx:\d+:\d+ warning unbounded-class/g)).toHaveLength(1)
    })

    it('gives the merger and the types a changed theme', async () => {
      edit({ 'src/theme.css': '@theme { --color-note: red; --color-ink: blue; --breakpoint-wall: 200rem }' })
      await expect.poll(() => page.getAttribute('#merged', 'class'), PATIENCE).toBe('text-ink')
      expect(readFileSync(join(root, 'src/windlass-env.d.ts'), 'utf8')).toContain('"wall"')
    })
  })

  it.each([
    ['a missing import', { 'a.css': '@import "windlass"; @import "./b.css";' }, { 'b.css': THEME }],
    ['a mistake', { 'a.css': '@import "windlass"; a {' }, { 'a.css': `@import "windlass"; ${THEME}` }],
  ])('recovers when the dev server starts with %s', async (_, broken, fix) => {
    const root = createApp({
      ...broken,
      'index.html': html('<p></p><script type="module" src="/main.js"></script>'),
      'main.js': `import './a.css'; import { cn } from 'windlass'; import 'windlass/react'
document.querySelector('p').className = ${MERGE}`,
    })
    const page = await serve(root)
    await page.waitForSelector('vite-error-overlay')
    writeFiles(root, fix)
    await expectStyle(page, 'p', 'font-size', '11px')
    expect(await page.locator('vite-error-overlay').count()).toBe(0)
  })

  it.each(['dev', 'preview'])('styles the <style> blocks of Vue, Svelte and HTML: vite %s', async (mode) => {
    const root = createApp(FRAMEWORKS_APP)
    if (mode === 'preview') await vite(root, 'build')
    const page = await serve(root, mode)
    for (const selector of ['#vue', '#svelte', '#html']) await expectScopedStyles(page, selector)
    expect(await styleOf(page, '#other', 'color')).toBe('rgb(0, 0, 0)')
    if (mode === 'preview') return
    writeFiles(root, { 'app.css': `@import "windlass"; ${THEME} @theme { --radius-3xl: 5px }` })
    for (const selector of ['#vue', '#svelte', '#html'])
      await expectStyle(page, selector, 'border-top-left-radius', '5px')
  })

  it('follows the JS config of a Tailwind 3 project', async () => {
    const config = (size: string) => ({
      'tailwind.config.js': `export default { content: ['./*.js'], theme: { extend: { fontSize: { note: '${size}' }, colors: { ink: 'red' } } } }`,
    })
    const root = createApp({
      ...config('11px'),
      'a.css': '@tailwind base; @tailwind components; @tailwind utilities;',
      'index.html': html('<p></p><script type="module" src="/main.js"></script>'),
      'main.js': `import './a.css'; import { cn } from 'windlass'; document.querySelector('p').className = ${MERGE}`,
    })
    const page = await serve(root)
    await expectStyle(page, 'p', 'font-size', '11px')
    writeFiles(root, config('12px'))
    await expectStyle(page, 'p', 'font-size', '12px')
  })

  it('scans and watches the workspace packages that the app uses and that use windlass', async () => {
    const root = createApp(MONOREPO)
    mkdirSync(join(root, 'node_modules/@acme'), { recursive: true })
    for (const name of ['ui', 'data', 'unused'])
      symlinkSync(join(root, 'packages', name), join(root, 'node_modules/@acme', name), 'junction')
    const app = join(root, 'apps/web')
    await vite(app, 'build')
    const css = readAll(join(app, 'dist'), '.css')
    expect(css).toContain('.text-note')
    expect(css).not.toMatch(/z-4[12]/)

    const page = await serve(app)
    await expectStyle(page, 'p', 'font-size', '11px')
    writeFiles(root, { 'packages/ui/new/view.js': `export default 'p-3'` })
    await page.evaluate(() => document.querySelector('p')?.classList.add('p-3'))
    await expectStyle(page, 'p', 'padding-top', '12px')
  })
})
