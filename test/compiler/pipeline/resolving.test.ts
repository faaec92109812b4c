import { join } from 'node:path'
import { afterEach, describe, expect, it, vi } from 'vitest'
import { type BuildOptions, BuildSession } from '../../../compiler/pipeline/session.js'
import { createProject, type Files } from '../../support/project.js'

const rule = (name: string) => `.from-${name} { top: 0 }`
const plugin = (name: string) => `({ addBase }) => addBase({ '.from-${name}': { top: '0' } })`
const json = (value: object) => JSON.stringify(value)

async function found(css: string, files: Files, optionsFor?: (cwd: string) => BuildOptions) {
  const cwd = createProject({ 'src/app.css': `@import "windlass/utilities" source(none); ${css}`, ...files })
  const built = await new BuildSession({ cwd, input: 'src/app.css', ...optionsFor?.(cwd) }).build()
  expect(built.diagnostics).toEqual([])
  return built.css.match(/(?<=\.)(?:from|z)-\w+/g)
}

afterEach(() => vi.unstubAllEnvs())

describe('an alias', () => {
  const LINES = '@import "@/a.css"; @plugin "@/plugin"; @config "@/config"; @source "@/views/*.html";'
  const LIBRARY = {
    'lib/a.css': rule('sheet'),
    'lib/plugin.ts': `export default ${plugin('plugin')}`,
    'lib/config/index.mjs': `import p from '@/nested'\nexport default { plugins: [p] }`,
    'lib/nested.cjs': `module.exports = ${plugin('config')}`,
    'lib/views/a.html': 'z-1',
  }
  const ALL = ['from-config', 'from-plugin', 'from-sheet', 'z-1']
  const paths = (target: string) => ({
    compilerOptions: { paths: { '*': ['none/*'], '@/*': ['none/*', target] } },
  })

  it.each<[string, Files]>([
    [
      'tsconfig.json, whatever it includes',
      { 'tsconfig.json': json({ include: ['x'], ...paths('./lib/*') }) },
    ],
    ['jsconfig.json', { 'jsconfig.json': json(paths('lib/*')) }],
    [
      'one that extends a missing package',
      { 'tsconfig.json': json({ extends: 'gone/strict', ...paths('lib/*') }) },
    ],
    ['one that extends itself', { 'tsconfig.json': json({ extends: './tsconfig', ...paths('lib/*') }) }],
    [
      'one with comments and a missing comma',
      { 'tsconfig.json': '// a\n{ "compilerOptions": { "strict": true "paths": { "@/*": ["lib/*"], } } }' },
    ],
    [
      'an extended config',
      { 'tsconfig.json': json({ extends: ['./made/base'] }), 'made/base.json': json(paths('../lib/*')) },
    ],
    [
      'an extended package',
      {
        'tsconfig.json': json({ extends: 'base' }),
        'node_modules/base/tsconfig.json': json(paths('${configDir}/lib/*')),
      },
    ],
    [
      'a referenced project',
      {
        'tsconfig.json': json({ references: [{ path: './tsconfig.app.json' }] }),
        'tsconfig.app.json': json({ compilerOptions: { baseUrl: 'lib', paths: { '@/*': ['*'] } } }),
      },
    ],
  ])('holds for every directive when it is set in %s', async (_, config) => {
    expect((await found(LINES, { ...LIBRARY, ...config }))?.sort()).toEqual(ALL)
  })

  it('of a bundler holds for plugins, configs and sources', async () => {
    const options = (cwd: string) => ({ aliases: [{ find: '@', replacement: join(cwd, 'lib') }] })
    const classes = await found(LINES.replace(/@import.*?;/, ''), LIBRARY, options)
    expect(classes?.sort()).toEqual(['from-config', 'from-plugin', 'z-1'])
  })

  it('yields to a folder beside the stylesheet, in a source', async () => {
    const files = { 'src/kit/a.html': 'z-1', 'node_modules/kit/a.html': 'z-2' }
    expect(await found('@source "kit";', files)).toEqual(['z-1'])
  })
})

describe('a package', () => {
  it.each<[string, string, object]>([
    ['its `style` export', 'kit', { exports: { import: './a.js', style: './css/a.css' } }],
    [
      'a nested condition',
      'kit',
      { exports: { '.': { import: { style: './css/a.css', default: './a.js' } } } },
    ],
    ['a pattern', 'kit/themes/a', { exports: { './*': './a.js', './themes/*': './css/*.css' } }],
    ['its `style` field', '~kit', { exports: './a.js', style: 'css/a.css' }],
    ['a file that its exports leave out', 'kit/css/a', { exports: './a.js' }],
  ])('gives a stylesheet by %s', async (_, specifier, manifest) => {
    const files = {
      'node_modules/kit/package.json': json(manifest),
      'node_modules/kit/a.js': '',
      'node_modules/kit/css/a.css': rule('kit'),
    }
    expect(await found(`@import "${specifier}";`, files)).toEqual(['from-kit'])
  })

  it('may import itself, and by `#` names', async () => {
    const files = {
      'package.json': json({
        name: 'app',
        exports: { './a': './a.css' },
        imports: { '#b': './b.css', '#c': 'c' },
      }),
      'a.css': rule('a'),
      'b.css': rule('b'),
      'node_modules/c/index.css': rule('c'),
    }
    expect(await found('@import "app/a"; @import "#b"; @import "#c";', files)).toEqual([
      'from-a',
      'from-b',
      'from-c',
    ])
  })

  it('is found on NODE_PATH', async () => {
    const elsewhere = createProject({
      'kit/a.css': rule('sheet'),
      'kit/p.cjs': `module.exports = ${plugin('plugin')}`,
      'kit/dist/a.js': 'z-1',
    })
    vi.stubEnv('NODE_PATH', elsewhere)
    const classes = await found('@import "kit/a.css"; @plugin "kit/p.cjs"; @source "kit/dist";', {})
    expect(classes?.sort()).toEqual(['from-plugin', 'from-sheet', 'z-1'])
  })

  it('is found by `require.resolve` with `paths`, in a config', async () => {
    const files = {
      'src/kit/node_modules/p/index.js': `module.exports = ${plugin('plugin')}`,
      'src/c.cjs': `module.exports = { plugins: [require(require.resolve('p', { paths: [__dirname + '/kit'] }))] }`,
    }
    expect(await found('@config "./c.cjs";', files)).toEqual(['from-plugin'])
  })
})

it('finds the classes between the tags of Template Toolkit', async () => {
  const files = { 'src/a.tt': '<i class="[% IF wide %]z-1[% ELSE %]z-2[% END %]">' }
  expect(await found('@source "./a.tt";', files)).toEqual(['z-1', 'z-2'])
})
