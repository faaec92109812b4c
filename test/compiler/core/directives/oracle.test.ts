import { describe, expect, it } from 'vitest'
import { errorOf } from '../../../support/compile.js'
import { expectSameAsTailwind, WITHOUT_PREFLIGHT as BASE } from '../../../support/differential.js'
import { buildWithTailwind } from '../../../support/oracle.js'
import { createProject } from '../../../support/project.js'

const same = (css: string, classes = '', base?: string) =>
  expectSameAsTailwind({ css, classes: classes.split(' '), base })
const parts = (theme: string, utilities = '') =>
  `@import "tailwindcss/theme" ${theme}; @import "tailwindcss/utilities" ${utilities};`
const SOME =
  'flex p-4 text-sm bg-red-500 bg-red-500/50 animate-spin md:shadow-sm group-hover:font-sans before:p-1'

describe('@theme, as in Tailwind', () => {
  it.each([
    [
      'adds and overrides tokens',
      '@theme { --color-ink: #123; --color-red-500: red; --spacing: 2px }',
      'bg-ink',
    ],
    [
      'inlines values',
      '@theme inline { --color-ink: var(--ink); --font-sans: var(--inter) }',
      'bg-ink bg-ink/20',
    ],
    [
      'mixes a referenced token that reads a variable',
      '@theme reference { --color-a: hsl(var(--x)) }',
      'bg-a/50 shadow-a/50 shadow-[red]/50',
    ],
    ['emits static tokens unused', '@theme static { --color-ink: #123; --x: var(--color-sky-50) }', ''],
    ['emits no referenced token', '@theme reference { --color-ink: #123 }', 'bg-ink'],
    [
      'lets a default yield',
      '@theme { --color-a: red } @theme default { --color-a: blue; --color-b: blue }',
      'bg-a bg-b',
    ],
    ['clears a namespace', '@theme { --color-*: initial; --color-a: red }', 'bg-a'],
    [
      'spares nested namespaces',
      '@theme { --text-*: initial; --font-*: initial }',
      'text-shadow-sm font-bold',
    ],
    ['clears everything', '@theme { --*: initial; --spacing: 1px }', ''],
    ['removes one token', '@theme { --color-red-500: initial; --breakpoint-md: initial }', ''],
    [
      'takes escaped keys',
      String.raw`@theme { --spacing-1\.5: 7px; --spacing-2_5: 9px; --width-1\/2: 49% }`,
      'p-1.5 p-2.5 w-1/2',
    ],
    [
      'follows tokens that use tokens',
      '@theme { --color-a: var(--color-b); --color-b: var(--color-sky-50) }',
      'bg-a/10',
    ],
    ['emits tokens that sources mention', '', '--color-sky-300 --nope --animate-ping'],
    [
      'emits tokens that CSS uses',
      '.a { color: var(--color-sky-300, var(--color-sky-400)); animation: 1s bounce }',
      '',
    ],
    [
      'emits used keyframes only',
      '@theme { --animate-a: a 1s, b 2s; @keyframes a { to { top: 0 } } @keyframes b { to { top: 1px } } @keyframes c { to { top: 2px } } }',
      'animate-a',
    ],
    [
      'resolves functions in tokens',
      '@theme { --color-a: --alpha(var(--color-sky-500) / 20%); --radius-a: --spacing(3); --color-b: theme(--color-sky-50) }',
      'bg-a bg-b rounded-a',
    ],
    [
      'sorts breakpoints by width',
      '@theme { --breakpoint-xs: 30rem; --breakpoint-md: 90rem }',
      'xs:flex lg:flex 2xl:flex max-xs:flex max-md:flex container',
    ],
  ])('%s', (_, css, classes) => same(BASE + css, `${SOME} ${classes}`))
})

