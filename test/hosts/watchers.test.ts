import { existsSync, rmSync } from 'node:fs'
import { join } from 'node:path'
import { setTimeout as sleep } from 'node:timers/promises'
import { describe, expect, it, onTestFailed, onTestFinished } from 'vitest'
import { PATIENCE, readAll, runTool, startServer, startTool } from '../e2e/toolchains/tools.js'
import { type Files, read, writeFiles } from '../support/project.js'
import { useInstall } from './install.js'

const install = useInstall([
  'vite',
  'next',
  'react',
  'react-dom',
  'postcss-cli',
  'webpack@5.114.1',
  'webpack-cli@7.3.3',
  'postcss-loader@8.2.2',
  '@rsbuild/core@2.3.10',
  // Parcel 2.16 does not start with the latest release of this parser.
  'parcel@2.16.4',
  '@lezer/lr@1.4.2',
])

/** Runs after Windlass has read the sources and before the host hears of them: a save at the worst moment. */
const SAVE_DURING_BUILD = `const fs = require('node:fs')
const saves = { '.z-10': 'z-11', '.z-20': 'z-21' }
module.exports = () => ({
  postcssPlugin: 'save',
  async Once(root) {
    const seen = Object.keys(saves).find((name) => root.toString().includes(name))
    const view = process.cwd() + '/views/a.html'
    if (!seen || !fs.readFileSync(view, 'utf8').includes(seen.slice(1))) return
    fs.writeFileSync(view, saves[seen])
    await new Promise((resolve) => setTimeout(resolve, 1500))
  },
})
module.exports.postcss = true`

const postcssConfig = (...names: string[]) => ({
  'postcss.config.js': `module.exports = { plugins: { ${names.map((name) => `'${name}': {}`).join()} } }`,
})
const WITH_POSTCSS = postcssConfig('windlass/postcss', 'save-during-build')

const SITE = {
  '.gitignore': 'dist\n.cache\n/views/cache\n*.js\n*.mjs\n',
  'views/cache/old.html': 'z-99',
  'views/a.html': 'z-10',
  'src/app.css': '@import "windlass/utilities";',
  'src/index.js': 'import "./app.css"',
  'index.html': '<link rel="stylesheet" href="./src/app.css">',
  ...WITH_POSTCSS,
}

const WEBPACK = {
  'webpack.config.js': `module.exports = {
    mode: process.argv.includes('--watch') ? 'development' : 'production',
    cache: { type: 'filesystem', cacheDirectory: __dirname + '/.cache' },
    output: { assetModuleFilename: 'app.css' },
    entry: './src/app.css',
    module: { rules: [{ test: /css$/, type: 'asset/resource', sideEffects: true, use: 'postcss-loader' }] },
  }`,
}
/** For webpack and Rspack: writes other bytes after each build, as a stats file or a cache does. */
const STAMP = `{ apply: ({ hooks }) => hooks.done.tap('stamp', () => {
  fs.writeFileSync('views/cache/stats.json', String(Math.random()))
  console.log('stamped')
}) }`
const WEBPACK_INTO_VIEWS = {
  'webpack.config.js': `const fs = require('node:fs')
    ${WEBPACK['webpack.config.js']}
    module.exports.plugins = [${STAMP}]`,
}
const RSBUILD_INTO_VIEWS = {
  'rsbuild.config.mjs': `import fs from 'node:fs'
    export default { tools: { rspack: { plugins: [${STAMP}] } } }`,
}
const RSBUILD = {
  'rsbuild.config.mjs': `export default {
    dev: { writeToDisk: true },
    performance: { buildCache: { cacheDirectory: '.cache' } },
  }`,
}
const VITE = {
  'vite.config.mjs': `import windlass from 'windlass/vite'\nexport default { plugins: [windlass()] }`,
  ...postcssConfig('save-during-build'),
}
const NEXT = {
  'next.config.mjs': `import { withWindlass } from 'windlass/next'\nexport default withWindlass({})`,
  'app/layout.js': `import '../src/app.css'\nexport default ({ children }) => <html><body>{children}</body></html>`,
  'app/page.js': 'export default () => <p />',
}

function createSite(files: Files) {
  writeFiles(install.root, { 'node_modules/save-during-build/index.js': SAVE_DURING_BUILD })
  return install.createApp({ ...SITE, ...files })
}

const classesIn = (css: string) => [...new Set(css.match(/(?<=\.)z-\d+/g))].sort()
const textAt = async (url: string) => (await fetch(url)).text()

async function linkedCss(url: string) {
  const links = (await textAt(url)).matchAll(/href="([^"]+\.css[^"]*)"/g)
  return (await Promise.all(Array.from(links, ([, path]) => textAt(new URL(path, url).href)))).join()
}

type Start = (root: string) => Promise<{ css: () => Promise<string>; output: () => string }>

const writing =
  (command: string, cssIn = (dist: string) => readAll(dist, '.css')): Start =>
  async (root) => {
    const { stop, output } = startTool(install.root, root, command.split(' '))
    onTestFinished(stop)
    return { output, css: async () => cssIn(join(root, 'dist')) }
  }

const serving =
  (command: string, cssAt = linkedCss): Start =>
  async (root) => {
    const { stop, output, url } = await startServer(install.root, root, command.split(' '))
    onTestFinished(stop)
    return { output, css: () => cssAt(url) }
  }

