import { join } from 'node:path'
import { afterEach, describe, expect, it, vi } from 'vitest'
import { withWindlass } from '../../../compiler/integrations/next/index.js'
import { bindToTheme } from '../../../compiler/integrations/next/theme-loader.js'
import { createProject, type Files, repositoryRoot } from '../../support/project.js'

afterEach(() => {
  vi.restoreAllMocks()
  vi.unstubAllEnvs()
})

function enterProject(files: Files) {
  const root = createProject(files)
  vi.spyOn(process, 'cwd').mockReturnValue(root)
  return root
}

describe('withWindlass', () => {
  const OURS = '**/dist/src/index.js'
  const turbo = { resolveAlias: { a: 'b' }, rules: { '*.svg': ['icons'] } }
  const under = (version: string, config: object): Record<string, Record<string, Record<string, object>>> => {
    enterProject({ 'node_modules/next/package.json': JSON.stringify({ version }) })
    return withWindlass(config) as never
  }

  it.each(['14.2.35', '15.2.9'])('adds its rule to experimental.turbo in Next.js %s', (version) => {
    const config = under(version, { experimental: { turbo } })
    expect(config).not.toHaveProperty('turbopack')
    expect(config.experimental.turbo.resolveAlias).toEqual({ a: 'b' })
    expect(Object.keys(config.experimental.turbo.rules)).toEqual(['*.svg', OURS])
  })

  it('keeps the rules of experimental.turbo for as long as Next.js reads them', () => {
    expect(Object.keys(under('15.3.0', { experimental: { turbo } }).turbopack.rules)).toEqual(['*.svg', OURS])
    expect(Object.keys(under('16.0.0', { experimental: { turbo } }).turbopack.rules)).toEqual([OURS])
    expect(under('16.0.0', {}).experimental).not.toHaveProperty('turbo')
  })

  it('leaves the build worker as it would be without it', () => {
    const worker = (version: string, config: object) =>
      under(version, config).experimental?.webpackBuildWorker
    expect(worker('15.5.0', {})).toBe(true)
    expect(worker('15.5.0', { experimental: { webpackBuildWorker: false } })).toBe(false)
    expect(worker('15.5.0', { webpack: (config: object) => config })).toBeUndefined()
    expect(worker('14.0.4', {})).toBeUndefined()
  })
})

describe('the module that takes the place of windlass in Next.js', () => {
  const postcss = (plugins: unknown) => `export default ${JSON.stringify({ plugins })}`
  const APP = {
    'app/globals.css': '@import "windlass";',
    'app/page.js': 'p-1',
    'lib/other.js': 'p-2',
    'postcss.config.mjs': postcss({ 'windlass/postcss': {} }),
  }

  async function standIn(files: Files, { mode = 'production', options = {} } = {}) {
    vi.stubEnv('NODE_ENV', mode)
    const rootContext = enterProject({ ...APP, ...files })
    const { loaders } = Object.values(withWindlass({}, options).turbopack!.rules!)[0] as {
      loaders: { options: object }[]
    }
    const context = {
      rootContext,
      resourcePath: join(repositoryRoot, 'dist/src/index.js'),
      getOptions: () => loaders[0].options,
      addDependency() {},
      addContextDependency() {},
      emitWarning() {},
      emitError: (error: Error) => expect.unreachable(error.message),
    }
    return bindToTheme.call(context, '')
  }

  it.each([
    [{ 'windlass/postcss': {} }, '"p|1|2"'],
    [['other', 'windlass/postcss'], '"p|1|2"'],
    [[['windlass/postcss', { base: 'lib' }]], '"p-2|"'],
  ])('knows the classes that the PostCSS plugins %j give CSS', async (plugins, table) => {
    expect(await standIn({ 'postcss.config.mjs': postcss(plugins) })).toContain(table)
  })

  it.each([
    ['in development', {}, { mode: 'development' }],
    ['with `prune: false`', {}, { options: { prune: false } }],
    ['when another tool makes the CSS', { 'postcss.config.mjs': postcss({ other: {} }) }, {}],
    ['with two main stylesheets', { 'app/admin.css': '@import "windlass";' }, {}],
    [
      'when a script loads a main stylesheet that the search does not reach',
      {
        '.gitignore': 'made.css',
        'app/made.css': '@import "windlass";',
        'app/layout.js': "import './made.css'",
      },
      {},
    ],
  ])('is not pruned %s', async (_, files, how) => {
    expect(await standIn(files, how)).toContain('mergerFromRules(')
  })

  it('follows the JS config that the PostCSS plugin is given', async () => {
    const files = {
      'postcss.config.mjs': postcss({ 'windlass/postcss': { config: 'theme.cjs' } }),
      'theme.cjs': "module.exports = { theme: { extend: { fontSize: { note: '11px' } } } }",
    }
    expect(await standIn(files, { mode: 'development' })).toContain('note')
  })
})
