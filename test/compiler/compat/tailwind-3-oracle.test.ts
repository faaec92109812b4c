import fc from 'fast-check'
import { describe, expect, test } from 'vitest'
import { runs, seed } from '../../support/random.js'
import { compileAsVersion3, expectSameAsTailwind3, tailwind3Classes, WITHOUT_BASE } from './support.js'

describe('utilities', () => {
  test('every default class has the same rules, in the same order', async () => {
    await expectSameAsTailwind3({ classes: tailwind3Classes().join(' ') })
  })

  test('no class is listed that Tailwind 3 lacks', async () => {
    const { compiler } = await compileAsVersion3({})
    const theirs = new Set(tailwind3Classes())
    const ours = compiler.designSystem.classList()
    expect(ours.length).toBeGreaterThan(10_000)
    expect(ours.filter((name) => !theirs.has(name))).toEqual([])
  })

  test('classes of Tailwind 4 mean nothing', async () => {
    await expectSameAsTailwind3({
      classes: `flex p-13 w-(--x) shadow-xs rounded-xs bg-linear-to-r flex! not-hover:flex has-checked:flex
        data-open:flex min-md:flex z-7 bg-red-500/33 outline-hidden inset-shadow-sm @md:flex starting:flex **:flex`,
    })
  })

  test('arbitrary values go to the utility of their type', async () => {
    await expectSameAsTailwind3({
      classes: `w-[--x] -m-[3px] -m-[--x] -m-[calc(1px+2px)] -m-auto -z-[1] -order-none text-[red] text-[1px] text-[0]
        text-[--x] text-[1px]/3 text-sm/[2] text-sm/tight text-sm/77 text-[length:--x] text-[clamp(1rem,2vw,3rem)]
        font-[a] font-[Open_Sans] border-[1px_2px] bg-[0] font-[100] font-[--x] font-['Open_Sans'] font-[family-name:--x] border-[--x] border-[1px] border-t-[#123]
        border-x-[thin] bg-[url(a)] bg-[url('/a_b.png')] bg-[1px_2px] bg-[50%] bg-[center_top_1rem] bg-[length:1px_2px]
        bg-[size:1px] bg-[position:1px] bg-[cover] bg-[auto_1px] bg-[image:--x] bg-[var(--x)] bg-[--x]/50
        bg-[linear-gradient(red_calc(1px+2%),blue)] bg-[radial-gradient(red,blue),url(a)] shadow-[--x] shadow-[0_0_red]
        shadow-[red] shadow-[0_0_1px] shadow-[shadow:--x] shadow-[inset_0_-2px_4px_rgba(0,0,0,0.6)]
        ring-[--x] ring-[1px] ring-[length:--x] ring-offset-[--x] ring-offset-[3px]
        outline-[--x] outline-[1px] decoration-[--x] decoration-[1px] stroke-[--x] stroke-[1] divide-[--x] divide-x-[--x]
        from-[--x] from-[3%] from-[3px] via-[#123] grid-cols-[1fr,2fr] grid-cols-[repeat(2,minmax(0,1fr))_1px]
        object-[1px,2px] [--a:--b] [a:--b] [view-timeline-name:--x] [http://a] w-[theme(spacing.4)]
        w-[calc(1px-theme(spacing.4))] content-["a_b"] content-[""] transition-[a,b] animate-[spin_2s] align-[2px]
        drop-shadow-[0_0_red] will-change-[a,b] list-[a] aspect-[1/2] bg-opacity-[.3] flex-[2] placeholder-[red]
        accent-[--x] fill-[--x] scale-[-1] -scale-x-[2] leading-[1] w-1/2/3 opacity-[--x] space-x-[0]
        bg-black/[.3] bg-black/[--o] !-mt-1 rounded-t-[1px] -translate-x-[50%] -hue-rotate-[3deg] blur-[2px]`,
    })
  })

  test.each([
    ['', '{}'],
    [' without the opacity utilities', '{ backgroundOpacity: false, ringOpacity: false }'],
  ])('colours of every notation take an opacity%s', async (_, corePlugins) => {
    const colors = {
      shadcn: 'hsl(var(--x))',
      faint: 'hsl(var(--x) / 0.5)',
      slot: 'rgb(var(--x) / <alpha-value>)',
      variable: 'var(--x)',
      named: 'rebeccapurple',
      commas: 'rgb(1, 2, 3)',
      legacy: 'rgba(1,2,3,.5)',
      degrees: 'hsl(10deg, 20%, 30%)',
      oklch: 'oklch(0.5 0.1 20)',
      long: '#11223344',
      short: '#abc',
      channels: 'rgba(var(--x), 0.1)',
    }
    const written = '({ opacityValue, opacityVariable }) => `f(${opacityValue}, ${opacityVariable})`'
    const names = [...Object.keys(colors), 'written', 'nest', 'nest-a-b', 'current', 'transparent', '[#123]']
    await expectSameAsTailwind3({
      config: `{ corePlugins: ${corePlugins}, theme: { extend: { colors: {
        ...${JSON.stringify(colors)}, written: ${written}, nest: { DEFAULT: 'red', a: { b: 'blue' } } } } } }`,
      classes: names
        .flatMap((name) =>
          'bg text border-x divide ring from via to fill shadow'
            .split(' ')
            .map((root) => `${root}-${name} ${root}-${name}/50`),
        )
        .join(' '),
    })
  })
})

