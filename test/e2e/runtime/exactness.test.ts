import fc from 'fast-check'
import type { Browser } from 'playwright'
import { afterAll, beforeAll, describe, expect, it } from 'vitest'
import { build } from '../../../compiler/index.js'
import { themed } from '../../compiler/merge-config/system.js'
import { classList } from '../../src/classes.js'
import { propsAt, responsiveConfig, responsiveProps } from '../../src/recipe/generated.js'
import { launchChromium, skipBrowserTests } from '../../support/chromium.js'
import { createProject } from '../../support/project.js'
import { runs, seed } from '../../support/random.js'

const THEME = '@theme { --breakpoint-tablet: 44rem }'
const WIDTHS = ['base', 'sm', 'tablet', 'md', 'lg', 'xl', '2xl']
/** Where each width starts, and the last pixel of one. */
const VIEWPORTS = [
  [320, 0],
  [640, 1],
  [704, 2],
  [767, 2],
  [768, 3],
  [1024, 4],
  [1280, 5],
  [1536, 6],
] as const

/** Runs in the page: the properties in which each element differs from its twin. */
function compareTwins(pairs: string[][]) {
  const draw = (className = '') => {
    const box = document.body.appendChild(document.createElement('div'))
    box.style.cssText = 'position: absolute; top: 0; width: 300px'
    return Object.assign(box.appendChild(document.createElement('p')), { className, textContent: 'a' })
  }
  document.body.replaceChildren()
  const drawn = pairs.map((pair) => pair.map(draw))
  return drawn.flatMap((elements, index) => {
    const [a, b] = elements.map((element) => getComputedStyle(element)) as [
      CSSStyleDeclaration,
      CSSStyleDeclaration,
    ]
    const differing = [...a].filter((name) => a.getPropertyValue(name) !== b.getPropertyValue(name))
    return differing.length > 0 ? [{ classes: pairs[index], differing }] : []
  })
}

/** The same config, with all of its classes in the slot `part`. */
function inSlot({ base, variants, compoundVariants, ...rest }) {
  const mapValues = (record, change) =>
    Object.fromEntries(Object.entries(record).map(([key, value]) => [key, change(value)]))
  return {
    ...rest,
    slots: { part: base },
    variants: mapValues(variants, (values) => mapValues(values, (part) => ({ part }))),
    compoundVariants: compoundVariants.map((compound) => ({ ...compound, class: { part: compound.class } })),
  }
}

/** A project in which a config is split over two files: a parent with the variants, and a child with the rules. */
function projectFor({ compoundVariants, defaultVariants, responsive, ...parent }, override: string) {
  const rules = JSON.stringify({ compoundVariants, defaultVariants, responsive })
  return createProject({
    'app.css': `@import "windlass";\n${THEME}`,
    'parent.ts': `import { recipe } from 'windlass'
      export const parent = recipe(${JSON.stringify(parent)})`,
    'child.ts': `import { recipe } from 'windlass'
      import { parent } from './parent'
      export const child = recipe({ extend: parent, ${rules.slice(1)})
      export const override = '${override}'`,
  })
}

describe.skipIf(skipBrowserTests)('a responsive prop in Chromium', () => {
  const cases = fc.tuple(
    responsiveConfig,
    fc.array(responsiveProps(WIDTHS), { minLength: 3, maxLength: 3 }),
    classList,
  )
  let browser: Browser
  let styles: Awaited<ReturnType<typeof themed>>

  beforeAll(async () => {
    browser = await launchChromium()
    styles = await themed(THEME)
  })
  afterAll(() => browser?.close())

  // Each case has a stylesheet of its own, so no other recipe can supply a class that is missing.
  it.each(fc.sample(cases, { seed, numRuns: runs(16) }).map((sample, index) => [index, ...sample] as const))(
    'has the computed style of the plain call at each width (case %i)',
    async (index, plainConfig, calls, className) => {
      const config = index % 2 === 0 ? plainConfig : inSlot(plainConfig)
      const cwd = projectFor(config as never, className)
      const { css } = await build({ cwd, input: 'app.css', minify: index % 4 < 2 })
      const made = styles.recipe(config as never) as (props: unknown) => string | { part(props): string }
      const classesFor = (props, override?: string) => {
        const result = made({ ...props, className: override })
        return typeof result === 'string' ? result : result.part({ className: override })
      }
      const page = await browser.newPage()
      await page.setContent(`<!doctype html><style>${css}</style><body>`)

      for (const [pixels, width] of VIEWPORTS) {
        const pairs = calls.flatMap((props) => {
          const both = [props, propsAt(props, WIDTHS, width)]
          return [
            both.map((given) => classesFor(given)),
            both.map((given) => classesFor(given, className)),
            both.map((given) => styles.cn(classesFor(given), className)),
          ]
        })
        await page.setViewportSize({ width: pixels, height: 400 })
        expect(await page.evaluate(compareTwins, pairs)).toEqual([])
      }
      await page.close()
    },
  )
})
