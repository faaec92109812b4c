import { describe, expect, it } from 'vitest'
import { build, createCompiler } from '../../../compiler/index.js'
import { rulesAsWritten } from '../../support/normalize.js'
import { createProject } from '../../support/project.js'

// What a scoped build looks like is tested in Chromium, in test/e2e/scope/.

const cssOf = async (css: string, scope: string, classes = '', scoped = false) =>
  (await createCompiler(css, { scope, scoped })).build(classes.split(' '))

/** The id in renamed names is `ID`, and the weight of a selector its count of ids. */
const rulesOf = async (...args: Parameters<typeof cssOf>) =>
  rulesAsWritten(await cssOf(...args)).map((line) =>
    line
      .replaceAll('776dn', 'ID')
      .replace(/:not\((\.?c)?((?:#[ab])+)\)/g, (_, more = '', ids) => `+${ids.length / 2}${more}`),
  )
const IN = ':where(.widget,.widget *)'

describe('the scope option', () => {
  it.each(['.a', '#a', '[data-a="b, c"]', 'my-widget', '.a, #b', 'main > .a:not(.b)', '.\\31 0', ' :host '])(
    'takes %s',
    async (scope) => {
      expect(await cssOf('p { top: 0 }', scope)).toContain('top: 0')
    },
  )

  it.each([
    '',
    ' ',
    '.',
    '.1a',
    '.a,',
    '.a >',
    '> .a',
    '.a {',
    '.a::before',
    '&',
    ':is(.a',
    '.a)',
    '[a',
    '.a /* b */',
    ':host(.a)',
    ':host, .a',
    true,
  ])('refuses %j', async (scope) => {
    await expect(createCompiler('', { scope: scope as string })).rejects.toThrow('invalid-scope')
  })

  it('is part of what the output cache tells apart', async () => {
    const cwd = createProject({ 'node_modules/.keep': '', 'a.html': '<p class="flex">' })
    for (const [scope, selector] of [
      [undefined, '.flex {'],
      ['.a', '.flex:where(.a, .a *)'],
      ['.b', '.flex:where(.b, .b *)'],
    ])
      expect((await build({ cwd, scope })).css).toContain(selector)
  })

  it.each([
    ['.widget', '@page { margin: 0 }'],
    ['.widget', 'a { top: revert-layer }'],
    [':host', '@font-face { font-family: a }'],
  ])('%s warns of %s', async (scope, css) => {
    const { diagnostics } = await createCompiler(`\n${css}`, { scope })
    expect(diagnostics).toMatchObject([{ code: 'outside-scope', line: 2 }])
  })

  it.each(['.widget', ':host'])('%s keeps imports first, and minifies without a warning', async (scope) => {
    const css = '@import url(a.css); @import "windlass"; @custom-variant dark (&:is(.dark *));'
    const cwd = createProject({ 'a.html': '<p class="dark:border rtl:animate-spin file:p-1!">' })
    expect(await build({ cwd, css, scope, minify: true })).toMatchObject({
      css: expect.stringMatching(/^@import "a.css";/),
      diagnostics: [],
    })
  })
})

describe('on a shared page', () => {
  it('a later layer outranks any selector of an earlier one, and the reverse for !important', async () => {
    const css =
      '@layer a, b; @layer b { p { top: 0; left: 0 !important } } @layer a { #x #y { top: 1px; left: 1px !important } }'
    expect(await rulesOf(css, '.widget')).toEqual([
      `p${IN}+6 { top: 0 }`,
      `#x #y${IN}+3 { top: 1px }`,
      `@layer properties » p${IN}+3 { left: 0 !important }`,
      `@layer properties » #x #y${IN}+4 { left: 1px !important }`,
    ])
  })

  it('html and body are the root, and a pseudo-element stays last', async () => {
    expect(
      await rulesOf(
        'html, :host { top: 0 } body { line-height: inherit } a:before, b::x:hover { top: 1px }',
        '.widget',
      ),
    ).toEqual([':where(.widget)+32c { top: 0 }', `a${IN}+32:before,b${IN}+32::x:hover { top: 1px }`])
  })

  it('keyframes are renamed wherever an animation leads, and keep a name that only a script can use', async () => {
    const css = `a { --b: var(--c); --c: fade 1s; --d: fade; animation: var(--b), "quoted" 1s reverse }
      ${['fade', '"quoted"', 'reverse', 'unused'].map((name) => `@keyframes ${name} { to { top: 0 } }`).join(' ')}`
    expect(await rulesOf(css, '.widget')).toEqual([
      `a${IN}+32 { --b: var(--c); --c: fade-ID 1s; --d: fade; animation: var(--b),"quoted-ID" 1s reverse }`,
      '@keyframes fade-ID » to { top: 0 }',
      '@keyframes "quoted-ID" » to { top: 0 }',
      '@layer properties » @keyframes reverse » to { top: 0 }',
      '@layer properties » @keyframes unused » to { top: 0 }',
    ])
  })

  it('the tokens of prefix(tw) keep their names', async () => {
    const css = await cssOf('@import "windlass" prefix(tw);', '.widget', 'tw:shadow tw:bg-red-500')
    expect(css).toContain('var(--tw-color-red-500)')
    expect(css).not.toContain('--tw-shadow')
    expect(await cssOf('a { color: var(--tw-color-red-500) }', '.widget')).toContain(
      'var(--tw-color-red-500)',
    )
  })

  it('a CSS module names no global class, and shares the variables and the layers of the main stylesheet', async () => {
    const css =
      '@reference "windlass"; .a { composes: b; @apply leading-none } @layer components { .b { top: 0 } } :export { a: b }'
    expect(await rulesOf(css, '.widget', '', true)).toEqual([
      '.a { composes: b }',
      '.a+32 { --tw-ID-leading: 1; line-height: 1 }',
      '.b+5 { top: 0 }',
      ':export { a: b }',
      '@property --tw-ID-leading { syntax: "*"; inherits: false }',
    ])
    const main = await rulesOf('@import "windlass"; @layer components { .b { top: 0 } }', '.widget')
    expect(main).toContain(`.b${IN}+5 { top: 0 }`)
  })
})

describe('in a shadow root', () => {
  it("a CSS module's own rules get the initial values", async () => {
    const rules = await rulesOf('@reference "windlass"; .a { @apply border }', ':host', '', true)
    expect(rules[0]).toBe('@layer properties » .a { --tw-border-style: solid }')
  })

  it("a group of the page's is none of ours", async () => {
    const css = await cssOf('@import "windlass";', ':host', 'group-hover:flex not-group-focus/a:flex')
    expect(css).toContain('.group-hover\\:flex')
    expect(css).not.toContain(':host-context')
  })
})