describe('variants', () => {
  const VARIANTS =
    `hover focus first odd open visited disabled before after placeholder file first-letter backdrop *
    group-hover group-focus group-hover/a peer-checked peer-focus group-[.x] peer-[:a] has-[>a] group-has-[a] aria-busy
    aria-[a=b] group-aria-checked data-[a=b] group-data-[a]/n supports-[gap] supports-[a:b] motion-safe contrast-more
    dark sm md max-md max-[500px] min-[700px] portrait rtl print forced-colors [&>p] [&_a] [.x_&] [@media(a)]
    [&::-webkit-scrollbar] [@scope_(.a)_to_(.b)] [@container_(width>1px)] [@starting-style] [@next]`.split(
      /\s+/,
    )

  test('every listed variant has the same rules, in the same order', async () => {
    const { compiler } = await compileAsVersion3({})
    const variants = [
      ...compiler.designSystem.variantList(),
      ...VARIANTS,
      'group-[.x_&]/b',
      'group-has-[&]',
      'peer-has-[.x_&]/b',
      'group-hover:group-has-[&_a]',
      'group-data-[a=&]',
      '[@media(a){&:hover}]',
    ]
    await expectSameAsTailwind3({ classes: variants.map((name) => `${name}:flex`).join(' ') })
  })

  test.each(["'media'", "'class'", "'selector'"])(
    'stacks apply from the right, with darkMode %s',
    async (darkMode) => {
      const stack = fc.uniqueArray(fc.constantFrom(...VARIANTS), { minLength: 1, maxLength: 3 })
      const utility = fc.constantFrom('flex', 'p-1', 'space-x-1', 'text-red-500', '!block', 'content-none')
      const classes = fc
        .sample(fc.tuple(stack, utility), { seed, numRuns: runs(300) })
        // Two pseudo-elements select nothing, and of two bounds on one side only one counts.
        .filter(([variants]) =>
          [/^(before|after|placeholder|file|first-letter|backdrop)$|::/, /^max-/, /^(sm|md|min-)/].every(
            (kind) => variants.filter((name) => kind.test(name)).length < 2,
          ),
        )
        // A pseudo-element has no children to space.
        .filter(([variants, name]) => name !== 'space-x-1' || !variants.some((one) => /^file$|::/.test(one)))
        .map(([variants, name]) => [...variants, name].join(':'))
      await expectSameAsTailwind3({ config: `{ darkMode: ${darkMode} }`, classes: classes.join(' ') })
    },
  )

  test.each([
    "['class']",
    "['class', '[data-mode=\"dark\"]']",
    "['selector', '.night']",
    "['variant', '.night &']",
    "['variant', ['@media print { &:not(.day *) }', '&:is(.night *)']]",
  ])('darkMode: %s', (darkMode) =>
    expectSameAsTailwind3({
      config: `{ darkMode: ${darkMode}, prefix: 'p-' }`,
      classes: 'dark:p-flex print:p-flex md:p-flex',
    }),
  )
})

