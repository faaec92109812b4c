import { readFileSync } from 'node:fs'
import { join } from 'node:path'
import { describe, expect, test } from 'vitest'
import colors from '../../../compiler/compat/entries/colors.js'
import defaultTheme from '../../../compiler/compat/entries/default-theme.js'
import { createCompiler } from '../../../compiler/index.js'
import { expectSameAsTailwind, WITHOUT_PREFLIGHT } from '../../support/differential.js'
import { repositoryRoot } from '../../support/project.js'
import { projectWith, require } from './support.js'

function expectSame(config: string, classes: string, css = '', start = WITHOUT_PREFLIGHT) {
  const base = projectWith(['tailwindcss'], { 'config.cjs': `module.exports = ${config}` })
  return expectSameAsTailwind({
    css: `${start} @config "./config.cjs"; ${css}`,
    classes: classes.split(/\s+/),
    base,
  })
}

describe('the theme of a config', () => {
  test('extends the default one', () =>
    expectSame(
      `{ theme: { extend: {
        colors: { brand: { DEFAULT: '#123', 5: 'rgb(1 2 3 / <alpha-value>)' }, camelCase: { fooBar: 'blue' }, red: { 500: 'tomato' } },
        spacing: { 1: '3px', '1.5': '2px', '1/2': '9px', gutter: '1rem' }, width: { '1/7': '14%' }, maxWidth: { page: '60rem' },
        fontSize: { pair: ['1px', '2px'], full: ['1px', { lineHeight: '2', letterSpacing: '3px', fontWeight: 4 }], plain: '3px', sm: '13px', lg: ['20px', '30px'] },
        fontFamily: { sans: ['A b', 'c'], one: ['a', { fontFeatureSettings: '"a"' }], text: 'A, b' },
        boxShadow: { two: ['0 0 1px red', '0 0 2px blue'], DEFAULT: '0 0 red' }, dropShadow: { two: ['0 0 1px red', '0 0 2px blue'] },
        borderRadius: { DEFAULT: '7px', lg: 'var(--radius)' }, borderWidth: { DEFAULT: '3px', 3: '4px' }, borderColor: { DEFAULT: 'red', line: 'blue' },
        ringWidth: { DEFAULT: '9px' }, outlineWidth: { DEFAULT: '9px' }, opacity: { 15: '.15', faint: '0.3' }, zIndex: { top: 5 }, lineHeight: { tall: 3 },
        gridTemplateColumns: { page: '1fr 2fr' }, backgroundImage: { hero: 'url(./a.png)' }, containers: { card: '3rem' }, content: { empty: '""' },
        transitionProperty: { height: 'height' }, transitionTimingFunction: { snap: 'steps(2)' }, letterSpacing: { huge: '1em' }, aspectRatio: { '4/3': '4 / 3' },
        aria: { asc: 'sort="ascending"' }, data: { on: 'ui~="on"' }, supports: { grid: 'display: grid' },
        animation: { wiggle: 'wiggle 1s' }, keyframes: { wiggle: { '0%, 100%': { marginTop: 0 } }, unused: { to: { a: 'b' } } } } } }`,
      `bg-brand bg-brand-5 bg-brand-5/50 bg-brand/faint bg-camelCase-fooBar bg-red-500 bg-red-600 p-1 p-1.5 p-1/2 p-2 -m-gutter w-1/7
      max-w-page w-page text-pair text-full text-plain text-sm text-lg font-sans font-one font-text shadow shadow-two drop-shadow-two rounded
      rounded-lg border border-3 border-line ring outline opacity-15 opacity-faint z-top leading-tall grid-cols-page bg-hero @card:flex
      content-empty transition-height ease-snap tracking-huge aspect-4/3 aria-asc:flex aria-busy:flex data-on:flex group-data-on:flex
      supports-grid:flex animate-wiggle animate-spin`,
    ))

  test('sets the colour of a ring', () =>
    expectSame("{ theme: { extend: { ringColor: { DEFAULT: 'red' } } } }", 'ring'))

  test('replaces a section', () =>
    expectSame(
      "{ theme: { colors: { ink: 'red' }, spacing: { 1: '3px' }, fontSize: { body: '1rem' }, fontFamily: { x: 'a' }, borderRadius: { a: '1px' } } }",
      'bg-ink bg-red-500 bg-mine bg-current p-1 p-2 text-body text-sm text-shadow-sm font-x font-mono font-bold rounded rounded-a rounded-lg',
      '@theme { --color-mine: blue }',
    ))

  test('yields to @theme, and reads it', () =>
    expectSame(
      `{ theme: { extend: { colors: ({ colors }) => ({ primary: 'js', sea: colors.sky }),
        backgroundColor: ({ theme }) => ({ a: theme('colors.primary'), b: theme('colors.red.500'), c: theme('colors.mine'), d: theme('nope', 'pink') }) } } }`,
      'text-primary text-sea-500 bg-a bg-b bg-c bg-d',
      '@theme { --color-primary: css; --color-mine: red }',
    ))

  test('answers theme() in CSS', () =>
    expectSame(
      "{ theme: { extend: { colors: { ink: { DEFAULT: 'red', fooBar: 'blue' } }, fontSize: { b: ['1px', { lineHeight: '2' }] }, spacing: { x: '3px' }, own: { deep: { key: '1' } } } } }",
      'w-[theme(spacing.x)]',
      `.a { a: theme(colors.ink.DEFAULT); b: theme(colors.ink.fooBar / 50%); c: theme(fontSize.b); d: theme(fontSize.b[1].lineHeight);
        e: theme(padding.x); f: theme(--color-ink); g: theme(own.deep.key); h: theme(spacing.4); i: theme(colors.red.500); j: theme(fontFamily.mono);
        k: theme(colors.ink); l: theme(transitionProperty.shadow) }`,
    ))

  test('stands on its presets', () =>
    expectSame(
      `{ presets: [{ darkMode: 'class', presets: [{ theme: { extend: { colors: { a: 'red', b: 'red' } } } }], theme: { extend: { colors: { b: 'blue', c: 'blue' } } } }],
        theme: { extend: { colors: { c: 'green' } } } }`,
      'bg-a bg-b bg-c dark:flex',
    ))
})

