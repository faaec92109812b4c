import { describe, expect, it } from 'vitest'
import { createCompiler } from '../../../compiler/index.js'
import { BARE, rulesOf } from '../../support/compile.js'
import { rulesAsWritten } from '../../support/normalize.js'

describe('build', () => {
  it('depends on its argument alone', async () => {
    const compiler = await createCompiler('@import "windlass";')
    const first = compiler.build(['flex', 'p-1'])
    expect(compiler.build(['shadow-sm', 'animate-spin', 'bg-sky-500', '--color-red-50'])).toContain(
      '--color-sky-500:',
    )
    expect(compiler.build(['p-1', 'flex', 'p-1'])).toBe(first)
    expect(first).not.toMatch(/--color-|@keyframes|@property/)
  })

  it('keeps two compilers apart', async () => {
    await createCompiler(`${BARE} @utility mine { top: 0 } @custom-variant hover (&.mine);`)
    expect(await rulesOf(BARE, 'mine hover:flex')).toEqual([
      String.raw`@media (hover: hover) » .hover\:flex:hover { display: flex }`,
    ])
  })

  it('marks nothing in prefixed keyframes as important', async () => {
    const css = `${BARE} @utility a { top: 0; @-webkit-keyframes k { to { top: 1px } } }`
    expect((await createCompiler(css)).build(['a!']).match(/top: .*/g)).toEqual([
      'top: 0 !important;',
      'top: 1px;',
    ])
  })

  it("keeps other tools' syntax for them", async () => {
    const rules = await rulesOf(
      '@value gap: 1px; .a { &-title { top: 0 } } .b { *zoom: 1 } .c::v-deep { p { top: 0 } }',
    )
    expect(rules).toEqual([
      '@value gap: 1px',
      '.a » &-title { top: 0 }',
      '.b { zoom: 1 }',
      '.c::v-deep p { top: 0 }',
    ])
  })
})

describe('a range marker', () => {
  it('holds the class between two breakpoints', async () => {
    expect(await rulesOf(BARE, 'range-base--md:flex range-md--xl:grid range-xl:hidden')).toEqual([
      String.raw`@media (width < 48rem) » .range-base--md\:flex { display: flex }`,
      String.raw`@media (width >= 48rem) and (width < 80rem) » .range-md--xl\:grid { display: grid }`,
      String.raw`@media (width >= 80rem) » .range-xl\:hidden { display: none }`,
    ])
  })

  it('leaves the class in the place that it has unmarked', async () => {
    const { designSystem } = await createCompiler(BARE)
    const order = ['range-lg:p-2', 'p-4', 'px-1', 'range-sm:hover:p-1', 'hover:px-1', 'md:p-1']
    expect(designSystem.sort(order.toReversed())).toEqual(order)
  })

  it('follows the prefix', async () => {
    expect(
      await rulesOf(
        '@import "windlass/theme" prefix(ui); @tailwind utilities;',
        'ui:range-md:flex range-md:ui:flex',
      ),
    ).toHaveLength(1)
  })

  it.each([
    'range-base:flex',
    'range-nope:flex',
    'range-sm--nope:flex',
    'range-sm--md--lg:flex',
    'hover:range-md:flex',
  ])('is not read in %s', async (className) => expect(await rulesOf(BARE, className)).toEqual([]))
})

describe('a scoped stylesheet', () => {
  const build = async (css: string) =>
    rulesAsWritten((await createCompiler(`@reference "windlass"; ${css}`, { scoped: true })).build([]))

  it('has no global selector', async () => {
    expect(
      (await build('.a { @apply shadow-sm p-1 }')).filter((rule) => !rule.startsWith('@property')),
    ).toEqual([expect.stringMatching(/^\.a /)])
  })

  it('names its keyframes where a CSS module can rename them', async () => {
    const rules = await build('.a { @apply animate-spin } .b { animation: var(--animate-ping) }')
    expect(rules[0]).toBe('.a { animation: spin 1s linear infinite }')
    expect(rules.join()).toMatch(/\.b \{ animation: ping .*@keyframes spin.*@keyframes ping/)
  })

  it('carries the values of the tokens that it uses, and of the tokens that they use', async () => {
    const theme = '@theme reference { --color-ink: var(--color-white) }'
    expect(await build(`${theme} .a { color: var(--color-ink); top: var(--other) }`)).toEqual([
      '.a { color: var(--color-ink,var(--color-white,#fff)); top: var(--other) }',
    ])
  })
})

describe('warnings', () => {
  it('point at a breakpoint in another unit', async () => {
    const { diagnostics } = await createCompiler(
      '@import "windlass";\n@theme {\n  --breakpoint-xs: 400px;\n}',
    )
    expect(diagnostics).toMatchObject([
      { code: 'mixed-breakpoint-units', severity: 'warning', line: 3, column: 3 },
    ])
  })

  it.each([
    '@theme prefix(ui) { --a: 1px; --b: var(--ui-a); --c: --theme(--a); --d: var(--outside) }',
    '@theme inline prefix(ui) { --font-sans: var(--font-sans) }',
    '@theme prefix(ui) { --a: 1px; --b: var(--a) } :root { --a: 2px }',
  ])('spare a prefixed token whose variables exist: %s', async (css) => {
    expect((await createCompiler(css)).diagnostics).toEqual([])
  })

  it('spare breakpoints that all share a unit', async () => {
    const theme = '@theme { --breakpoint-*: initial; --breakpoint-a: 400px; --breakpoint-b: 900px }'
    expect((await createCompiler(`@import "windlass"; ${theme}`)).diagnostics).toEqual([])
  })

  it.each([
    ['@utility a-* { color: --value(color) }', 'invalid-utility', '--value([color])'],
    ['@utility a-* { top: --value(integer) --modifier(length) }', 'invalid-utility', '--modifier([length])'],
    ['@utility a-* { top: 0 }', 'invalid-utility', 'go together'],
    ['@utility a { top: --value(integer) }', 'invalid-utility', 'go together'],
    ['@utility a { opacity: --modifier(integer) }', 'invalid-utility', '`a-*`'],
    ['@theme prefix(ui) { --a: 1px; --b: calc(var(--a) * 2) }', 'unprefixed-token', '--theme(--a)'],
    ['@tailwind utilites;', 'ignored-directive', '`utilities`'],
    ['@tailwind base; @tailwind utilites;', 'ignored-directive', '`utilities`'],
    ['@tailwind utilities a { top: 0 }', 'ignored-directive', '`;` missing'],
    ['@theme inlin { --a: 1 }', 'invalid-theme', 'inline'],
    ['@custom-variant a { &:hover { top: 0 } }', 'invalid-custom-variant', '@slot'],
    ['a { @screen lg { top: 0 } }', 'ignored-directive', '@variant lg'],
    ['@media screen(md) { a { top: 0 } }', 'ignored-directive', '@variant md'],
    ['@responsive { .a { top: 0 } }', 'ignored-directive', '@utility'],
  ])('show the way out of %s', async (css, code, hint) => {
    const { diagnostics } = await createCompiler(`\n${css}`)
    expect(diagnostics).toMatchObject([{ code, line: 2, hint: expect.stringContaining(hint) }])
  })
})