describe('@import, as in Tailwind', () => {
  it.each([
    ['layer', parts('layer(theme)', 'layer(utilities)')],
    ['theme(static)', parts('theme(static)')],
    ['theme(inline)', parts('theme(inline)')],
    ['theme(reference)', parts('theme(reference)')],
    ['reference', parts('reference')],
    ['important', `${parts('', 'important')} .a { @apply p-1 m-1! }`],
    [
      'prefix',
      `${parts('prefix(ui)')} .a { @apply ui:p-1; color: var(--ui-color-sky-50); top: --spacing(2); left: --theme(--radius-lg) }`,
    ],
    ['source(none)', parts('', 'source(none)')],
    ['a media query', parts('', 'layer(utilities) supports(display: grid) print')],
    ['no theme', '@tailwind utilities;'],
    ['utilities under a selector', '@import "tailwindcss/theme.css"; #app { @tailwind utilities; }'],
    ['no utilities', '@import "tailwindcss/theme.css" layer(theme); .a { top: 0 }'],
  ])('takes %s', (_, css) => same(css, `${SOME} ${SOME.replace(/\S+/g, 'ui:$&')}`))

  it('leaves remote imports to the browser', () =>
    same(
      `@import url("https://example.com/a.css"); @import "https://example.com/b.css" print; ${BASE}`,
      SOME,
    ))

  it('inlines files and packages, and rebases their URLs', () => {
    const base = createProject({
      'parts/a.css': `@import "./deep/b"; @utility logo { background: url(./logo.svg) }
        .a { background: url("../img/a.png?v=1#x"), url(/root.png), url(data:image/png;base64,AA==), url(#id) }`,
      'parts/deep/b.css': '.b { background: image-set("b.png" 1x, url(c.png) 2x) }',
      'plain.css': '.plain { top: 0 }',
      'node_modules/by-export/package.json':
        '{ "exports": { ".": { "style": "./s.css", "default": "./i.js" }, "./p/*": "./parts/*.css" } }',
      'node_modules/by-export/s.css': '@font-face { font-family: A; src: url(fonts/a.woff2) }',
      'node_modules/by-export/parts/x.css': '.x { top: 0 }',
      'node_modules/@by/field/package.json': '{ "style": "main.css" }',
      'node_modules/@by/field/main.css': '.field { top: 1px }',
    })
    const css = `@import "./parts/a.css"; @import "./plain.css" layer(one) supports(display: grid) screen and (width > 1px);
      @import "by-export"; @import "by-export/p/x" layer(two); @import "@by/field"; @tailwind utilities;`
    return same(css, 'logo', base)
  })

  it('takes definitions from @reference and prints none of its CSS', () => {
    const base = createProject({
      'app.css': `@theme { --color-ink: #123; --animate-a: a 1s; @keyframes a { to { top: 0 } } } .global { top: 0 }
        @utility stack { display: grid } @custom-variant hocus (&:hover, &:focus); @tailwind utilities;`,
    })
    return same('@reference "./app.css"; .a { @apply stack hocus:text-ink animate-a; }', 'flex', base)
  })
})

describe('@source inline, as in Tailwind', () => {
  it.each([
    '@source inline("underline m-1");',
    '@source inline("{hover:,focus:,}bg-red-{50,{100..900..100},950}");',
    '@source inline("p-{5..1} z-{10..0..5} order-{0..4..-2}");',
    '@source not inline("{md:,}flex p-{1..4}");',
  ])('%s', (css) => same(BASE + css, SOME))
})