describe('options', () => {
  test.each([
    "{ extend: { screens: { xs: '30rem', md: '50rem', huge: '120rem', tall: { raw: '(min-height: 1px)' } } } }",
    "{ screens: { tablet: '500px', laptop: { min: '900px' }, md: '700px' } }",
    "{ screens: { lg: { max: '1023px' }, md: { max: '767px' }, band: { min: '1px', max: '2px' }, two: [{ min: '1px', max: '2px' }, { min: '5px' }] } }",
  ])('screens: %s', (theme) =>
    expectSame(
      `{ theme: ${theme} }`,
      `${'xs md lg huge tall tablet laptop band two max-xs max-tablet min-laptop dark @sm'.replace(/\S+/g, '$&:flex')} max-w-screen-tablet`,
    ),
  )

  test.each([
    "{ center: true, padding: '2rem' }",
    "{ padding: { DEFAULT: '1rem', lg: '3rem', sm: '2rem' } }",
    "{ center: true, padding: '2rem', screens: { '2xl': '1400px' } }",
    "{ padding: { md: '1px', lg: '2px' }, screens: { md: '48rem', xl: { min: '70rem' } } }",
  ])('container: %s', (container) =>
    expectSame(`{ theme: { container: ${container} } }`, 'container md:container max-w-sm p-1'),
  )

  test.each([
    "'media'",
    "'class'",
    "'selector'",
    'false',
    "['class']",
    "['class', '.night']",
    `['selector', '[data-mode="dark"]']`,
    "['variant', '&:not(.day *)']",
    "['variant', ['@media print { &:not(.day *) }', '&:is(.night *)']]",
  ])('darkMode: %s', (darkMode) =>
    expectSame(`{ darkMode: ${darkMode} }`, 'dark:flex md:flex print:flex not-dark:flex'),
  )

  test('@custom-variant overrides darkMode', () =>
    expectSame("{ darkMode: 'class' }", 'dark:flex', '@custom-variant dark (&:night);'))
  test('prefix', () => expectSame("{ prefix: 'tw' }", 'flex tw:flex tw:group-hover:bg-red-500'))
  test('blocklist', () => expectSame("{ blocklist: ['flex'] }", 'flex block md:flex'))
  test.each(['true', "'#app'"])('important: %s', (important) =>
    expectSame(`{ important: ${important} }`, 'flex hover:flex *:p-1', '.a { @apply flex }'),
  )
})

