import { expect, test } from 'vitest'
import { extractFrom } from './support.js'

const IMPORT = "import { recipe } from 'windlass'\n"

test('a responsive recipe is split into classes that vary and classes that do not', async () => {
  const { responsive } = await extractFrom(`${IMPORT} const step = 4
    recipe({
      base: ['flex', { grow: true }],
      variants: { size: { sm: 'p-1', lg: \`p-\${step}\` }, tone: { dim: 'opacity-50' } },
      compoundVariants: [{ size: 'lg', tone: 'dim', class: 'm-1' }, { tone: 'dim', className: 'm-2' }],
      responsive: ['size'],
    })`)
  expect(responsive).toEqual([
    { varying: ['p-1', 'p-4', 'm-1'], steady: ['flex', 'grow', 'opacity-50', 'm-2'], breakpoints: undefined },
  ])
})

test('each slot is listed apart, with narrowed breakpoints', async () => {
  const { responsive } = await extractFrom(`${IMPORT}recipe({
    slots: { head: 'flex', body: 'grid', foot: 'block' },
    variants: { size: { sm: { head: 'p-1' } } },
    compoundSlots: [{ slots: ['head', 'body'], size: 'sm', class: 'm-1' }],
    responsive: { size: ['md', 'lg'] },
  })`)
  expect(responsive).toEqual([
    { varying: ['p-1', 'm-1'], steady: ['flex'], breakpoints: ['md', 'lg'] },
    { varying: ['m-1'], steady: ['grid'], breakpoints: ['md', 'lg'] },
  ])
})

test("a child in another file is responsive through its parent, under a generated module's recipe", async () => {
  const { responsive } = await extractFrom({
    'styles.gen.ts':
      "import { createStyles } from 'windlass'; export const { cn, recipe } = createStyles({})",
    'parent.ts': `import { recipe } from './styles.gen'
      export const parent = recipe('p-0', { variants: { size: { sm: 'p-1' } }, responsive: ['size'] })`,
    'child.ts': `import { recipe as make } from './styles.gen'; import { parent } from './parent'
      make({ extend: [parent], base: 'flex', variants: { size: { xl: 'p-8' } } })`,
  })
  expect(responsive).toEqual([
    { varying: ['p-1', 'p-8'], steady: ['p-0', 'flex'], breakpoints: undefined },
    { varying: ['p-1'], steady: ['p-0'], breakpoints: undefined },
  ])
})

test('a child may make the variant of a plain parent responsive', async () => {
  const { responsive } = await extractFrom({
    'parent.ts': `${IMPORT}export default recipe({ variants: { size: { sm: 'p-1' } } })`,
    'child.ts': `${IMPORT}import parent from './parent'; recipe({ extend: parent, responsive: ['size'] })`,
  })
  expect(responsive).toMatchObject([{ varying: ['p-1'] }])
})

test('a config may be spread from another file', async () => {
  const { responsive } = await extractFrom({
    'shared.ts': "export const sized = { variants: { size: { sm: 'p-1' } }, responsive: ['size'] } as const",
    'a.ts': `${IMPORT}import { sized } from './shared'; recipe({ ...sized, base: 'p-2' })`,
  })
  expect(responsive).toContainEqual({ varying: ['p-1'], steady: ['p-2'], breakpoints: undefined })
})

test.each([
  ['a class', "recipe({ variants: { size: { sm: load() } }, responsive: ['size'] })"],
  ['a parent', "import { kit } from 'kit'; recipe({ extend: kit, responsive: ['size'] })"],
])('warns when %s of a responsive recipe cannot be read', async (_, source) => {
  const { diagnostics } = await extractFrom(IMPORT + source)
  expect(diagnostics).toMatchObject([
    { code: 'unbounded-class', line: 2, message: expect.stringContaining('responsive') },
  ])
})

test('other libraries may have a `responsive` option', async () => {
  const { responsive, diagnostics } = await extractFrom(
    'slider({ ...defaults, responsive: [{ breakpoint: 600 }] })',
  )
  expect([responsive, diagnostics]).toEqual([[], []])
})