describe('@utility, as in Tailwind', () => {
  const values =
    'u u-1 u-1.5 u-1.3 u-01 u-50% u-5.5% u-1/2 u-1.5/2 u-a u-auto u-sm u-sm/6 u-sm/a u-sm/[2] u-sm/tight u-1/[3px] u/2 -u-1 -u-[1px] u-[1px] u-[2] u-[50%] u-[red] u-[1/2] u-[length:var(--x)] u-[color:var(--x)] u-(--x) u-(length:--x) u-red-500 u-red-500/50 hover:u-1!'
  it.each([
    'a: --value(integer)',
    'a: --value(number)',
    'a: --value(percentage)',
    'a: --value(ratio)',
    "a: --value('auto', 'a')",
    'a: --value(--text-*)',
    'a: --value(--text)',
    String.raw`a: --value(--text-\*)`,
    'a: --value(--text-*); b: --value(--text-*--line-height)',
    'a: --value(--text); b: --value(--text --line-height)',
    'a: --value([length])',
    'a: --value([*])',
    'a: --value([integer], [percentage], [ratio]); b: --value([color])',
    'a: --value(integer); a: --value(--text-*); a: --value([length]); b: c',
    'a: --value(ratio); b: --value(number); c: d',
    'a: --value(--text-*, integer, ratio); b: --modifier(--leading-*, integer, [*])',
    "a: --value(--text-*) --modifier('a', number)",
    'a: --value(integer, --default(4))',
    'a: --value(integer, --default(4)); b: --modifier(integer, --default(1px 2px))',
    'a: --value(--text-*); b: --modifier(integer, --default(1))',
    'a: --spacing(--value(number)); b: calc(--value([length]) * -1)',
    'color: --alpha(--value(--color-*) / calc(--modifier(integer) * 1%)); top: --value(--color-*)',
    '&:hover { a: --value(integer) } @media print { b: --value([length]) }',
    '@apply flex md:p-1; @variant focus { a: --value(integer) }',
    'a: b',
    'a: --modifier(integer)',
  ])('takes values for %s', (body) =>
    same(
      `${BASE} @utility u-* { ${body} } @utility -u-* { a: calc(--value(integer, [length]) * -1) }`,
      values,
    ),
  )

  it.each([
    [
      'sorts by the properties set',
      '@utility zz { display: grid; gap: 1px } @utility aa { color: red } @utility none { --x: 1 }',
      'zz aa none',
    ],
    [
      'adds to a built-in utility',
      '@utility container { margin-inline: auto } @utility text-sm { letter-spacing: 1px } @utility p-* { --p: --value(integer) }',
      'container',
    ],
    [
      'takes unusual names',
      String.raw`@utility push-1/2 { right: 50% } @utility push-50% { right: 50% } @utility -pull { left: 0 } @utility p-1.5x { top: 0 } @utility a\/b { top: 0 } @utility camelCase_x { top: 0 }`,
      'push-1/2 push-50% -pull p-1.5x a/b camelCase_x',
    ],
    [
      'nests',
      '@utility bars { &::-webkit-scrollbar { display: none } & > * + * { top: 0 } }',
      'bars md:bars! hover:bars',
    ],
    [
      'applies one defined later',
      '@utility a { @apply b hover:c-2; top: 0 } @utility b { @apply flex } @utility c-* { order: --value(integer) }',
      'a focus:a',
    ],
  ])('%s', (_, css, classes) => same(BASE + css, `${SOME} ${classes}`))
})

