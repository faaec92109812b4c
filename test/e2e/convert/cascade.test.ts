import fc from 'fast-check'
import type { Browser } from 'playwright'
import { afterAll, beforeAll, describe, expect, it } from 'vitest'
import { convert } from '../../../compiler/convert/index.js'
import { createCompiler } from '../../../compiler/index.js'
import { runRecipes } from '../../compiler/convert/run-recipes.js'
import { competingRules, VARIABLES } from '../../compiler/convert/stylesheets.js'
import { launchChromium, skipBrowserTests } from '../../support/chromium.js'
import { runs, seed } from '../../support/random.js'
import { compare, type Scenario } from './compare.js'

const PROJECT = '@import "windlass/theme"; @import "windlass/utilities";'
const STATES = [[], ['hover', 'active'], ['focus'], ['hover', 'focus', 'active']]
const SCENARIOS: Scenario[] = [
  ...[480, 768, 900, 1024].flatMap((width) => STATES.map((states) => ({ width, states }))),
  ...[480, 900].flatMap((width) =>
    STATES.map((states) => ({ width, states, media: { colorScheme: 'dark' as const } })),
  ),
  { width: 900, media: { media: 'print' } },
]

interface Sample {
  source: string
  before: string
  after: string
}

describe.skipIf(skipBrowserTests)('rules that compete', () => {
  let browser: Browser
  beforeAll(async () => {
    browser = await launchChromium()
  })
  afterAll(() => browser.close())

  const sourcesFor = (count: number, suffixes?: string[]) =>
    fc
      .sample(competingRules(suffixes), { seed, numRuns: runs(count) })
      .map((text, index) => text.replaceAll('NAME', `n${index}`))

  /** The first difference of each sample that looks different after the conversion. */
  async function mismatches(css: string, leftover: string, samples: Sample[]) {
    const utilities = (await createCompiler(PROJECT)).build(samples.flatMap(({ after }) => after.split(' ')))
    const differences = await compare(
      browser,
      [
        { css, elements: samples.map(({ before }) => before) },
        { css: leftover + utilities, elements: samples.map(({ before, after }) => `${before} ${after}`) },
      ],
      SCENARIOS,
    )
    const visible = differences.filter(({ looksTheSame }) => !looksTheSame)
    const bySource = new Map(
      visible.map((one) => [samples[one.element]!.source, { sample: samples[one.element], ...one }]),
    )
    return [...bySource.values()]
      .sort((a, b) => a.sample!.source.length - b.sample!.source.length)
      .slice(0, 5)
  }

  it('have the same winner as classes, at every width and in every state', async () => {
    const sources = sourcesFor(160)
    const css = [VARIABLES, ...sources].join('\n')
    const { rules, leftover } = await convert(css)
    const classes = new Map(rules.map((rule) => [rule.selector, rule.classes.join(' ')]))
    expect(classes.size).toBeGreaterThan(sources.length * 0.95)
    const samples = sources.map((source, index) => ({
      source,
      before: `n${index}`,
      after: classes.get(`.n${index}`) ?? '',
    }))
    expect(await mismatches(css, leftover, samples)).toEqual([])
  })

  it('have the same winner as a recipe, for every choice of modifiers', async () => {
    const sources = sourcesFor(40, ['', '', '--wide', '.is-open'])
    const css = [VARIABLES, ...sources].join('\n')
    const { recipe, leftover } = await convert(css, { recipe: true })
    const recipes = runRecipes(recipe!)
    const samples = sources.flatMap((source, index) =>
      [[], ['wide'], ['open'], ['wide', 'open']].map((props) => {
        const call = recipes[`n${index}`] as (props: object) => string
        const schema = Object.keys(recipes[`n${index}`]!.schema)
        const classes = props.map((prop) => (prop === 'wide' ? `n${index}--wide` : 'is-open'))
        const after = call(
          Object.fromEntries(props.filter((prop) => schema.includes(prop)).map((prop) => [prop, true])),
        )
        return { source, before: [`n${index}`, ...classes].join(' '), after }
      }),
    )
    expect(await mismatches(css, leftover, samples)).toEqual([])
  })
})
