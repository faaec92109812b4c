import { rmSync } from 'node:fs'
import { join, relative } from 'node:path'
import { describe, expect, test } from 'vitest'
import { type CompilerOptions, createCompiler } from '../../../compiler/index.js'
import { BuildSession } from '../../../compiler/pipeline/session.js'
import { BARE } from '../../support/compile.js'
import { type Files, writeFiles } from '../../support/project.js'
import { projectWith, refusalOf, THREE_LINES, WITHOUT_BASE } from './support.js'

const THEME = '{ theme: { extend: { content: { mark: \'"é"\' } } } }'

function compile(files: Files, css = THREE_LINES, options: CompilerOptions = {}) {
  const base = projectWith([], files)
  return createCompiler(css, { base, from: join(base, 'app.css'), ...options })
}

const warningsOf = async (config: string, css?: string) =>
  (await compile({ 'tailwind.config.js': `module.exports = ${config}` }, css)).diagnostics

test('a plugin package that only a bundler could load is loaded', async () => {
  const files = {
    'node_modules/kit/package.json': '{ "type": "module", "main": "index.js", "version": "7" }',
    'node_modules/kit/index.js': `import { version } from './package.json'
      export default ({ addUtilities }) => addUtilities({ '.kit': { order: version } })`,
  }
  expect((await compile(files, `${BARE} @plugin "kit";`)).build(['kit'])).toContain('order: 7')
})

describe('a config loads', () => {
  test.each<[string, Files]>([
    ['as CommonJS', { 'tailwind.config.cjs': `module.exports = ${THEME}` }],
    ['as an ES module', { 'tailwind.config.mjs': `export default ${THEME}` }],
    [
      'as TypeScript',
      {
        'tailwind.config.ts': `import { Config } from 'tailwindcss'\nconst config: Config = ${THEME}\nexport default config`,
      },
    ],
    ['as TypeScript with `module.exports`', { 'tailwind.config.ts': `module.exports = ${THEME} as object` }],
    [
      'as CommonJS in a package of ES modules',
      { 'package.json': '{ "type": "module" }', 'tailwind.config.js': `module.exports = ${THEME}` },
    ],
    [
      'as an ES module in a package of CommonJS',
      { 'tailwind.config.js': `require('node:path')\nexport default ${THEME}` },
    ],
    [
      'with a top-level await',
      {
        'tailwind.config.mjs': "export default (await import('./theme.js')).default",
        'theme.js': `export default ${THEME}`,
      },
    ],
    [
      'with a `require` and a `__dirname` of its own',
      {
        'tailwind.config.mjs': `import { createRequire } from 'node:module'
          const require = createRequire(import.meta.url), __dirname = import.meta.dirname
          export default require(__dirname + '/theme.cjs')`,
        'theme.cjs': `module.exports = ${THEME}`,
      },
    ],
    [
      'with imports by extensionless, `.js` and aliased paths',
      {
        'tsconfig.json': '{ "compilerOptions": { "baseUrl": ".", "paths": { "@/*": ["src/*"] } } }',
        'tailwind.config.ts': "export { default } from './src/a'",
        'src/a.ts': "export { default } from './b.js'",
        'src/b.ts': "export { default } from '@/c'",
        'src/c/index.ts': `export default ${THEME}`,
      },
    ],
    [
      'with a preset from a package that imports Tailwind',
      {
        'tailwind.config.js': "module.exports = { presets: [require('@acme/preset')] }",
        'node_modules/@acme/preset/package.json':
          '{ "type": "module", "exports": { "import": "./index.js" } }',
        'node_modules/@acme/preset/index.js': `import plugin from 'tailwindcss/plugin.js'\nexport default { plugins: [plugin(() => {}, ${THEME})] }`,
      },
    ],
    [
      'with a package that imports Tailwind deep inside, and does not declare it',
      {
        'tailwind.config.js': "module.exports = { plugins: [require('kit')] }",
        'node_modules/kit/index.js': "module.exports = require('./inner')",
        'node_modules/kit/inner.js': `module.exports = require('tailwindcss/plugin')(() => {}, ${THEME})`,
      },
    ],
    ['with a byte-order mark', { 'tailwind.config.js': `\ufeffmodule.exports = ${THEME}` }],
    ['from UTF-16', { 'tailwind.config.ts': Buffer.from(`\ufeffexport default\r\n${THEME}`, 'utf16le') }],
    ['from a legacy code page', { 'tailwind.config.js': Buffer.from(`module.exports = ${THEME}`, 'latin1') }],
    [
      'with JSON in UTF-16, under a path with spaces and accents',
      {
        'tailwind.config.js': "module.exports = { theme: require('./mes thèmes/a.json') }",
        'mes thèmes/a.json': Buffer.from('\ufeff{ "content": { "mark": "\\"é\\"" } }', 'utf16le'),
      },
    ],
  ])('%s', async (_, files) => {
    expect((await compile(files)).designSystem.cssFor('content-mark')).toContain('"é"')
  })

  test.each([
    [THREE_LINES, '#ef4444'],
    [`${BARE} @config "tailwind.config.js";`, 'oklch(63.7% 0.237 25.331)'],
  ])("with the colours of its stylesheet's version", async (css, red) => {
    const config = `const colors = require('tailwindcss/colors')
      module.exports = { theme: { extend: { fill: { a: colors.red[500], b: require('windlass/colors').red[500] } } } }
      colors.red[500] = 'changed'`
    for (const _ of ['first load', 'second load']) {
      const { designSystem } = await compile({ 'tailwind.config.js': config }, css)
      expect([designSystem.cssFor('fill-a'), designSystem.cssFor('fill-b')]).toEqual([
        expect.stringContaining(red),
        expect.stringContaining(red),
      ])
    }
  })

  test.each([THREE_LINES, BARE])('from the `config` option', async (css) => {
    const files = { 'tailwind.config.js': 'throw 1', 'build/tw.js': `module.exports = ${THEME}` }
    expect((await compile(files, css, { config: 'build/tw.js' })).build(['content-mark'])).toContain('"é"')
  })
})

