import { __unstable__loadDesignSystem as loadOracle } from '@tailwindcss/node'
import fc from 'fast-check'
import { describe, expect, it } from 'vitest'
import { createCompiler } from '../../../../compiler/index.js'
import { expectSameAsTailwind, WITHOUT_PREFLIGHT } from '../../../support/differential.js'
import { repositoryRoot } from '../../../support/project.js'
import { runs, seed } from '../../../support/random.js'
import { arbitraryProperty, CUSTOM_VARIANTS, stackedClass } from './arbitraries.js'

const SAMPLE = ['flex', 'p-2', 'px-2', 'space-x-2', 'bg-red-500/50', 'shadow-sm!', "content-['a']"]

async function listedByTailwind() {
  const oracle = await loadOracle(WITHOUT_PREFLIGHT, { base: repositoryRoot })
  const names = oracle
    .getVariants()
    .flatMap(({ name, values, hasDash }) => [
      name,
      ...values.map((value) => `${name}${hasDash ? '-' : ''}${value}`),
    ])
  return names.filter((name) => oracle.candidatesToCss([`${name}:flex`])[0])
}

describe('beside Tailwind', () => {
  it('gives the same rules, in the same order, for every variant over a sample of utilities', async () => {
    const variants = await listedByTailwind()
    expect(variants.length).toBeGreaterThan(300)
    await expectSameAsTailwind({
      classes: variants.flatMap((name) => SAMPLE.map((utility) => `${name}:${utility}`)),
    })
  })

  it('drops a rule only when it selects a relative of a pseudo-element', () =>
    expectSameAsTailwind({
      classes: ['file:*:flex', 'marker:[&_p]:flex', '[&::before]:[html:has(&)]:[&>p]:flex'],
    }))

  it('lists every variant that Tailwind lists', async () => {
    const { designSystem } = await createCompiler(WITHOUT_PREFLIGHT)
    expect(designSystem.variantList()).toEqual(expect.arrayContaining(await listedByTailwind()))
  })

  it.each([
    ['stacked variants', stackedClass],
    ['arbitrary values', arbitraryProperty],
  ])('agrees on generated %s, valid and nearly valid', { timeout: runs(240_000) }, async (_, className) => {
    const css = WITHOUT_PREFLIGHT + CUSTOM_VARIANTS
    await fc.assert(
      fc.asyncProperty(fc.array(className, { minLength: 50, maxLength: 200, size: 'max' }), (classes) =>
        expectSameAsTailwind({ css, classes }),
      ),
      { seed, numRuns: runs(20) },
    )
  })
})
