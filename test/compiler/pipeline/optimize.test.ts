import { optimize as optimizeWithTailwind } from '@tailwindcss/node'
import { originalPositionFor, TraceMap } from '@jridgewell/trace-mapping'
import { describe, expect, it } from 'vitest'
import { parseCss } from '../../../compiler/core/css/parse.js'
import { render } from '../../../compiler/pipeline/render.js'

const minify = (text: string, map = false) =>
  render(parseCss({ path: 'app.css', text }), { minify: true, map })

describe('minifying, as in Tailwind', () => {
  it.each([
    ['adds the prefixes of the oldest browsers', '.a { backdrop-filter: blur(1px) } .b { mask-image: none }'],
    [
      'adds none that only older ones need',
      '.a { appearance: none } .b { background-color: oklch(50% 0.1 20) }',
    ],
    [
      'lowers range queries',
      '@media (width >= 1px) { .a { top: 0 } } @media (1px <= width <= 2px) { .b { top: 0 } }',
    ],
    [
      'leaves :dir() and light-dark() alone',
      '.a:dir(rtl) { color: light-dark(red, tan) } .b { color-scheme: dark }',
    ],
    [
      'leaves logical properties alone',
      '.a { margin-inline-start: 1px } .b { border-start-end-radius: 1px }',
    ],
    ['resolves @custom-media', '@custom-media --wide (min-width: 1px); @media (--wide) { .a { top: 0 } }'],
    [
      'keeps what a later tool resolves',
      '.a >>> .b { top: 0 } :deep(.c) { top: 1px } :slotted(.d) { top: 2px } :global(.e) { top: 3px } :local(.f) { top: 4px }',
    ],
    ['keeps :host-context()', ':host-context(.dark) { top: 0 }'],
    [
      'merges rules that flattening brings together',
      '.a { .b { top: 0 } } .c { top: 0 } .d { @media print { top: 0 } } @media print { .e { left: 0 } }',
    ],
  ])('%s', async (_, css) => {
    const { code } = optimizeWithTailwind(css, { minify: true })
    expect(await minify(css)).toMatchObject({ css: code, diagnostics: [] })
  })
})

describe('minifying keeps what was written', () => {
  it.each([
    '.a{transform:rotate(1deg);translate:none}',
    '.a{scale:2;transform:none}',
    '.a{font:12px serif;font-kerning:none}',
    '.a{transition:top 1s;transition-behavior:allow-discrete}',
    '.a{position:static;position:var(--a)}',
    '.a{height:100vh;height:100dvh}',
    '.a{font-family:monospace,monospace}',
    '.a{animation:.5s ease-out both}',
    '.a{transition-property:mask,top}',
    '.a{width:10}',
    '.a{width:33.33333333%;height:calc(1/3*100%)}',
    '.a{--a:color(display-p3 1 0 0);--b:1}',
    '.a{content:"};{"}',
    '.a{content:"\\f101"}',
    '.a{--a:1}.b{top:0}.a{--b:1}',
    '.a::-moz-range-thumb,.b{top:0}',
    '@charset "UTF-8";/*! licence */\n.a{content:"é"}',
  ])('%s', async (css) => {
    expect(await minify(css)).toMatchObject({ css, diagnostics: [] })
  })

  it.each([
    [
      '.a{backdrop-filter:blur(4px);-webkit-backdrop-filter:blur(4px)}',
      '.a{-webkit-backdrop-filter:blur(4px);backdrop-filter:blur(4px)}',
    ],
    [
      '.a{-webkit-backdrop-filter:blur(4px);backdrop-filter:blur(4px)}',
      '.a{-webkit-backdrop-filter:blur(4px);backdrop-filter:blur(4px)}',
    ],
    ['.a{transform:none}.a{translate:none}', '.a{transform:none;translate:none}'],
    [
      '.a,.b{top:0;&__c{top:1px;&--d{top:2px}}}',
      '.a,.b{top:0}.a__c,.b__c{top:1px}.a__c--d,.b__c--d{top:2px}',
    ],
    ['@scope (.a){top:0;& .b{left:0}}', '@scope(.a){:where(:scope){top:0}:where(:scope) .b{left:0}}'],
    [
      '@keyframes a{to{top:0}}@media print{@keyframes a{to{top:1px}}}@keyframes a{to{top:2px}}',
      '@media print{@keyframes a{to{top:1px}}}@keyframes a{to{top:2px}}',
    ],
  ])('%s', async (written, css) => {
    expect(await minify(written)).toMatchObject({ css, diagnostics: [] })
  })

  it.each([
    ['a declaration', '.a {\n*zoom: 1; top: 0 }'],
    ['a suffix that joins no name', '.a { top: 0 } [b] {\n&__c { left: 0 } }'],
  ])('and places %s that it leaves out', async (_, css) => {
    expect(await minify(css)).toMatchObject({
      css: '.a{top:0}',
      diagnostics: [{ code: 'invalid-css', line: 2 }],
    })
  })
})

it('maps each minified rule to its line, whatever the length of the blocks before it', async () => {
  const rules = [
    '.a { top: 0 }',
    `.b { content: "${'é'.repeat(80)}" }`,
    '.c { user-select: none }',
    '.d { left: 0 }',
  ]
  const { css, map } = await minify(`@charset "UTF-8"; ${rules.join('\n')}`, true)
  const lineAt = (column: number) => originalPositionFor(new TraceMap(map!), { line: 1, column }).line
  const starts = ['.b', '.c', '.d'].map((selector) => css.indexOf(selector))
  expect(starts.map(lineAt)).toEqual([2, 3, 4])
  expect(starts.map((start) => lineAt(start - 1))).toEqual([1, 2, 3])
})