describe('a rebuild', () => {
  test('reads every file that the config imports afresh, and recovers from a missing one', async () => {
    const cwd = projectWith([], {
      'app.css': THREE_LINES,
      'index.html': '<p class="fill-brand">',
      'tailwind.config.js':
        "module.exports = { content: ['*.html'], theme: { fill: require('./fill.mjs').fill } }",
      'fill.mjs': "import brand from './brand.json'\nexport const fill = { brand }",
      'brand.json': '"red"',
    })
    const session = new BuildSession({ cwd, input: 'app.css' })
    const watched = () => session.stylesheets.map((path) => relative(cwd, path))
    expect((await session.build()).css).toContain('fill: red')
    expect(watched()).toEqual(['app.css', 'tailwind.config.js', 'fill.mjs', 'brand.json'])
    rmSync(join(cwd, 'brand.json'))
    expect(await refusalOf(session.build())).toMatchObject({
      code: 'missing-module',
      file: join(cwd, 'fill.mjs'),
      line: 1,
    })
    expect(watched()).toContain('brand.json')
    writeFiles(cwd, { 'brand.json': '"blue"' })
    expect((await session.build()).css).toContain('fill: blue')
  })

  test('finds a config that was added later', async () => {
    const cwd = projectWith([], { 'app.css': THREE_LINES, 'index.html': '<p class="content-mark">' })
    const session = new BuildSession({ cwd, input: 'app.css' })
    expect((await session.build()).css).not.toContain('"é"')
    writeFiles(cwd, { 'tailwind.config.js': `module.exports = ${THEME}` })
    expect((await session.build()).css).toContain('"é"')
  })
})