describe('config', () => {
  test.each([
    [
      'prefix, separator and an important selector',
      "{ prefix: 'tw-', important: '#app', darkMode: 'class', separator: '__' }",
      `tw-flex flex -tw-mt-1 tw--mt-1 -mt-1 !tw-flex hover__tw-flex hover:tw-flex dark__tw-flex group-hover__tw-flex [a:b]
      tw-container tw-space-x-1 before__tw-flex tw-animate-spin md__tw-w-[a__b] group-[.a]__tw-flex [&_.a]__tw-flex`,
    ],
    ['important', '{ important: true }', 'flex container hover:flex animate-spin [a:b]'],
    [
      'a replaced and an extended theme',
      `{ theme: { colors: { ink: '#123', camelCase: { fooBar: 'red' } }, spacing: { 1: '3px', '1/7': '9px', gutter: 'var(--g)' },
        fontSize: { a: ['1px', '2px'], b: ['1px', { lineHeight: '2', letterSpacing: '3px', fontWeight: 4 }], c: '3px', ink: '1px' },
        extend: { colors: ({ colors }) => ({ sky: colors.sky }), width: ({ theme }) => ({ half: theme('spacing.1') }),
          height: (theme) => ({ tint: theme('colors.ink / 50%') }), zIndex: { top: 99, '-1': '-1' },
          fontFamily: { sans: ['Inter', 'serif'], x: [['a', 'b'], { fontFeatureSettings: '"a"' }], y: 'A, b' },
          boxShadow: { two: ['0 0 1px red', '0 0 2px blue'] }, dropShadow: { two: ['0 0 red', '0 0 blue'] },
          borderRadius: { DEFAULT: '7px' }, transitionDuration: { DEFAULT: '1s' }, opacity: { 33: '.33' },
          animation: { both: 'wiggle 1s, spin 2s' }, keyframes: { wiggle: { '0%, 100%': { marginTop: 1, opacity: 1 } } },
          aria: { asc: 'sort="ascending"' }, data: { on: 'ui~="on"' }, supports: { grid: 'display: grid' } } } }`,
      `bg-ink bg-ink/33 bg-red-500 bg-sky-500 bg-camelCase-fooBar p-1 p-2 p-1/7 -m-gutter w-half h-tint text-a text-b text-c text-ink
      text-b/[3] text-sm font-sans font-x font-y shadow-two drop-shadow-two rounded transition animate-both z-top -z-top -z-1
      aria-asc:flex group-aria-asc:flex data-on:flex peer-data-on:flex supports-grid:flex`,
    ],
    [
      'values that are numbers or lists',
      `{ theme: { extend: { spacing: { n: 10 }, maxWidth: { n: 1200 }, borderRadius: { n: 6 }, borderWidth: { n: 3 }, lineHeight: { n: 1.2 },
        fontSize: { n: 12, pair: [12, 1.5], full: [12, { lineHeight: 1.5, letterSpacing: 1 }] }, fontWeight: { n: 450 }, opacity: { n: 0.33 },
        scale: { n: 1.02 }, order: { n: 13 }, flex: { n: 2 }, transitionDuration: { n: 0 }, lineClamp: { n: 7 }, columns: { n: 13 },
        backgroundImage: { list: ['url(a)', 'url(b)'] },
        colors: { red: '#f00', black: { 100: '#111' }, 'white/10': '#fff1', 'Two Words': 'red', '1.5': 'red' } } } }`,
      `p-n -m-n space-x-n translate-x-n max-w-n rounded-n border-n leading-n text-n text-pair text-full text-sm/n font-n opacity-n bg-black-100/n
      scale-n order-n flex-n duration-n line-clamp-n columns-n bg-list bg-red bg-red-500 bg-black bg-white/10 bg-1.5`,
    ],
    [
      'screens that are not plain widths',
      `{ theme: { container: { center: true, padding: { DEFAULT: '1rem', md: '2rem' } }, screens: { md: '700px', sm: '500px',
        phone: { max: '600px' }, band: { min: '1px', max: '2px' }, paper: { raw: 'print' }, two: [{ min: '3px', max: '4px' }, { min: '5px' }] } } }`,
      'container md:flex sm:flex phone:flex band:flex paper:flex two:flex max-md:flex min-[3px]:flex max-w-screen-md max-w-screen-band',
    ],
    [
      'a container with screens of its own, and an added screen',
      "{ theme: { container: { padding: '2rem', screens: { '2xl': '1400px' } }, extend: { screens: { xs: '400px' } } } }",
      'container md:container sm:flex xs:flex max-xs:flex',
    ],
    [
      'presets',
      `{ presets: [{ prefix: 'a-', theme: { colors: { a: 'red' }, extend: { spacing: { x: '1px', y: '2px' } } } }],
        theme: { extend: { spacing: { y: '3px' } } } }`,
      'a-bg-a a-bg-black a-p-x a-p-y a-p-1',
    ],
    [
      "plugins' configs, of which the first wins",
      `{ presets: [{ theme: { extend: { fill: { a: 'preset', b: 'preset', c: 'preset' } } } }], plugins: [
        { handler() {}, config: { theme: { extend: { fill: { a: 'first' } } } } },
        { handler() {}, config: { theme: { extend: { fill: { a: 'second', b: 'second' } } } } }] }`,
      'fill-a fill-b fill-c',
    ],
    [
      '`@apply` in keyframes',
      "{ theme: { extend: { keyframes: { spin: { to: { '@apply scale-50 opacity-0': {}, top: 0 } } } } } }",
      'animate-spin hover:animate-spin',
    ],
    ['no default theme', "{ presets: [], theme: { padding: { a: '1px' } } }", 'p-a p-1 m-1 flex'],
    [
      'a list of core plugins',
      "{ corePlugins: ['margin', 'textColor'] }",
      'm-1 p-1 flex text-black container',
    ],
    [
      'core plugins that a function chooses',
      "{ corePlugins: ({ corePlugins }) => corePlugins.filter((name) => name !== 'padding') }",
      'm-1 p-1',
    ],
    [
      'core plugins turned off',
      '{ corePlugins: { container: false, float: false } }',
      'container float-left flex',
    ],
    [
      'safelist and blocklist',
      `{ blocklist: ['p-1'], safelist: ['block', { pattern: /^bg-red-[12]00$/, variants: ['hover', 'md:focus'] },
        { pattern: /^-m-1$/ }, { pattern: /^bg-red-300\\/50/ }] }`,
      'p-1 p-2',
    ],
    [
      'hoverOnlyWhenSupported',
      '{ future: { hoverOnlyWhenSupported: true } }',
      'hover:flex group-hover:flex md:hover:flex',
    ],
    [
      "Tailwind 2's colour names",
      `{ theme: { extend: { colors: { ...require('tailwindcss/colors'), cool: require('tailwindcss/colors').coolGray } } } }`,
      'bg-cool-500 bg-lightBlue-500 bg-blueGray-100 bg-warmGray-100 bg-trueGray-100',
    ],
  ])('%s', (_, config, classes) => expectSameAsTailwind3({ config, classes }))
})