describe('@custom-variant and @variant, as in Tailwind', () => {
  it.each([
    [
      'redefines dark in its place',
      '@custom-variant dark (&:where(.dark, .dark *));',
      'dark:flex print:flex not-dark:flex group-dark:flex',
    ],
    [
      'redefines a breakpoint and hover',
      '@custom-variant md (&.md); @custom-variant hover (&:hover);',
      'sm:flex md:flex lg:flex hover:flex',
    ],
    [
      'reads the older @variant form',
      '@variant old (&.old); @variant older { &.older { @slot; } }',
      'old:flex older:flex',
    ],
    [
      'uses one defined later',
      '@custom-variant a { @variant b { @slot; } } @custom-variant b (&.b);',
      'a:flex b:flex',
    ],
    ['hoists keyframes', '@custom-variant a { @keyframes k { to { top: 0 } } &.a { @slot; } }', 'a:flex'],
    [
      'takes a selector without &',
      '@custom-variant a (.x); @custom-variant b (@media print, &.b, &.c);',
      'a:flex b:flex',
    ],
    [
      'resolves theme functions',
      '@custom-variant wide (@media (width >= theme(--breakpoint-xl)));',
      'wide:flex',
    ],
    [
      "puts a variant's @scope around the rule",
      '@custom-variant a { @scope (.a) to (& .b) { top: 0; @slot; } } @custom-variant b { @variant a { @slot; } }',
      'a:flex b:flex a:b:flex hover:a:flex a:hover:flex before:a:flex not-a:flex [@scope_(.c)]:flex',
    ],
    [
      'puts it around CSS and @apply',
      `@custom-variant a (@scope (.a)); .x { left: 0; @variant a { top: 0; .y { top: 0 } } right: 0 }
       .x, .y { .z { @apply a:flex } } @variant a { .x { &:hover { top: 0 } } }`,
      '',
    ],
    [
      'makes a root of the element where @scope names &',
      '@custom-variant a { @scope (.a &) to (& .b) { @slot; } }',
      'a:flex a:focus:flex a:*:flex focus:a:flex',
    ],
    [
      'keeps a written @scope relative to its rule',
      `@custom-variant a (@scope (.a)); @utility u { top: 0; @scope (.q) { top: 1px } }
       .x { @scope (.y) { top: 0; & .z { top: 0 } } } .x { @scope to (.y) { top: 0 } } @scope (.x) { top: 0 }`,
      'u a:u',
    ],
    [
      'leaves other at-rules in the rule',
      '',
      '[@-moz-document_url-prefix()]:flex [@font-face]:flex [@keyframes_a]:flex [@position-try_--a]:flex hover:[@next]:flex',
    ],
    ['wraps CSS', '.a { top: 0; @variant dark { top: 1px; @variant hover { top: 2px } } }', ''],
    [
      'stacks and lists',
      '.a { @variant hover:focus, md { top: 0 } @variant data-open, [&>p] { @apply p-1 } }',
      '',
    ],
    [
      'wraps rules at the top level',
      '@variant md { .a { top: 0 } } @layer base { :root { @variant dark { --a: 1 } } }',
      '',
    ],
  ])('%s', (_, css, classes) => same(BASE + css, `${SOME} ${classes}`))
})

describe('@apply and functions, as in Tailwind', () => {
  it.each([
    '.a { top: 0; @apply px-2 p-4 hover:underline md:flex m-1!; left: 0 }',
    '.a, .b > p { @apply before:content-["x;y"] space-x-2 group-hover:flex *:p-1 file:hover:flex }',
    '@layer base { h1 { @apply text-2xl font-bold shadow-sm; &:hover { @apply ring-2 } } }',
    '.a::before { @apply md:flex dark:bg-red-500/20 }',
    '.a { @apply --mixin; }',
    '@page { @apply m-0; } @keyframes a { to { @variant print { top: 0 } } }',
    '.a { a: --spacing(4); b: --spacing(1) --spacing(0); c: calc(--spacing(2.5) + 1px); d: --spacing(var(--n)); e: --spacing(-1) }',
    '.a { a: --spacing(0px); b: --spacing(1px); c: --spacing(2px); d: --spacing(1.0rem); e: --spacing(-0%); f: --spacing(1e0); g: --spacing(0x1) }',
    '.a { color: --alpha(var(--color-sky-500) / 50%); a: --alpha(red / 0.3); b: --alpha(red / var(--o)); c: --alpha(red / 100%) }',
    '.a { a: --theme(--color-sky-500); b: --theme(--color-sky-500 inline); c: --theme(--nope, 1px, 2px); d: --theme(--radius-lg, 3px); e: --theme(--color-sky-500 / 50%) }',
    '.a { a: theme(--radius-lg); b: theme(colors.sky.500 / 75%); c: theme("spacing.4"); d: theme(spacing[2.5]); e: theme(nope, 1px); f: theme(fontSize.sm[1].lineHeight); g: theme("colors.sky.500 / 50%") }',
    '.a { a: theme(borderRadius.full) theme(zIndex.10) theme(padding.px) theme(backgroundColor.white) theme(maxWidth.md) theme(opacity.50) theme(transitionDuration.150) theme(borderRadius.DEFAULT) }',
    '@media (width >= theme(--breakpoint-md)) and (width < --theme(--breakpoint-lg)) { .a { top: 0 } } @container (width > theme(screens.sm)) { .b { top: 0 } }',
    '.a { content: "theme(--nope)"; a: my-theme(x) }',
    '.a { color: color-mix(in oklab, currentcolor 50%, red); a: color-mix(in oklch, var(--color-sky-500), var(--x)) !important }',
    '@property --a { syntax: "<length>"; inherits: true; initial-value: 1px } @property --b { syntax: "*"; inherits: false }',
    '/*! licence */ .a { /* note */ top: 0; --empty: ; --json: { a: b } } .empty {} @layer a {} @media print {}',
  ])('%s', (css) => same(BASE + css, SOME))
})

