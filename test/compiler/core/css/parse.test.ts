import { describe, expect, it } from 'vitest'
import { parseCss } from '../../../../compiler/core/css/parse.js'
import { printCss } from '../../../../compiler/core/css/print.js'
import { createCompiler } from '../../../../compiler/index.js'
import { expectSameAsTailwind, WITHOUT_PREFLIGHT } from '../../../support/differential.js'

const squeezed = (css: string) => css.replace(/\s+/g, ' ').trim()
const reprinted = (text: string) => squeezed(printCss(parseCss({ path: 'a.css', text })))

describe('the parser', () => {
  it.each([
    ['a{top:0;;};b{left:0}', 'a { top: 0; } b { left: 0; }'],
    ['a{content:"};/*";b:hover{top:0 ! IMPORTANT}}', 'a { content: "};/*"; b:hover { top: 0 !important; } }'],
    ["a{mask:url(b/*c';d)}", "a { mask: url(b/*c';d); }"],
    ['a{--b:{c:d;e:f};--g:;*zoom:1}', 'a { --b: {c:d;e:f}; --g: ; *zoom: 1; }'],
    ['a/* b */.c{inset:0/* d */1px}/*! e */', 'a.c { inset: 0 1px; } /*! e */'],
    ['a{filter:progid:B.c(d=1)}', 'a { filter: progid:B.c(d=1); }'],
    ['@media(a:b){.c\\{{top:0}}@layer d', '@media (a:b) { .c\\{ { top: 0; } } @layer d;'],
  ])('reads %s', (text, expected) => expect(reprinted(text)).toBe(expected))

  it.each([
    ['a { top: 0 } }', '1:14 error css-syntax: Unexpected }'],
    ['a { top: calc(1px }', '1:14 error css-syntax: Unclosed bracket'],
    ['a { mask: url(b }', '1:14 error css-syntax: Unclosed bracket'],
    ['a { top 0; }', '1:5 error css-syntax: Unknown word top'],
  ])('refuses %s', (text, message) => expect(() => reprinted(text)).toThrow(message))
})

describe('a sloppy stylesheet', () => {
  it.each([
    'a { top: 0;\n// note\nleft: 0 }',
    'a { top: 0;\n// left: 0; }',
    'a { top: 0;\nleft: 0\nright: 0; }',
    'a { top: 0;\nleft:: 0 }',
    'a { top: 0;\n@ apply flex }',
    'a { top: 0 }\n/* open',
    'a { top: 0 }\n</style>',
  ])('builds as a browser reads it, with a warning: %j', async (css) => {
    const compiler = await createCompiler(css)
    expect(squeezed(compiler.build([]))).toBe('a { top: 0; }')
    expect(compiler.diagnostics).toMatchObject([{ severity: 'warning', code: 'css-syntax', line: 2 }])
  })

  it('is told of a rule that a // line spoils', async () => {
    const { diagnostics } = await createCompiler('// note\na { top: 0 }')
    expect(diagnostics).toMatchObject([{ line: 1, hint: expect.stringContaining('starts no comment') }])
  })

  it('may be minified, or list its sources', async () => {
    const compiler = await createCompiler(
      '@import"windlass/utilities"layer(a);@source inline("flex", "grid");',
    )
    expect(squeezed(compiler.build([]))).toContain('@layer a { .flex { display: flex; } .grid {')
  })

  it('has tokens inlined in the fallback of a mixed variable', () =>
    expectSameAsTailwind({
      css: `${WITHOUT_PREFLIGHT} a { color: color-mix(in oklab, var(--a, var(--color-black)) 60%, red) }`,
    }))
})
