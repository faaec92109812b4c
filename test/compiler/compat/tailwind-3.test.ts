import { join } from 'node:path'
import { describe, expect, test } from 'vitest'
import { build, type BuildOptions, createCompiler } from '../../../compiler/index.js'
import { BARE, rulesOf } from '../../support/compile.js'
import { rulesAsWritten } from '../../support/normalize.js'
import type { Files } from '../../support/project.js'
import { compileAsVersion3, projectWith, refusalOf, THREE_LINES, WITHOUT_BASE } from './support.js'

const CONFIG = { 'tailwind.config.js': "module.exports = { theme: { extend: { colors: { ink: '#123' } } } }" }

describe('the mode', () => {
  const isVersion3 = async (css: string, files: Files = {}) =>
    (await createCompiler(css, { base: projectWith([], files) })).designSystem.cssFor('bg-opacity-50') !==
    undefined

  test.each([
    '@tailwind base;',
    '@tailwind components;',
    "@import 'tailwindcss/base'; @import 'tailwindcss/components'; @import 'tailwindcss/utilities';",
    "@import 'tailwindcss/tailwind.css';",
  ])('is chosen by %s', async (css) => expect(await isVersion3(css)).toBe(true))

  test.each(['@tailwind utilities;', '.a { @apply flex }', '.a { color: theme(colors.ink, red) }'])(
    'is chosen by %s only beside a config',
    async (css) => expect([await isVersion3(css, CONFIG), await isVersion3(css)]).toEqual([true, false]),
  )

  test.each([
    '@import "tailwindcss";',
    `@import "tailwindcss"; ${THREE_LINES}`,
    '@reference "tailwindcss"; .a { @apply flex }',
    '@layer base { a { top: 0 } }',
  ])('is not chosen by %s', async (css) => expect(await isVersion3(css, CONFIG)).toBe(false))

  test("finds the config of the stylesheet's package from another folder", async () => {
    const cwd = projectWith([], {
      'apps/web/package.json': '{}',
      'apps/web/tailwind.config.js': CONFIG['tailwind.config.js'],
    })
    const compiler = await createCompiler(THREE_LINES, {
      cwd,
      from: join(cwd, 'apps/web/src/styles/app.css'),
    })
    expect(compiler.build(['fill-ink'])).toContain('#123')
  })
})

describe('a stylesheet', () => {
  test('with no `@tailwind` line gets the theme, the plugins and no global rule', async () => {
    const { compiler } = await compileAsVersion3({
      config:
        "{ theme: { extend: { fill: { ink: '#123' } } }, plugins: [({ addBase, addComponents }) => { addBase({ a: { top: 0 } }); addComponents({ '.btn': { left: 0 } }) }] }",
      css: '.title { @apply btn fill-ink md:flex; composes: other } @layer components { .card { @apply block } } :global(.dark) .title { @apply hidden }',
    })
    expect(compiler.usesClasses).toBe(false)
    expect(rulesAsWritten(compiler.build(['flex']))).toEqual([
      '.title { left: 0; fill: #123 }',
      '@media (min-width: 768px) » .title { display: flex }',
      '.title { composes: other }',
      '.card { display: block }',
      ':global(.dark) .title { display: none }',
    ])
  })

  test('can apply the classes of one that it references', async () => {
    const base = projectWith([], {
      ...CONFIG,
      'app.css': `${THREE_LINES} @layer components { .btn { @apply fill-ink } } .plain { top: 0 }`,
    })
    expect(await rulesOf('@reference "./app.css"; .a { @apply btn plain }', 'flex', base)).toEqual([
      '.a { fill: #123; top: 0 }',
    ])
  })

  test('may import after the `@tailwind` lines, and inside a layer', async () => {
    const base = projectWith([], { 'parts.css': '@layer components { .btn { top: 0 } } .after { top: 1px }' })
    const css = `${WITHOUT_BASE} @import url(/a.css); @import "./parts.css"; @layer components { @import url(/b.css); }`
    expect(await rulesOf(css, 'btn flex', base)).toEqual([
      '@import url(/a.css)',
      '@import url(/b.css)',
      '.btn { top: 0 }',
      '.flex { display: flex }',
      '.after { top: 1px }',
    ])
  })

  test('keeps a layered class whose name no scan would find', async () => {
    expect(await rulesOf(`${WITHOUT_BASE} @layer components { ._odd { top: 0 } .usual { top: 0 } }`)).toEqual(
      ['._odd { top: 0 }'],
    )
  })

  test('comes out with no nesting', async () => {
    expect(
      await rulesOf(
        `${WITHOUT_BASE} .a, p { top: 0; &:hover, b { top: 1px } &-x { @screen sm { top: 2px } } }`,
      ),
    ).toEqual([
      '.a,p { top: 0 }',
      '.a:hover,.a b,p:hover,p b { top: 1px }',
      '@media (min-width: 640px) » .a-x,p-x { top: 2px }',
    ])
  })

  test('warns of a mistake in a layered rule, and fails once the rule is used', async () => {
    const { compiler } = await compileAsVersion3({
      css: `${WITHOUT_BASE}\n@layer components { .btn { @apply flx } }`,
    })
    expect(compiler.diagnostics).toMatchObject([
      { severity: 'warning', code: 'unknown-class', line: 2, hint: 'Did you mean `flex`?' },
    ])
    expect(compiler.build(['flex'])).toContain('.flex')
    for (const className of ['btn', 'md:btn'])
      expect(() => compiler.build([className])).toThrow(/Cannot apply `flx`/)
  })

  test.each([
    ['@layer base { body { @apply flx } }', 'unknown-class'],
    ['@screen tablet { a { top: 0 } }', 'unknown-screen'],
    ['a { color: theme(colors.nope) }', 'unknown-theme-value'],
    ['.a { @apply b } .b { @apply a }', 'definition-cycle'],
    [`${'a, b, c { '.repeat(30)}top: 0${'}'.repeat(30)}`, 'expansion-too-large'],
  ])('is refused, with the place, for %s', async (css, code) => {
    expect(await refusalOf(compileAsVersion3({ css: `${THREE_LINES}${css}` }))).toMatchObject({
      code,
      line: 4,
    })
  })

  test.each([
    ['colors.sky', 'colors.sky.500'],
    ['colors.ink', 'colors.ink.DEFAULT'],
  ])('is told that %s is a group of values', async (path, member) => {
    const config = "{ theme: { extend: { colors: { ink: { DEFAULT: 'red' } } } } }"
    const { hint } = await refusalOf(
      compileAsVersion3({ config, css: `${WITHOUT_BASE} a { color: theme(${path}) }` }),
    )
    expect(hint).toContain(member)
  })

  test('suggests the prefix', async () => {
    const { designSystem } = (await compileAsVersion3({ config: "{ prefix: 'tw-' }" })).compiler
    expect(['hover:flex', 'md:!tw-flx'].map((name) => designSystem.suggest(name))).toEqual([
      'hover:tw-flex',
      'md:!tw-flex',
    ])
  })
})

