import { mkdtempSync } from 'node:fs'
import { join } from 'node:path'
import { afterAll, beforeAll, describe, expect, inject, it, onTestFinished } from 'vitest'
import { readAll, runTool, startServer } from '../e2e/toolchains/tools.js'
import { npmInstall } from '../support/package.js'
import { createFolder, type Files, manifest, removeFolder, writeFiles } from '../support/project.js'

const config = (options = '{}') => `module.exports = require('windlass/next').withWindlass({}, ${options})`
const page = (from: string) => `import { merged } from '${from}'
export default function Page() { return <p>{merged()}</p> }`

/** `order-1` and `order-2` are put together where the extractor cannot see them, so they have no CSS. */
const APP: Files = {
  'package.json': '{ "private": true }',
  '.gitignore': '.next',
  'next.config.js': config(),
  'postcss.config.js': "module.exports = { plugins: { 'windlass/postcss': {} } }",
  'app/globals.css': '@import "windlass"; @theme { --text-note: 11px; --color-ink: #010203 }',
  'lib/merged.js': `import { cn, cx } from 'windlass'
    const unseen = atob('${btoa('order-1 order-2')}')
    export const merged = () => cx('«', cn('text-lg text-note text-ink', unseen), '»')`,
  'app/layout.js': `import './globals.css'
    export default function Layout({ children }) { return <html><body>{children}</body></html> }`,
  'app/page.js': page('../lib/merged'),
  'app/client/page.js': `'use client'\n${page('../../lib/merged')}`,
  'app/edge/route.js': `import { merged } from '../../lib/merged'
    export const runtime = 'edge'
    export const GET = () => new Response(merged())`,
  'pages/old.js': `${page('../lib/merged')}\nexport const getServerSideProps = () => ({ props: {} })`,
}
const ROUTES = ['/', '/client', '/edge', '/old']
const PRUNED = 'text-note text-ink order-1 order-2'
const WHOLE = 'text-note text-ink order-2'

const LATEST: string = manifest.devDependencies.next

// Each version with its React, and the flags of the bundlers that it can build and develop with.
const VERSIONS = [
  { next: '14.2.35', react: '18.3.1', build: [''], dev: ['', '--turbo'] },
  { next: '15.2.9', react: '19.3.1', build: [''], dev: ['--turbopack'] },
  { next: '15.5.31', react: '19.3.1', build: ['', '--turbopack'], dev: [] },
  { next: LATEST, react: '19.3.1', build: ['--webpack', '--turbopack'], dev: [] },
]

describe.each(VERSIONS)('Next.js $next', ({ next, react, build, dev }) => {
  let install: string

  beforeAll(async () => {
    install = createFolder({ 'package.json': '{ "private": true }' })
    await npmInstall(install, [inject('tarball'), `next@${next}`, `react@${react}`, `react-dom@${react}`])
  })
  afterAll(() => removeFolder(install))

  function createApp() {
    const root = mkdtempSync(join(install, 'case-'))
    writeFiles(root, APP)
    return root
  }

  async function expectServed(root: string, command: string[], expected: string) {
    const server = await startServer(install, root, ['next', ...command.filter(Boolean), '--hostname'])
    onTestFinished(server.stop)
    await expect.poll(server.output, { timeout: 120_000 }).toContain('Ready')
    for (const route of ROUTES) {
      const text = await (await fetch(server.url + route)).text()
      expect(/« (.*?) »/.exec(text)?.[1], `${route}\n${server.output()}`).toBe(expected)
    }
    expect(server.output()).not.toMatch(/Unrecognized key|Invalid next\.config/)
  }

  /** Returns the browser's scripts. */
  async function buildApp(root: string, flag: string) {
    const output = await runTool(install, root, ['next', 'build', flag].filter(Boolean))
    expect(output).not.toMatch(/Unrecognized key|Invalid next\.config|Compiled with warnings/)
    return readAll(join(root, '.next/static'), '.js')
  }

  describe.each(build)('next build %s', (flag) => {
    let root: string
    beforeAll(() => void (root = createApp()))

    it('prunes alike for the browser, the server and the edge', async () => {
      const scripts = await buildApp(root, flag)
      expect(scripts.includes('text-ink|')).toBe(true)
      expect(/conflictingClassGroups|compoundVariants/.exec(scripts)?.[0]).toBeUndefined()
      await expectServed(root, ['start'], PRUNED)
    })

    // The bundlers' caches cannot watch the project's root for new files.
    it.runIf(next === LATEST)('learns a new file’s classes in a cached build', async () => {
      writeFiles(root, { 'new.html': 'order-1 order-2' })
      expect((await buildApp(root, flag)).includes('order|1|2')).toBe(true)
      await expectServed(root, ['start'], WHOLE)
    })

    it.runIf(next === LATEST)('does not prune with `prune: false`', async () => {
      writeFiles(root, { 'new.html': '', 'next.config.js': config('{ prune: false }') })
      expect((await buildApp(root, flag)).includes('conflictingClassGroups')).toBe(true)
      await expectServed(root, ['start'], WHOLE)
    })
  })

  for (const flag of dev)
    it(`follows the theme in development ${flag}`, () => expectServed(createApp(), ['dev', flag], WHOLE))
})