/** Parcel leaves the files of earlier builds in place. */
const parcel = writing('parcel watch index.html --no-hmr', (dist) =>
  read(dist, /[\w.-]+\.css/.exec(read(dist, 'index.html'))![0]),
)
const viteDev = serving('vite --host', (url) => textAt(`${url}/src/app.css`))
const CLI = 'windlass -i src/app.css -o dist/app.css --postcss --watch=always'

describe.each<[string, Files, Start]>([
  ['the command line', postcssConfig('save-during-build'), writing(CLI)],
  ['the command line with --poll', postcssConfig('save-during-build'), writing(`${CLI} --poll`)],
  ['postcss-cli', {}, writing('postcss src/app.css -o dist/app.css --watch')],
  ['webpack', WEBPACK, writing('webpack --watch')],
  ['Rsbuild', RSBUILD, serving('rsbuild dev --host')],
  [
    'webpack that writes to an ignored folder among the sources',
    WEBPACK_INTO_VIEWS,
    writing('webpack --watch'),
  ],
  [
    'Rsbuild that writes to an ignored folder among the sources',
    RSBUILD_INTO_VIEWS,
    serving('rsbuild dev --host'),
  ],
  // Parcel takes the folder with the lock file for the project, and watches only that.
  ['Parcel', { 'package-lock.json': '{}', 'node_modules/.keep': '' }, parcel],
  ['Vite’s dev server', VITE, viteDev],
  ['Vite’s dev server with PostCSS', {}, viteDev],
  ['vite build --watch', VITE, writing('vite build --watch')],
  ['next dev --turbopack', NEXT, serving('next dev --turbopack --hostname')],
  ['next dev --webpack', NEXT, serving('next dev --webpack --hostname')],
])('%s', (_, files, start) => {
  it('loses neither a save during a build nor a new file, and then comes to rest', async () => {
    const root = createSite(files)
    const { css, output } = await start(root)
    const expectClasses = (...names: string[]) =>
      expect.poll(async () => classesIn(await css()), { ...PATIENCE, interval: 300 }).toEqual(names)
    onTestFailed(() => console.info(output().slice(-2000)))

    await expectClasses('z-11')
    writeFiles(root, { 'views/a.html': 'z-20' })
    await expectClasses('z-21')
    writeFiles(root, { 'views/b.html': 'z-30' })
    await expectClasses('z-21', 'z-30')
    writeFiles(root, { 'top.html': 'z-40' })
    await expectClasses('z-21', 'z-30', 'z-40')
    writeFiles(root, { 'new/deep/a.html': 'z-50' })
    await expectClasses('z-21', 'z-30', 'z-40', 'z-50')
    rmSync(join(root, 'new'), { recursive: true })
    await expectClasses('z-21', 'z-30', 'z-40')

    const printedInThreeSeconds = async () => {
      const { length } = output()
      await sleep(3000)
      return output().slice(length)
    }
    await expect.poll(printedInThreeSeconds, PATIENCE).toBe('')
  })
})

it('webpack builds again when a mistake in the stylesheet is fixed in another file', async () => {
  const css = '@import "windlass/utilities"; @import "./late.css"; .z-1 { @apply late }'
  const root = createSite({ ...WEBPACK, 'views/a.html': '', 'src/app.css': css })
  const watcher = await writing('webpack --watch')(root)
  await expect.poll(watcher.output, PATIENCE).toContain('missing-import')
  writeFiles(root, { 'src/late.css': '' })
  await expect.poll(watcher.output, PATIENCE).toContain('unknown-class')
  writeFiles(root, { 'src/late.css': '@utility late { top: 7px }' })
  await expect.poll(watcher.css, PATIENCE).toContain('top: 7px')
})

describe.each<[string, Files, string]>([
  ['webpack', WEBPACK, '.cache'],
  ['rsbuild build', RSBUILD, '.cache'],
  ['parcel build index.html', { 'package-lock.json': '{}' }, '.parcel-cache'],
  ['next build --webpack', NEXT, '.next/cache/webpack'],
  ['next build --turbopack', NEXT, '.next/cache/turbopack'],
])('a cached `%s`', (command, files, cache) => {
  it('finds new files, and repeats its warnings', async () => {
    const root = createSite({
      ...files,
      'views/a.html': 'z-1',
      'views/list.tsx': 'export default (n) => <p className={`gap-${n}`} />',
      // Next.js would set TypeScript up.
      'views/tsconfig.json': '{}',
    })
    const build = async () => {
      const output = await runTool(install.root, root, command.split(' '))
      const css = readAll(join(root, command.startsWith('next') ? '.next/static' : 'dist'), '.css')
      return { classes: classesIn(css), warns: output.includes('unbounded-class') }
    }
    expect(await build()).toEqual({ classes: ['z-1'], warns: true })
    expect(existsSync(join(root, cache))).toBe(true)
    expect(await build()).toEqual({ classes: ['z-1'], warns: true })
    writeFiles(root, { 'views/b.html': 'z-2' })
    expect(await build()).toEqual({ classes: ['z-1', 'z-2'], warns: true })
    writeFiles(root, { 'new/a.html': 'z-3' })
    expect(await build()).toEqual({ classes: ['z-1', 'z-2', 'z-3'], warns: true })
  })
})