describe('an error names its file and its cause', () => {
  test.each([
    ['a config that throws', "\nthrow new Error('No tokens')", 'config-failed', 2, /No tokens/],
    [
      'an undefined name',
      'module.exports = {\n  theme: colours,\n}',
      'config-failed',
      2,
      /colours is not defined/,
    ],
    ['a syntax error', 'module.exports = {\n  a: 1\n  b: 2\n}', 'config-syntax', 3, /expected ","/],
    [
      'a missing package',
      "module.exports = {\n  plugins: [require('not-installed')],\n}",
      'missing-module',
      2,
      /not-installed/,
    ],
    [
      'a theme function that throws',
      'module.exports = { theme: {\n  colors: ({ theme }) => theme("a").b,\n} }',
      'config-failed',
      2,
      /reading 'b'/,
    ],
    [
      'a section that reads itself',
      'module.exports = { theme: {\n  spacing: ({ theme }) => theme("width"),\n} }',
      'theme-cycle',
      2,
      /spacing → width → spacing|width → spacing → width/,
    ],
    [
      'a plugin that throws',
      'module.exports = { plugins: [\n  (api) => api.addAll(),\n] }',
      'config-failed',
      2,
      /addAll is not a function/,
    ],
    [
      'a colour function that throws',
      'module.exports = { theme: { colors: {\n  ink: ({ channels }) => channels.join(),\n} } }',
      'config-failed',
      2,
      /reading 'join'/,
    ],
    [
      'a `darkMode` function that throws',
      "module.exports = { darkMode: ['variant',\n  () => night] }",
      'config-failed',
      2,
      /night is not defined/,
    ],
    [
      "a variant's `sort` that throws",
      "module.exports = { plugins: [({ matchVariant }) => matchVariant('on', () => '&:a', {\n  sort: () => rank })] }",
      'config-failed',
      2,
      /rank is not defined/,
    ],
    [
      "a mistake in a plugin's base styles",
      "module.exports = { plugins: [\n  ({ addBase }) => addBase({ a: { '@apply flx': {} } })] }",
      'unknown-class',
      expect.any(Number),
      /flx/,
    ],
    [
      'a mistake in keyframes',
      "module.exports = { theme: {\n  keyframes: { spin: { to: { '@apply flx': {} } } } } }",
      expect.stringMatching(/unknown-class|invalid-apply/),
      2,
      /Cannot apply `flx`|`@apply` cannot be used/,
    ],
    ['an async function', 'module.exports = async () => ({})', 'invalid-config', 1, /a promise/],
    ['no export', 'module.exports = 3', 'invalid-config', 1, /not an object/],
    [
      'a preset of itself',
      'module.exports = {}\nmodule.exports.presets = [module.exports]',
      'invalid-config',
      1,
      /includes itself/,
    ],
  ])('%s', async (_, config, code, line, message) => {
    for (const css of [THREE_LINES, `${BARE} @config "./tailwind.config.js";`]) {
      const building = compile({ 'tailwind.config.js': config }, css).then((compiler) =>
        compiler.build(['bg-ink', 'animate-spin', 'on-[a]:flex', 'on-[b]:flex']),
      )
      expect(await refusalOf(building)).toMatchObject({
        code,
        line,
        file: expect.stringMatching(/tailwind\.config\.js$/),
        message: expect.stringMatching(message),
      })
    }
  })

  test('a TypeScript module that the config imports', async () => {
    const files = {
      'tailwind.config.js': "require('./tokens')",
      'tokens.ts': "type A = 1\n\nthrow new Error('Oh')",
    }
    expect(await refusalOf(compile(files))).toMatchObject({
      file: expect.stringMatching(/tokens\.ts$/),
      line: 3,
    })
  })

  test.each([
    ['@plugin "./gone.js";', 'missing-module'],
    ['@config nope;', 'invalid-config'],
    ['@plugin "./plain.js" { a: 1 }', 'invalid-plugin'],
    ['@plugin "./plain.js" { a { b: 1 } }', 'invalid-plugin'],
  ])('%s', async (line, code) => {
    const work = compile({ 'plain.js': 'module.exports = () => {}' }, `${BARE}\n${line}`)
    expect(await refusalOf(work)).toMatchObject({ code, file: expect.stringMatching(/app\.css$/), line: 2 })
  })

  test('a `config` option that names no file', async () => {
    expect(await refusalOf(compile({}, THREE_LINES, { config: 'gone.js' }))).toMatchObject({
      file: expect.stringMatching(/gone\.js$/),
    })
  })

  test("a plugin's function that fails on an arbitrary value only turns that class down", async () => {
    const plugin =
      "module.exports = ({ matchUtilities }) => matchUtilities({ pair: (value) => ({ top: value.match(/(.+),/)[1] }) }, { values: { bad: 'x' } })"
    const compiler = await compile({ 'plugin.js': plugin }, `${BARE} @plugin "./plugin.js";`)
    expect(compiler.build(['pair-[1px]'])).toBe('')
    expect(compiler.build(['pair-[1px,2px]'])).toContain('top: 1px')
    expect(() => compiler.build(['pair-bad'])).toThrow(/plugin\.js:1/)
  })

  test.each([BARE, WITHOUT_BASE])(
    'so does a theme path that the function makes of one, after %s',
    async (css) => {
      const plugin =
        'module.exports = ({ matchUtilities }) => matchUtilities({ step: (key) => ({ top: `theme(spacing.${key})` }) })'
      const compiler = await compile({ 'plugin.js': plugin }, `${css} @plugin "./plugin.js";`)
      expect(compiler.build(['step-[nope]', 'step-[4]'])).toBe('.step-\\[4\\] {\n  top: 1rem;\n}\n')
    },
  )

  test('a prefix with a colon, which in Tailwind 3 matches no class', async () => {
    const refusal = await refusalOf(
      compile({ 'tailwind.config.js': "module.exports = {\n  prefix: 'tw:' }" }),
    )
    expect(refusal).toMatchObject({ line: 2, hint: expect.stringContaining('prefix(tw)') })
  })
})