describe('the plugin API', () => {
  const withPlugin = (body: string) =>
    `{ plugins: [({ addBase, addUtilities, addComponents, matchUtilities, matchComponents, addVariant, matchVariant, theme, config, prefix }) => { ${body} }] }`

  test('addBase', () =>
    expectSame(
      withPlugin(`addBase({ h1: { fontSize: '2px', zIndex: 2, '--camelCase': 1, WebkitBoxOrient: 'vertical', color: ['red', 'blue'], a: null, b: undefined,
        top: '0 !important', '@apply flex': {}, '&:hover': { left: 'theme(spacing.4)' } }, '@font-face': [{ fontFamily: 'a' }, { fontFamily: 'b' }] })
        addBase([{ h2: { top: 0 } }])`),
      'flex',
    ))

  test('addUtilities and addComponents', () =>
    expectSame(
      withPlugin(`addUtilities({ '.a, .b:hover': { color: 'red' }, '.c > .d': { color: 'blue' }, 'div.e:not(.f)': { top: 0 },
        '@keyframes k': { to: { top: 0 } }, '.h': [{ top: 0 }, { left: 0 }], '.ap': { '@apply flex hover:block': {} } })
        addComponents([{ '.a': { margin: 0, '.x &': { top: 0 } } }])`),
      'a b hover:c d e h ap a! p-1',
      '.mine { @apply a md:h }',
    ))

  test('matchUtilities and matchComponents', () =>
    expectSame(
      withPlugin(`const show = (name) => (value, { modifier }) => ({ [name]: value, '--modifier': modifier })
        matchUtilities({ n: show('--n') }, { values: { DEFAULT: 'd', x: '1px', '1/2': 'half', five: 5 }, supportsNegativeValues: true })
        matchUtilities({ mm: show('--length') }, { values: { x: '1px' }, modifiers: { k: 'K' }, type: 'length' })
        matchUtilities({ mm: show('--color') }, { values: { r: 'red' }, type: ['color', 'any'] })
        matchComponents({ any: show('--any') }, { values: { x: '1px' }, modifiers: 'any' })
        matchUtilities({ time: show('--time') }, { values: theme('transitionDuration') })
        matchUtilities({ room: show('--room') }, { values: theme('spacing') })
        matchUtilities({ tint: show('--tint') }, { values: require('tailwindcss/lib/util/flattenColorPalette')(theme('colors')), type: 'color' })`),
      `n n-x -n-x n-1/2 n-x/5 n-five n-[3px] -n-[3px] n-[3px]/4 n-x/[4] n-(--a) mm-x mm-x/k mm-x/5 mm-x/z mm-x/[q] mm-[1px] mm-[red] mm-[var(--a)]
      mm-[length:var(--a)] mm-r mm-r/50 mm-r/[.3] mm-r/k mm-current mm-[red]/50 any-x/z any-x/[y] any time-77 time-75 time room-13 room-4 room-2.5
      tint-red-500 tint-red tint-black/10`,
    ))

  test('addVariant and matchVariant', () =>
    expectSame(
      withPlugin(`addVariant('one', '&:a'); addVariant('many', ['&:a', '@media print', '@supports (gap: 0) { &:d }']); addVariant('pair', ['&:a', '&:b'])
        addVariant('object', { '@media print': { '&:y': '@slot' } }); addVariant('group-old', ':merge(.group):x &'); addVariant('old', '&:x')
        addVariant('hover', '&:hover'); addVariant('zone', '@scope (.a) to (.b)'); addVariant('area', { '@scope (.a)': { '&:y': '@slot' } })
        matchVariant('nth2', (value, { modifier }) => \`&:n(\${value}\${modifier})\`, { values: { b: 'B', a: 'A', DEFAULT: 'D' } })
        matchVariant('wide', (value) => [\`@media (width: \${value}px)\`], { values: { b: '2', a: '10' }, sort: (a, z) => z.value - a.value })`),
      `${'one many pair object zone area group-old hover focus nth2 nth2-a nth2-b nth2-[q]/z nth2-[p] nth2-z wide-a wide-b wide-[5] wide not-one group-nth2-a group-pair not-pair md dark css first-css'.replace(/\S+/g, '$&:flex')}`,
      '@custom-variant css (&:css); @custom-variant one (&:mine);',
    ))

  test('theme, config and prefix', () => {
    const paths = `colors.red.500 colors.red colors.brand colors.brand.5 colors.mine colors.mine.a colors.red.500/50% spacing.4 spacing[2.5] spacing.13
      spacing.big fontSize.sm fontSize.sm[1].lineHeight fontSize.my fontFamily.sans screens.md borderRadius.sm borderRadius.DEFAULT boxShadow.sm
      --color-mine maxWidth.sm maxWidth.prose padding.big backgroundColor.mine borderColor.DEFAULT blur.sm containers.md thing.a nope dropShadow.md`
    return expectSame(
      `{ darkMode: 'class', theme: { extend: { colors: { brand: { DEFAULT: '#123', 5: 'rgb(1 2 3 / <alpha-value>)' } } } }, plugins: [({ addBase, theme, config, prefix }) => {
        const show = (value) => JSON.stringify(JSON.stringify(value, (key, inner) => key.startsWith('__') ? undefined : inner) ?? 'nothing')
        for (const path of ${JSON.stringify(paths.split(/\s+/))}) addBase({ ['a' + path.replace(/\\W/g, '_')]: { '--value': show(theme(path)) } })
        addBase({ b: { '--a': show([config('darkMode'), config('nope', 3), config('theme.colors.brand.DEFAULT'), prefix('.a')]) } })
      }] }`,
      '',
      '@theme { --color-mine: red; --color-mine-a: blue; --spacing-big: 9px; --text-my: 1px; --text-my--line-height: 2; --thing-a: 1 }',
    )
  })

  test("a plugin's options and its own config", async () => {
    const base = projectWith(['tailwindcss'], {
      'plugin.cjs': `module.exports = require('tailwindcss/plugin').withOptions(
          (options) => ({ addBase }) => addBase({ a: { '--options': JSON.stringify(JSON.stringify(options)) } }),
          (options) => ({ theme: { extend: { colors: { given: options.tint, shared: 'red' } } } }))`,
      'config.cjs': "module.exports = { theme: { extend: { colors: { shared: 'blue' } } } }",
    })
    const css = `${WITHOUT_PREFLIGHT} @config "./config.cjs"; @plugin "./plugin.cjs" { tint: pink; a: 1; b: true, null, "x", y z; c-d: 1.5px; e: "1" }`
    await expectSameAsTailwind({ css, classes: ['bg-given', 'bg-shared'], base })
  })

  test('a referenced stylesheet adds no base styles', async () => {
    const base = projectWith(['tailwindcss'], {
      'app.css': `${WITHOUT_PREFLIGHT} @config "./config.cjs";`,
      'config.cjs': `module.exports = ${withPlugin("addBase({ a: { top: 0 } }); addUtilities({ '.u': { left: 0 } })")}`,
    })
    await expectSameAsTailwind({ css: '@reference "./app.css"; .a { @apply u }', base })
  })
})

