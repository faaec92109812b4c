import { describe, expect, it } from 'vitest'
import { convert } from '../../../compiler/convert/index.js'
import { createCompiler } from '../../../compiler/index.js'
import { createProject } from '../../support/project.js'
import { classesOf } from './support.js'

async function expectUnder(stylesheet: string, table: Record<string, string>, base?: string) {
  const { designSystem } = await createCompiler(stylesheet, { base })
  expect(classesOf(table, {}, designSystem)).toEqual(table)
}

describe("a project's stylesheet", () => {
  it('lends its tokens, utilities and variants', () =>
    expectUnder(
      `@import "windlass";
       @theme { --color-brand: rebeccapurple; --spacing: 5px; --spacing-gutter: 20px; --breakpoint-tablet: 50rem }
       @utility center { display: grid; place-items: center }
       @utility layer-* { offset-distance: calc(--value(integer) * 10%) }
       @custom-variant dark (&:where(.dark, .dark *));
       @custom-variant busy (&[data-busy]);`,
      {
        'color: #639': 'text-brand',
        'padding: 10px 20px': 'px-gutter py-2',
        'display: grid; place-items: center': 'center',
        'display: grid': 'grid',
        'offset-distance: 30%': 'layer-3',
        '@media (min-width: 800px) { .a[data-busy] { top: 0 } }': 'tablet:busy:top-0',
        'html.dark .a { top: 0 }': 'dark:top-0',
        '@media (prefers-color-scheme: dark) { .a { top: 0 } }': '[@media(prefers-color-scheme:dark)]:top-0',
      },
    ))

  it('gives no class for a token that it has removed', () =>
    expectUnder('@import "windlass"; @theme { --*: initial }', {
      'color: white; padding: 16px': 'p-[16px] text-[white]',
      '@media (min-width: 768px) { .a { display: flex } }': 'min-[768px]:flex',
    }))

  it('puts its prefix on every class', () =>
    expectUnder('@import "windlass" prefix(ui);', {
      '.a:hover { margin: -4px !important; color: white }': 'ui:hover:-m-1! ui:hover:text-white',
    }))

  it("lends its plugins' utilities", () => {
    const plugin = `export default ({ matchUtilities }) =>
      matchUtilities({ clip: (value) => ({ clipPath: value }) }, { values: { round: 'circle(50%)' } })`
    const table = { 'clip-path: circle(50%)': 'clip-round', 'clip-path: inset(0)': 'clip-[inset(0)]' }
    return expectUnder(
      '@import "windlass"; @plugin "./clip.mjs";',
      table,
      createProject({ 'clip.mjs': plugin }),
    )
  })

  it('gives the names and the syntax of Tailwind 3 in that mode', () =>
    expectUnder(
      '@config "./tailwind.config.cjs"; @tailwind base; @tailwind utilities;',
      {
        'padding: 8px 16px; margin-top: -4px !important': '!-tw-mt-1 tw-px-4 tw-py-2',
        'color: #ef4444; background: rgba(0, 0, 0, .5)': 'tw-bg-black/50 tw-text-red-500',
        'font-size: 14px; line-height: 20px': 'tw-text-sm',
        'color: var(--ink); border-width: 2px': 'tw-border-2 tw-text-[var(--ink)]',
        '@media (min-width: 768px) { .a:hover::before { content: "" } }': "md:before:hover:tw-content-['']",
        '.a > *:hover { top: 0 }': 'hover:*:tw-top-0',
      },
      createProject({ 'tailwind.config.cjs': "module.exports = { content: [], prefix: 'tw-' }" }),
    ))

  it('is read from `input`', async () => {
    const cwd = createProject({ 'app.css': '@import "windlass"; @theme { --color-ink: #123 }' })
    expect(await convert('.a { color: #112233 }', { input: 'app.css', cwd })).toEqual({
      rules: [{ selector: '.a', classes: ['text-ink'] }],
      skipped: [],
      notes: [],
      leftover: '',
    })
  })
})
