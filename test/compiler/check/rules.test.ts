import { describe, expect, test } from 'vitest'
import { findingsOf, textsOf } from './support.js'

const element = (classes: string) => `export const a = <i className="${classes}" />`
const themed = (tokens: string, classes: string) => ({
  'app.css': `@import "windlass";\n@theme { ${tokens} }`,
  'a.tsx': element(classes),
})

describe('invalid-value', () => {
  test('finds a declaration that no browser accepts, and says what to write', async () => {
    const found = await findingsOf('invalid-value', element('w-[--pane] grid-cols-[1fr,auto]'))
    expect(found.map(({ text }) => text)).toEqual(['w-[--pane]', 'grid-cols-[1fr,auto]'])
    expect(found.map(({ hint }) => hint)).toEqual(['Write `w-(--pane)`.', 'Write `grid-cols-[1fr_auto]`.'])
  })

  test('accepts variables, calculations and dashed names', async () => {
    const classes = 'w-(--pane) w-[calc(100%-2px)] [anchor-name:--tip] bg-[oklch(0.5_0.1_20)]'
    expect(await textsOf('invalid-value', element(classes))).toEqual([])
  })
})

describe('non-canonical-class', () => {
  test.each([
    ['h-[1px]', 'h-px'],
    ['w-4 h-4', 'size-4'],
    ['flex-grow', 'grow'],
    ['[display:flex]', 'flex'],
    ['data-[open]:flex', 'data-open:flex'],
    ['group-aria-[busy=true]:flex', 'group-aria-busy:flex'],
  ])('`%s` is plainer as `%s`', async (classes, plain) => {
    const found = await findingsOf('non-canonical-class', element(classes))
    expect(found.map(({ message, hint }) => `${message} ${hint}`)).toEqual([
      expect.stringContaining(`\`${plain}\``),
    ])
  })

  test('leaves alone what has no equal under this theme', async () => {
    expect(await textsOf('non-canonical-class', element('h-[3.3px] w-4 min-h-4 text-[#123]'))).toEqual([])
    expect(await textsOf('non-canonical-class', element('data-[open=true]:flex [&:hover]:flex'))).toEqual([])
  })

  test('only suggests a spelling that a merge would treat differently', async () => {
    const source = "export const A = ({ className }) => <i className={cn(className, 'w-4 h-4')} />"
    expect(await findingsOf('non-canonical-class', source)).toMatchObject([{ fix: { isSure: false } }])
  })
})

describe('the rules for design systems', () => {
  const files = themed(
    '--color-brand: red; --color-spare: blue;',
    'bg-brand text-red-500 border-[#123] w-[3.3px] h-(--x)',
  )

  test('are off by default', async () => {
    for (const code of ['raw-color', 'arbitrary-value', 'unused-token'])
      expect(await findingsOf(code, files, { severity: {} })).toEqual([])
  })

  test('raw-color finds palette colours and literals, where the theme has its own', async () => {
    expect(await textsOf('raw-color', files)).toEqual(['text-red-500', 'border-[#123]'])
    expect(await textsOf('raw-color', element('text-red-500'))).toEqual([])
  })

  test('arbitrary-value spares a variable', async () => {
    expect(await textsOf('arbitrary-value', files)).toEqual(['border-[#123]', 'w-[3.3px]'])
  })

  test('unused-token points into the stylesheet', async () => {
    expect(await findingsOf('unused-token', files)).toMatchObject([
      { file: 'app.css', line: 2, message: 'Nothing uses the token `--color-spare`.' },
    ])
  })

  test('restyled-component allows the kinds that the settings name', async () => {
    const source = `const Button = ({ className }) => <i className={cn('flex', className)} />
export const a = <Button className="mt-2 bg-black font-bold" />`
    expect(await textsOf('restyled-component', source)).toEqual(['bg-black', 'font-bold'])
    const components = { Button: ['layout', 'color'] } as const
    expect(await textsOf('restyled-component', source, { components })).toEqual(['font-bold'])
  })
})

describe('a page with no build', () => {
  test('is checked against the theme that it hands to the browser script', async () => {
    const page = `<style type="text/tailwindcss">@theme { --color-sea: blue }</style><p class="bg-sea bg-sand">`
    expect(await textsOf('unknown-class', { 'index.html': page })).toEqual(['bg-sand'])
  })

  test('has no classes in the text of a textarea', async () => {
    const page = '<textarea class="felx"><p class="bg-sea"></textarea><p class="gird">'
    expect(await textsOf('unknown-class', { 'index.html': page })).toEqual(['felx', 'gird'])
  })
})

describe('unknown-class', () => {
  test('offers brackets for a length, and the utility for the name of a property', async () => {
    const found = await findingsOf('unknown-class', element('md:w-2em width-9'))
    expect(found.map(({ hint }) => hint)).toEqual(['Did you mean `md:w-[2em]`?', 'Did you mean `w-9`?'])
  })

  test('lets a test make up names, but not misspell a utility', async () => {
    expect(await textsOf('unknown-class', { 'a.test.tsx': element('custom-class felx') })).toEqual(['felx'])
  })
})
