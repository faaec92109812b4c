import fc from 'fast-check'
import type { Browser } from 'playwright'
import { afterAll, beforeAll, describe, expect, it } from 'vitest'
import { build } from '../../../compiler/index.js'
import { themed } from '../../compiler/merge-config/system.js'
import { classList } from '../../src/classes.js'
import { propsAt, responsiveConfig, responsiveProps } from '../../src/recipe/generated.js'
import { launchChromium, skipBrowserTests } from '../../support/chromium.js'
import { createProject } from '../../support/project.js'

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

let browser: Browser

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

describe.skipIf(skipBrowserTests)('a responsive prop in Chromium', () => {
  beforeAll(async () => {
    browser = await launchChromium()
  })
  afterAll(() => browser?.close())

  it.each([false, true])(
    'has the computed style of the plain call at each width (minify: %s)',
    async (minify) => {
      const samples = fc.sample(fc.tuple(responsiveConfig, responsiveProps(WIDTHS), classList), {
        seed: minify ? 6 : 5,
        numRuns: 30,
      })
      // The CSS comes from source files alone, with each parent in another file than its child.
      const cwd = createProject({
        'app.css': `@import "windlass";\n${THEME}`,
        'overrides.ts': `export default ${JSON.stringify(samples.map(([, , override]) => override))}`,
        'parents.ts': `import { recipe } from 'windlass'\n${samples.map(([{ base, variants }], n) => `export const p${n} = recipe(${JSON.stringify({ base, variants })})`).join('\n')}`,
        'children.ts': `import { recipe } from 'windlass'\nimport { ${samples.map((_, n) => `p${n}`).join()} } from './parents'\n${samples.map(([{ base: _, variants: __, ...own }], n) => `export const c${n} = recipe({ extend: p${n}, ${JSON.stringify(own).slice(1)})`).join('\n')}`,
      })
      const { css } = await build({ cwd, input: 'app.css', minify })
      const { cn, recipe } = await themed(THEME)
      const page = await browser.newPage()
      await page.setContent(`<!doctype html><style>${css}</style><body>`)

      for (const [pixels, width] of VIEWPORTS) {
        const pairs = samples.flatMap(([config, props, className]) => {
          const made = recipe(config as never) as (props: unknown) => string
          const both = [props, propsAt(props, WIDTHS, width)]
          return [
            both.map((given) => made(given)),
            both.map((given) => made({ ...given, className })),
            both.map((given) => cn(made(given), className)),
          ]
        })
        expect(pairs.filter(([responsive]) => responsive?.includes('range-')).length).toBeGreaterThan(40)
        await page.setViewportSize({ width: pixels, height: 400 })
        expect(await page.evaluate(compareTwins, pairs)).toEqual([])
      }
    },
  )
})
