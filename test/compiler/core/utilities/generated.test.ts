import fc from 'fast-check'
import { describe, it } from 'vitest'
import { expectSameAsTailwind, WITHOUT_PREFLIGHT } from '../../../support/differential.js'
import { themeRule, utilityClass } from './arbitraries.js'
import { tailwindVocabulary, WITHOUT_THEME } from './tailwind-names.js'

// For a long run: UTILITY_CASES=200000 UTILITY_SEED=7
const CASES = Number(process.env.UTILITY_CASES ?? 12_000)
const SEED = Number(process.env.UTILITY_SEED ?? 1)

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
      { seed: SEED + name.length, numRuns: Math.ceil(CASES / BATCH / cases.length), unbiased: true },
    )
  })
})
