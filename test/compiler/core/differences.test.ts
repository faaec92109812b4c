import { describe, expect, it } from 'vitest'
import { createCompiler } from '../../../compiler/index.js'
import { BARE, rulesOf } from '../../support/compile.js'
import { buildWithTailwind } from '../../support/oracle.js'

const UTILITIES = '@tailwind utilities;'

// Each row of docs/tailwind-differences.md that no other test covers, shown on both compilers.
describe('unlike Tailwind, Windlass', () => {
  it.each(['[color:red/*]', '[color:a{]', "[content:'a]", '[a{b:c]'])(
    'gives no CSS for %s, which would break the rules after it',
    async (className) => {
      expect(await rulesOf(BARE, className)).toEqual([])
      expect(await buildWithTailwind(UTILITIES, [className])).toContain('.\\[')
    },
  )

  it('gives no CSS for a word with a second colon', async () => {
    expect(await rulesOf(BARE, '[start:stop:step]')).toEqual([])
    expect(await buildWithTailwind(UTILITIES, ['[start:stop:step]'])).toContain('start: stop:step')
  })

  it('negates a selector that ends in &', async () => {
    expect(await rulesOf(BARE, 'not-[.a&]:flex')).toEqual([expect.stringContaining(':not(.a) {')])
    expect(await buildWithTailwind(UTILITIES, ['not-[.a&]:flex'])).not.toContain(':not(.a) {')
  })

  it('resolves a theme function that touches an operator', async () => {
    const css = '@theme inline { --spacing: 1px } .a { top: calc(2*--spacing(3)) }'
    expect(await rulesOf(css)).toEqual(['.a { top: calc(2*calc(1px * 3)) }'])
    expect(await buildWithTailwind(css, [])).toContain('--spacing(3)')
  })

  it('leaves &-suffix to the preprocessor that gives it meaning', async () => {
    const css = `${UTILITIES} .a { &-b { top: 0 } }`
    expect(await rulesOf(css)).toEqual(['.a » &-b { top: 0 }'])
    expect(await buildWithTailwind(css, [])).toContain(':is(.a)-b')
  })

  it('keeps a statement that it does not know', async () => {
    const css = `@value gap: 1px; ${UTILITIES}`
    expect(await rulesOf(css)).toEqual(['@value gap: 1px'])
    expect(await buildWithTailwind(css, [])).not.toContain('@value')
  })

  it.each(['page', 'view-transition'])(
    'leaves @%s, which holds no style rule, inside the class',
    async (name) => {
      expect(await rulesOf(BARE, `[@${name}]:flex`)).toEqual([expect.stringContaining(`flex » @${name} {`)])
      expect(await buildWithTailwind(UTILITIES, [`[@${name}]:flex`])).toContain(`\n@${name} {`)
    },
  )

  it('gives a rule to the declarations of a query inside @scope', async () => {
    const css = `${UTILITIES} .a { @scope (.b) { @media print { top: 0 } } }`
    expect(await rulesOf(css)).toEqual(['@scope (.a .b) » @media print » :where(:scope) { top: 0 }'])
    expect(await buildWithTailwind(css, [])).not.toContain(':scope')
  })

  it('reads a key in camel case from a token', async () => {
    const css = '@theme { --color-deep-sea: red } .a { color: theme(colors.deepSea, tan) }'
    expect(await rulesOf(css)).toEqual(['.a { color: red }'])
    expect(await buildWithTailwind(css, [])).toContain('color: tan')
  })

  it('refuses an unclosed string', async () => {
    const css = '.a { content: "x }'
    await expect(createCompiler(css)).rejects.toThrow('Unclosed string')
    await expect(buildWithTailwind(css, [])).resolves.toContain('"x')
  })

  it.each([
    '@import windlass;',
    '@import "tailwindcss/theme"\n@layer a;',
    '@custom-variant a { @apply nope; @slot }',
  ])('refuses %j', async (css) => {
    await expect(createCompiler(css)).rejects.toThrow(/:1:\d+ error/)
    await expect(buildWithTailwind(css, [])).resolves.toBeTypeOf('string')
  })

  it('drops @apply outside a rule, with a warning', async () => {
    const compiler = await createCompiler('@apply flex;')
    expect(compiler.build([])).not.toContain('flex')
    expect(compiler.diagnostics).toMatchObject([{ severity: 'warning', code: 'invalid-apply', line: 1 }])
    await expect(buildWithTailwind('@apply flex;', [])).resolves.toContain('flex')
  })
})
