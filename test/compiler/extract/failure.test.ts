import { expect, test, vi } from 'vitest'
import type * as Inventory from '../../../compiler/extract/analyze/inventory.js'
import type * as Numbers from '../../../compiler/extract/evaluate/numbers.js'
import { extractFrom } from './support.js'

vi.mock('../../../compiler/extract/evaluate/numbers.js', async (original) => ({
  ...(await original<typeof Numbers>()),
  applyOperator() {
    throw new TypeError('a planted fault')
  },
}))

vi.mock('../../../compiler/extract/analyze/inventory.js', async (original) => {
  const inventory = await original<typeof Inventory>()
  const takeInventory: typeof inventory.takeInventory = (module, facts) => {
    if (module.path.endsWith('broken.ts')) throw new TypeError('a planted fault')
    return inventory.takeInventory(module, facts)
  }
  return { ...inventory, takeInventory }
})

const FAULT = {
  code: 'unevaluated-script',
  severity: 'warning',
  message: expect.stringContaining('a planted fault'),
}

test('a fault in one expression costs no other class, and names its place', async () => {
  const { classes, diagnostics, warnings } = await extractFrom("use('flex', `m-${1}`)\nuse(`p-${2 * 2}`)")
  expect(classes).toEqual(['flex', 'm-1'])
  expect([warnings, diagnostics]).toMatchObject([['a.tsx:2'], [FAULT]])
})

test.each([false, true])(
  'a fault in a whole script keeps its literal classes, with precise: %s',
  async (precise) => {
    const { classes, diagnostics, warnings } = await extractFrom(
      { 'broken.ts': "use('flex', `m-${1}`)" },
      { precise },
    )
    expect(classes).toEqual(['flex'])
    expect([warnings, diagnostics]).toMatchObject([['broken.ts:1'], [FAULT]])
  },
)