describe('the modules that configs import', () => {
  test('`colors` has the colours of the default theme, and of Tailwind', () => {
    const theme = readFileSync(join(repositoryRoot, 'compiler/css/theme.css'), 'utf8')
    const tokens = [...theme.matchAll(/--color-(\w+)-(\d+): (.*);/g)]
    expect(tokens.length).toBeGreaterThan(250)
    for (const [, hue, shade, value] of tokens) expect(colors).toHaveProperty([hue!, shade!], value)
    expect({ ...colors }).toEqual({ ...require('tailwindcss/colors') })
  })

  test('`defaultTheme` has the plain sections of Tailwind', () => {
    const plain = (theme: object) =>
      JSON.parse(
        JSON.stringify(
          Object.fromEntries(Object.entries(theme).filter(([, value]) => typeof value !== 'function')),
        ),
      )
    expect(plain(defaultTheme)).toEqual(plain(require('tailwindcss/defaultTheme')))
  })
})

describe('where Windlass means to do more than Tailwind', () => {
  test.each([
    [
      '{ theme: { colors: { ink: ({ opacityValue }) => `rgb(1 2 3 / ${opacityValue})` } } }',
      'fill-ink',
      'rgb(1 2 3 / 1)',
    ],
    ["{ theme: { width: ({ theme }) => ({ a: theme('spacing.4') }) } }", 'w-a', 'width: 1rem'],
    [
      "{ theme: { extend: { transitionDuration: { DEFAULT: '1s' } } } }",
      'transition',
      'var(--tw-duration, 1s)',
    ],
    [
      "{ theme: { screens: { paper: { raw: 'print' } } } }",
      'container',
      /^\.container \{\s+width: 100%;\s+\}\s+$/,
    ],
    [
      "{ plugins: [({ addUtilities }) => addUtilities({ '@media print': { '.A': { top: 0 } } })] }",
      'A',
      '@media print',
    ],
  ])('%s', async (config, className, css) => {
    const base = projectWith([], { 'config.cjs': `module.exports = ${config}` })
    const { designSystem } = await createCompiler(`${WITHOUT_PREFLIGHT} @config "./config.cjs";`, { base })
    expect(designSystem.cssFor(className)).toMatch(css)
  })
})
