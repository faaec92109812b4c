import { readFileSync } from 'node:fs'
import { join } from 'node:path'
import type { Browser } from 'playwright'
import { parse } from 'postcss'
import { afterAll, beforeAll, describe, expect, it } from 'vitest'
import { type Conversion, convert } from '../../compiler/convert/index.js'
import { createCompiler } from '../../compiler/index.js'
import { launchChromium, skipBrowserTests } from '../support/chromium.js'
import { repositoryRoot } from '../support/project.js'
import { compare, type Scenario, type Side } from '../e2e/convert/compare.js'

// The prefix keeps Bootstrap's `.p-3` apart from ours, and without Preflight nothing is styled but by a class.
const PROJECT = '@import "windlass/theme" prefix(ui); @import "windlass/utilities";'

const SCENARIOS: Scenario[] = [
  ...[375, 576, 768, 769, 992, 1024, 1216, 1408].map((width) => ({ width })),
  { width: 375, states: ['hover'] },
  { width: 768, states: ['focus', 'focus-visible', 'focus-within'] },
  { width: 1024, states: ['hover', 'focus', 'focus-visible', 'active'] },
  { width: 1024, states: ['disabled', 'checked', 'hover'] },
  { width: 1024, media: { colorScheme: 'dark', reducedMotion: 'reduce' } },
  { width: 700, media: { media: 'print' } },
]

/** A value for each variable that only a component sets, so that `.card-body` has one outside a `.card`. */
function componentVariables(css: string) {
  const [values, global] = [new Map<string, string>(), new Set<string>()]
  parse(css).walkDecls(/^--/, ({ prop, value, parent }) => {
    if (parent && 'selector' in parent && parent.selector.includes(':root')) global.add(prop)
    if (value.trim() && !values.has(prop)) values.set(prop, value)
  })
  return `#stage { ${[...values].flatMap(([name, value]) => (global.has(name) ? [] : `${name}: ${value};`)).join(' ')} }`
}

/** The share of style rules of which nothing is left over. */
function shareOfRulesConverted(css: string, { skipped }: Conversion) {
  const lines = new Set(skipped.map(({ line }) => line))
  const converted: boolean[] = []
  parse(css).walkRules(({ source, parent }) => {
    if (parent && 'name' in parent && parent.name.endsWith('keyframes')) return
    const [first, last] = [source!.start!.line, source!.end!.line]
    converted.push(Array.from({ length: last - first + 1 }).every((_, offset) => !lines.has(first + offset)))
  })
  return [converted.filter(Boolean).length, converted.length] as const
}

const figure = (part: number, whole: number) => `${((100 * part) / whole).toFixed(1)}% (${part} of ${whole})`

describe.skipIf(skipBrowserTests).each([
  ['Bootstrap', 'bootstrap/dist/css/bootstrap.css'],
  ['Bulma', 'bulma/css/bulma.css'],
])('%s', (title, file) => {
  const css = readFileSync(join(repositoryRoot, 'node_modules', file), 'utf8')
  let browser: Browser
  let conversion: Conversion
  let singles: Conversion['rules']
  let sidesFor: (rules: Conversion['rules']) => [Side, Side]

  beforeAll(async () => {
    browser = await launchChromium()
    conversion = await convert(css, { css: PROJECT })
    singles = conversion.rules.filter(({ selector }) => /^\.[\w-]+$/.test(selector))
    const compiler = await createCompiler(PROJECT)
    const classesOf = (tag: string) =>
      conversion.rules.find(({ selector }) => selector === tag)?.classes ?? []
    const variables = componentVariables(css)
    sidesFor = (rules) => {
      const utilities = compiler.build([
        ...rules.flatMap(({ classes }) => classes),
        ...classesOf('html'),
        ...classesOf('body'),
      ])
      return [
        { css: css + variables, elements: rules.map(({ selector }) => selector.slice(1)) },
        {
          css: `@layer leftover { ${conversion.leftover} } ${utilities} ${variables}`,
          elements: rules.map(({ selector, classes }) => [selector.slice(1), ...classes].join(' ')),
          rootClasses: classesOf('html').join(' '),
          bodyClasses: classesOf('body').join(' '),
        },
      ]
    }
  })
  afterAll(() => browser.close())

  it('keeps the computed styles of at least 99% of its single-class rules', async () => {
    const differences = await compare(browser, sidesFor(singles), SCENARIOS)
    const countSame = (found: typeof differences) =>
      singles.length - new Set(found.map(({ element }) => element)).size
    const visible = differences.filter(({ looksTheSame }) => !looksTheSame)
    const atRest = differences.filter(({ scenario }) => !scenario.states && !scenario.media)
    const classes = conversion.rules.flatMap((rule) => rule.classes)
    const named = classes.filter((name) => !/[\])]!?$/.test(name))
    console.info(
      [
        title,
        `rules converted: ${figure(...shareOfRulesConverted(css, conversion))}`,
        `classes with no arbitrary value: ${figure(named.length, classes.length)}`,
        `identical at every width: ${figure(countSame(atRest), singles.length)}`,
        `identical also in every state and medium: ${figure(countSame(differences), singles.length)}`,
        `the same to look at there: ${figure(countSame(visible), singles.length)}`,
      ].join('\n  '),
    )
    expect(singles.length).toBeGreaterThan(1000)
    expect(countSame(atRest) / singles.length).toBeGreaterThanOrEqual(0.99)
    expect(visible.slice(0, 5).map((one) => ({ ...one, element: singles[one.element]!.selector }))).toEqual(
      [],
    )
  })

  it('would notice a missing class, also one for a state or a width', async () => {
    const isHover = (name: string) => name.includes('hover:')
    const sample = singles.filter(({ classes }, index) => index % 10 === 0 || classes.some(isHover))
    const broken = sample.map(({ selector, classes }) => ({
      selector,
      classes: classes.some(isHover) ? classes.filter((name) => !isHover(name)) : classes.slice(0, -1),
    }))
    const differences = await compare(browser, sidesFor(broken), SCENARIOS)
    const noticed = new Set(
      differences.filter(({ looksTheSame }) => !looksTheSame).map(({ element }) => element),
    )
    console.info(`${title}: missing classes noticed: ${figure(noticed.size, broken.length)}`)
    // The others only set what an element has anyway, such as `margin: 0`.
    expect(noticed.size / broken.length).toBeGreaterThan(0.7)
    const onHover = differences.filter(({ scenario }) => scenario.states?.includes('hover'))
    const atRest = new Set(
      differences.filter(({ scenario }) => !scenario.states).map(({ element }) => element),
    )
    expect(onHover.some(({ element }) => !atRest.has(element))).toBe(true)
  })
})