describe('stylesheets', () => {
  test('layers keep what is used, take variants, and stand in their place', async () => {
    await expectSameAsTailwind3({
      css: `a { x: y } @tailwind components; b { x: y } @tailwind utilities; c { x: y }
        @layer utilities { .u { a: b } .unused-too { a: b } }
        @layer components {
          .btn, .other:hover { color: red } .unused { a: b } .card .inner { a: b } div { a: b } .un, p { a: b }
          @media print { .btn { p: q } } @keyframes k { to { a: b } } .one.two { a: b } .z:not(.btn) { a: b }
          .Big_button--x { @apply p-1 hover:p-2 }
        }
        @layer mine { d { a: b } } @responsive { .old { a: b } }`,
      classes:
        'btn hover:btn md:card inner u !u hover:u md:flex flex [a:b] two container md:old Big_button--x sm:Big_button--x',
    })
  })

  test('`important` spares components', async () => {
    await expectSameAsTailwind3({
      config: '{ important: true }',
      css: `${WITHOUT_BASE} @layer components { .btn { @apply p-1 } } @layer utilities { .u { a: b } } .x { @apply flex }`,
      classes: 'btn u md:btn md:u',
    })
  })

  test.each([
    '.a, .b { color: red; @apply hover:p-1 p-2 md:p-3 m-1 space-x-1; x: y; @apply flex }',
    '.c::before { @apply hover:flex dark:block } .d .e { @apply group-hover:flex }',
    '.f { @apply container animate-spin shadow-lg } .g { @apply p-1 !flex; @apply m-1 !important }',
    '.h { @apply later p-1 md:p-2 } .later { padding: 0; a: b !important } .later:hover > i { c: d }',
    '@layer components { .btn { @apply p-2 } .primary { @apply p-4 btn } } .i { @apply primary }',
    '@layer utilities { .u { a: b !important } } .j { @apply u md:u }',
    '@screen md { a { b: c } } @media screen(lg) { a { b: c } } @media (min-width: theme(screens.sm)) { a { b: c } }',
    `a { a: theme('colors.red.500 / 50%'); b: theme(spacing[2.5]); c: theme('fontSize.sm'); d: theme(fontFamily.mono);
      e: theme('nope', 1px); f: theme('boxShadow.DEFAULT'); g: theme('width.1/2'); h: theme('fontSize.sm[1].lineHeight') }`,
    '@keyframes a { from { @apply p-1 opacity-0 } } @layer utilities { @keyframes b { to { @apply scale-50 } } }',
    '@property --a { syntax: "*"; inherits: false }',
    '@tailwind variants; a { b: c } .k { @apply flex }',
  ])('%s', (css) => expectSameAsTailwind3({ css: `${WITHOUT_BASE} ${css}`, classes: 'hover:block' }))
})