describe('`content`', () => {
  const FILES = {
    'src/a.jsx': '"p-1"',
    'src/old/b.jsx': '"p-2"',
    'other.html': '"p-3"',
    'config/c.html': '"p-4"',
    'node_modules/kit/d.js': '"p-5"',
  }

  async function scanned(config: string, options: BuildOptions = {}, path = 'tailwind.config.js') {
    const cwd = projectWith([], { ...FILES, [path]: `module.exports = ${config}` })
    const { css } = await build({ cwd, css: WITHOUT_BASE, cache: false, ...options })
    return css.match(/(?<=\.p-)\d/g)?.join('')
  }

  test.each([
    ["{ content: ['./src/**/*.{js,jsx}'] }", '12'],
    ["{ content: ['!./src/old/**', './src/**/*.jsx'] }", '1'],
    ["{ content: ['./src/*.+(js|jsx)', 'node_modules/kit/**/*.js'] }", '15'],
    ["{ content: [require('path').join(__dirname, 'src/**/!(b).jsx')] }", '1'],
    ["{ content: { files: ['*.html', { raw: '<a class=\"p-' + 6 + '\">', extension: 'html' }] } }", '36'],
    ["{ purge: { enabled: true, content: ['*.html'], options: { safelist: ['p-' + 7] } } }", '37'],
    ['{ content: [] }', '1234'],
  ])('%s', async (config, expected) => expect(await scanned(config)).toBe(expected))

  test("starts from the project's folder, or with `relative` from the config's", async () => {
    const options = { css: `@config "./config/tw.js"; ${WITHOUT_BASE}` }
    expect(await scanned("{ content: ['*.html'] }", options, 'config/tw.js')).toBe('3')
    expect(await scanned("{ content: { relative: true, files: ['*.html'] } }", options, 'config/tw.js')).toBe(
      '4',
    )
  })

  test('enters ignored folders, and warns only when none of its globs matches', async () => {
    const warningsOf = async (content: string) => {
      const cwd = projectWith([], {
        ...FILES,
        '.gitignore': 'old',
        'tailwind.config.js': `module.exports = { content: ${content} }`,
      })
      const { css, diagnostics } = await build({ cwd, css: WITHOUT_BASE, cache: false })
      return [css.includes('.p-2'), ...diagnostics.map(({ code }) => code)]
    }
    expect(await warningsOf("['pages/**', 'src/**/*.jsx']")).toEqual([true])
    expect(await warningsOf("['pages/**', 'app/**']")).toEqual([false, 'empty-source'])
  })

  test('adds to automatic detection outside Tailwind 3 mode, as `safelist` does', async () => {
    const config =
      "{ content: ['node_modules/kit/*.js', '!./src/old/**'], safelist: ['p-' + 6, { pattern: /^p-[78]$/ }] }"
    expect(await scanned(config, { css: `${BARE} @config "./tailwind.config.js";` })).toBe('1345678')
  })
})