test('the warning of screens in mixed units points into the config', async () => {
  const config = "{ theme: { extend: {\n  screens: { xs: '400px' } } } }"
  expect(await warningsOf(config, `${BARE} @config "./tailwind.config.js";`)).toMatchObject([
    { code: 'mixed-breakpoint-units', file: expect.stringMatching(/config\.js$/), line: 2 },
  ])
})

describe('an option that has no effect gives a warning', () => {
  test.each([
    ['{ content: { files: ["a"], transform: { md: String } } }', /content\.transform/, /safelist/],
    ['{ content: { files: ["a"], extract: (text) => [text] } }', /content\.extract/, /safelist/],
    ['{ experimental: { matchVariant: true } }', /experimental\.matchVariant/, /Remove/],
    ['{ darkmode: "class" }', /darkmode/, /darkMode/],
    ['{ darkMode: "auto" }', /"auto"/, /'selector'/],
    ['{ plugins: ["daisyui"] }', /string, not a function/, /require\('daisyui'\)/],
    ['{ colors: { a: "red" } }', /colors/, /theme\.extend/],
    ['{ safelist: [{ pattern: /^hover:/ }] }', /matches no class/, /variants/],
    ['{ blocklist: [/^p-/] }', /no effect/, /whole class name/],
  ])('%s', async (config, message, hint) => {
    expect(await warningsOf(config)).toMatchObject([
      {
        severity: 'warning',
        line: 1,
        message: expect.stringMatching(message),
        hint: expect.stringMatching(hint),
      },
    ])
  })

  test('the options of Tailwind 3 mode, outside it', async () => {
    const warnings = await warningsOf(
      "{ separator: '_', corePlugins: { preflight: false } }",
      `${BARE} @config "./tailwind.config.js";`,
    )
    expect(warnings.map(({ message }) => /`(\w+)`/.exec(message)?.[1])).toEqual(['separator', 'corePlugins'])
  })

  test("Tailwind 2's options, in one note", async () => {
    expect(await warningsOf("{ mode: 'jit', variants: { extend: {} }, purge: [] }")).toMatchObject([
      { code: 'obsolete-option', message: expect.stringMatching(/`mode` and `variants`/) },
    ])
  })

  test('but not an option that a plugin reads', async () => {
    expect(
      await warningsOf("{ kit: { logs: false }, plugins: [({ config }) => config('kit.logs')] }"),
    ).toEqual([])
  })
})
