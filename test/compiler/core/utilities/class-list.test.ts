import { describe, expect, it } from 'vitest'
import { createCompiler } from '../../../../compiler/index.js'
import { expectSameAsTailwind, WITHOUT_PREFLIGHT } from '../../../support/differential.js'
import { repositoryRoot } from '../../../support/project.js'
import { tailwindClassList, tailwindVocabulary, WITHOUT_THEME } from './tailwind-names.js'

const entries = tailwindClassList()
const names = entries.map(([name]) => name)

const loadDesignSystem = async (css: string) =>
  (await createCompiler(css, { base: repositoryRoot })).designSystem

describe("Tailwind's class list", () => {
  it('compiles to the same rules in the same order', async () => {
    expect(names).toHaveLength(23_286)
    await expectSameAsTailwind({ classes: [...names, ...tailwindVocabulary.wholeNames] })
  })

  // Each class takes one modifier in turn. With ALL_MODIFIERS=1 each takes all of its own, for minutes.
  const rounds = process.env.ALL_MODIFIERS
    ? Math.max(...entries.map(([, { modifiers }]) => modifiers.length))
    : 1

  it.each(Array.from({ length: rounds }, (_, round) => round))(
    'does so with its modifiers (round %i)',
    async (round) => {
      const classes = entries
        .filter(([, { modifiers }]) => modifiers.length > 0)
        .map(([name, { modifiers }], index) => `${name}/${modifiers[(index + round) % modifiers.length]}`)
      expect(classes.length).toBeGreaterThan(10_000)
      await expectSameAsTailwind({ classes })
    },
  )

  it('keeps the same classes when there is no theme', async () => {
    await expectSameAsTailwind({ css: WITHOUT_THEME, classes: names })
  })

  it('is covered by our own list', async () => {
    const ours = new Set((await loadDesignSystem(WITHOUT_PREFLIGHT)).classList())
    expect(names.filter((name) => !ours.has(name))).toEqual([])
  })
})

describe('our class list', () => {
  it.each([WITHOUT_PREFLIGHT, WITHOUT_THEME])('has only classes with CSS under %s', async (css) => {
    const designSystem = await loadDesignSystem(css)
    expect(designSystem.classList().length).toBeGreaterThan(1000)
    expect(designSystem.classList().filter((name) => designSystem.rulesFor(name).length === 0)).toEqual([])
  })

  it("offers a project's tokens under every root that reads them", async () => {
    const designSystem = await loadDesignSystem('@theme { --color-brand: teal; --spacing-gutter: 1rem; }')
    expect(designSystem.classList()).toEqual(
      expect.arrayContaining(['bg-brand', 'ring-offset-brand', 'p-gutter', '-mt-gutter']),
    )
  })
})