describe('mistakes that Tailwind refuses too', () => {
  it.each([
    ['.a { top: 0', 'css-syntax'],
    ['@import "./nowhere.css";', 'missing-import'],
    ['@theme { .a { top: 0 } }', 'invalid-theme'],
    ['@theme { color: red }', 'invalid-theme'],
    ['@theme { --color-*: red }', 'invalid-theme'],
    ['@theme prefix(Ui-) { --a: 1 }', 'invalid-prefix'],
    ['@source ./src;', 'invalid-source'],
    ['@source inline(flex);', 'invalid-source'],
    ['@source inline("p-{1..3..0}");', 'invalid-source'],
    ['@source inline("p-{1,2");', 'invalid-source'],
    ['.a { @source "./src"; }', 'invalid-source'],
    ['@utility a {}', 'invalid-utility'],
    ['@utility A { top: 0 }', 'invalid-utility'],
    ['@utility a* { top: 0 }', 'invalid-utility'],
    ['@utility a-*-b { top: 0 }', 'invalid-utility'],
    ['@utility a:hover { top: 0 }', 'invalid-utility'],
    ['@media print { @utility a { top: 0 } }', 'invalid-utility'],
    ['@utility a { @apply b } @utility b { @apply hover:a }', 'definition-cycle'],
    ['@custom-variant a;', 'invalid-custom-variant'],
    ['@custom-variant a (&.a, );', 'invalid-custom-variant'],
    ['@custom-variant A! (&.a);', 'invalid-custom-variant'],
    ['@custom-variant a (&.a) { @slot; }', 'invalid-custom-variant'],
    [
      '@custom-variant a { @variant b { @slot; } } @custom-variant b { @variant a { @slot; } }',
      'definition-cycle',
    ],
    ['.a { @variant hovr { top: 0 } }', 'unknown-variant'],
    ['.a { @apply felx }', 'unknown-class'],
    ['.a { @apply hovr:flex }', 'unknown-class'],
    ['@keyframes a { to { @apply flex } }', 'invalid-apply'],
    ['@theme { @keyframes a { to { @apply flex } } }', 'invalid-apply'],
    ['.a { top: --spacing() }', 'invalid-function'],
    ['.a { top: --spacing(1, 2) }', 'invalid-function'],
    ['.a { color: --alpha(red) }', 'invalid-function'],
    ['.a { color: --theme(colors.red.500) }', 'invalid-function'],
    ['.a { color: theme(--color-nope) }', 'unknown-theme-value'],
    ['@theme { --spacing: initial } .a { top: --spacing(1) }', 'unknown-theme-value'],
  ])('%s', async (css, code) => {
    await expect(buildWithTailwind(`${BASE}\n${css}`, [])).rejects.toThrow(/./)
    expect(await errorOf(`${BASE}\n${css}`)).toMatchObject({
      code,
      file: expect.stringMatching(/app\.css$/),
      line: 2,
      column: expect.any(Number),
      frame: expect.stringContaining(`> 2 | ${css}`),
    })
  })
})