describe('plugins', () => {
  const PLUGIN = `({ addUtilities, addComponents, matchUtilities, matchComponents, addVariant, matchVariant, e, theme, prefix, config }) => {
    addComponents({ '.c': { width: 3, lineHeight: 2, '--x': 4, margin: 0, font: theme('fontSize.sm') + theme('fontFamily.mono'),
      '&:hover': { a: 'b' }, '&-big': { a: 'c' }, '.d &': { a: 'd' }, '@screen md': { a: 'e' } },
      '@media print': { '.c': { b: 'a' } }, html: { a: prefix('.a') + config('prefix') + config('darkMode') + config('corePlugins') }, '.ap': { ['@apply ' + config('prefix') + 'flex']: {} } })
    addComponents({ '.np': { a: 'b' } }, { respectPrefix: false })
    addUtilities({ '.u': { a: 'b', '.k &': { b: 'c' } }, [\`.\${e('u-1/2')}\`]: { a: 'b' } }, ['responsive'])
    matchUtilities({ mu: (a) => ({ a }) }, { values: { DEFAULT: 'D', b: '1px', a: 'A' }, supportsNegativeValues: true })
    matchUtilities({ mo: (a, { modifier }) => ({ a, b: modifier ?? 'none' }) }, { values: { a: 'A' }, modifiers: { k: 'K' } })
    matchUtilities({ co: (a) => ({ a }) }, { values: require('tailwindcss/lib/util/flattenColorPalette').default(theme('colors')), type: 'color' })
    matchComponents({ mc: (a) => ({ a }) }, { values: { a: 'A' }, type: 'length' })
    addVariant('parent', '.par &')
    addVariant('old', ({ modifySelectors, separator }) => { modifySelectors(({ className }) => \`.\${e(\`old\${separator}\${className}\`)}:old\`) })
    addVariant('lazy', () => '&:lazy')
    addVariant('zone', '@scope (.a) to (.b)')
    addVariant('group-optional2', ':merge(.group):optional &')
    matchVariant('nth', (value) => \`&:nth(\${value})\`, { values: { b: 'B', a: 'A' } })
  }`
  const CLASSES = `~c ~c-big ~d ~ap np ~u ~k ~u-1/2 hover:~u ~mu ~mu-a -~mu-b ~mu-[x] ~mo-a ~mo-a/k ~mo-a/[z] ~mo-a/z ~co-red-500 ~co-red-500/50
    ~co-[#123] ~mc-a ~mc-[1px] ~mc-[red] parent:~flex old:~flex lazy:~flex zone:~flex zone:hover:~flex group-optional2:group-hover:~flex nth-a:~flex nth-b:~flex
    nth-[3]:~flex md:~flex hover:~flex supports-[a]:~flex`

  test.each([
    ['', 'false'],
    ['p-', "'#app'"],
  ])('the API, with the prefix "%s"', (prefix, important) =>
    expectSameAsTailwind3({
      config: `{ prefix: '${prefix}', important: ${important}, plugins: [${PLUGIN}] }`,
      classes: CLASSES.replaceAll('~', prefix),
    }),
  )

  test.each([
    [
      '@tailwindcss/typography',
      'prose md:prose-lg prose-slate dark:prose-invert prose-a:underline hover:prose-a:flex prose-headings:font-bold',
    ],
    ['@tailwindcss/forms', 'form-input form-checkbox md:form-select'],
    ['@tailwindcss/aspect-ratio', 'aspect-w-16 aspect-h-9 md:aspect-none aspect-w-[2.5]'],
    [
      'tailwindcss-animate',
      'animate-in fade-in-0 zoom-in-95 slide-in-from-top-2 slide-in-from-left-1/2 slide-in-from-top-[48%] duration-200 data-[state=open]:animate-out',
    ],
  ])('%s', (name, classes) =>
    expectSameAsTailwind3({
      config: `{ plugins: [require('${name}')], theme: { extend: { colors: require('tailwindcss/colors').red } } }`,
      classes,
      packages: [name],
    }),
  )
})
