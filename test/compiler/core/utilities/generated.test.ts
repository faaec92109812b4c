import fc from 'fast-check'
import { describe, it } from 'vitest'
import { expectSameAsTailwind, WITHOUT_PREFLIGHT } from '../../../support/differential.js'
import { runs, seed } from '../../../support/random.js'
import { themeRule, utilityClass } from './arbitraries.js'
import { tailwindVocabulary, WITHOUT_THEME } from './tailwind-names.js'

const CASES = runs(20_000)

// Classes are compiled in batches, which also compares their order. A diff names the class, so nothing is shrunk.
const BATCH = 1000
const batch = fc.array(utilityClass(tailwindVocabulary), { minLength: BATCH, maxLength: BATCH })

const STYLESHEETS = {
  'the default theme': fc.constant(WITHOUT_PREFLIGHT),
  'no theme': fc.constant(WITHOUT_THEME),
  'an extended theme': themeRule.map((theme) => WITHOUT_PREFLIGHT + theme),
  'a replaced theme': themeRule.map((theme) => WITHOUT_THEME + theme),
}
const cases = Object.entries(STYLESHEETS)

describe('generated utilities, valid and nearly valid', { timeout: 60_000 + CASES }, () => {
  it.each(cases)('compile as in Tailwind under %s', async (name, stylesheet) => {
    await fc.assert(
      fc.asyncProperty(fc.noShrink(stylesheet), fc.noShrink(batch), (css, classes) =>
        expectSameAsTailwind({ css, classes }),
      ),
      { seed: seed + name.length, numRuns: Math.ceil(CASES / BATCH / cases.length), unbiased: true },
    )
  })
})

it('takes a hint at its word for the unit of a mask stop, as Tailwind does', () =>
  expectSameAsTailwind({ classes: ['mask-r-to-[percentage:2s]', 'mask-r-to-[2.5%]', 'mask-r-to-[20%]'] }))
