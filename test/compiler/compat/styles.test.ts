import { join } from 'node:path'
import type { Browser } from 'playwright'
import { afterAll, beforeAll, describe, expect, test } from 'vitest'
import { check } from '../../../compiler/check/index.js'
import { build, createCompiler } from '../../../compiler/index.js'
import { stylesConfigOf } from '../../../compiler/merge-config/index.js'
import { createStyles } from '../../../src/index.js'
import { launchChromium, skipBrowserTests } from '../../support/chromium.js'
import { openPage } from './browser.js'
import { projectWith, require, THREE_LINES } from './support.js'

const STANDARD = '@import "windlass"; @config "./tailwind.config.js";'

async function projectOf(css: string, config: string, files = {}) {
  const cwd = projectWith([], {
    'app.css': css,
    'tailwind.config.js': `module.exports = ${config}`,
    ...files,
  })
  const { designSystem } = await createCompiler(css, { from: join(cwd, 'app.css'), cwd })
  return { cwd, ...createStyles(stylesConfigOf(designSystem)) }
}

const CONFIG = `{ theme: { extend: { fontSize: { note: '11px' }, colors: { ink: '#123' }, boxShadow: { card: '0 0 1px red' } } },
  plugins: [({ addUtilities, matchUtilities }) => {
    addUtilities({ '.upright': { writingMode: 'vertical-rl' }, '.level': { writingMode: 'horizontal-tb' } })
    matchUtilities({ 'text-stroke': (width) => ({ WebkitTextStrokeWidth: width }) }, { values: { thin: '1px', thick: '3px' } })
  }] }`

describe.each([
  ['with @config', STANDARD],
  ['in Tailwind 3 mode', THREE_LINES],
])('%s', (_, css) => {
  test("`cn` knows the config's tokens and the plugins' utilities", async () => {
    const { cn } = await projectOf(css, CONFIG)
    expect(
      cn(
        'text-lg text-ink shadow-ink shadow-lg upright text-stroke-thin',
        'text-note shadow-card level text-stroke-[2px]',
      ),
    ).toBe('text-ink shadow-ink text-note shadow-card level text-stroke-[2px]')
  })

  test('`cn` keeps the utilities that adjust a configured container', async () => {
    const { cn } = await projectOf(css, "{ theme: { container: { center: true, padding: '2rem' } } }")
    expect(cn('px-4 max-w-sm', 'container')).toBe('px-4 max-w-sm container')
  })

  test('`cn` merges the classes of tailwindcss-animate', async () => {
    const { cn } = await projectOf(
      css,
      `{ plugins: [require(${JSON.stringify(require.resolve('tailwindcss-animate'))})] }`,
    )
    const kept =
      'transition-all animate-in fade-in-0 zoom-in-95 slide-in-from-left-1/2 slide-in-from-top-[48%] ease-in-out'
    expect(cn(kept, 'duration-200 delay-75', 'duration-300')).toBe(`${kept} delay-75 duration-300`)
    expect(cn('fade-in-0 duration-200 animate-in transition', 'fade-in-50')).toBe(
      'duration-200 animate-in transition fade-in-50',
    )
  })

  test('`check` knows them too, and the extractor builds them', async () => {
    const { cwd } = await projectOf(css, `{ content: ['*.tsx'], ...${CONFIG} }`, {
      'a.tsx': `export const A = ({ width }: { width: 'thin' | 'thick' }) => (
        <p className={\`text-note md:upright bg-ink/50 shadow-crad uprigt text-stroke-\${width}\`} />
      )`,
    })
    const options = { cwd, input: 'app.css', cache: false }
    const { diagnostics } = await check(options)
    expect(diagnostics.map(({ hint }) => hint)).toEqual([
      'Did you mean `shadow-card`?',
      'Did you mean `upright`?',
    ])
    expect((await build(options)).css).toContain('.text-stroke-thick')
  })
})

describe.skipIf(skipBrowserTests)('a responsive prop holds at the right widths', () => {
  let browser: Browser
  beforeAll(async () => void (browser = await launchChromium()))
  afterAll(() => browser.close())

  const UPWARD =
    "{ tablet: '600px', desk: { min: '900px' }, paper: { raw: 'print' }, phone: { max: '599px' } }"
  const BANDS = "{ tablet: { min: '600px', max: '899px' }, desk: { min: '900px' } }"
  const DOWNWARD = "{ desk: { max: '599px' }, tablet: { max: '899px' } }"

  test.each([
    ['in Tailwind 3 mode', THREE_LINES, '', ':', UPWARD, [4, 8, 8, 12]],
    ['with a prefix and a separator', THREE_LINES, 'tw-', '__', UPWARD, [4, 8, 8, 12]],
    ['with screens that are bands', THREE_LINES, 'tw-', ':', BANDS, [4, 8, 8, 12]],
    ['with desktop-first screens', THREE_LINES, '', ':', DOWNWARD, [12, 8, 8, 4]],
    ['with @config', STANDARD, '', ':', UPWARD, [4, 8, 8, 12]],
    ['with @config and bands', STANDARD, '', ':', BANDS, [4, 8, 8, 12]],
    ['with @config and desktop-first screens', STANDARD, '', ':', DOWNWARD, [12, 8, 8, 4]],
  ])('%s', async (_, css, prefix, separator, screens, paddings) => {
    const config = {
      variants: {
        size: {
          s: `${prefix}p-1 -${prefix}mt-1`,
          m: `${prefix}p-2 first${separator}${prefix}pl-ledge`,
          l: `${prefix}p-3`,
        },
      },
      responsive: ['size'],
    } as const
    const { cwd, recipe, cn } = await projectOf(
      css,
      `{ content: ['*.ts'], prefix: '${prefix}', ${separator === ':' ? '' : `separator: '${separator}',`}
        theme: { screens: ${screens}, extend: { spacing: { ledge: '30px' } } } }`,
      {
        'box.ts': `import { recipe } from 'windlass'\nexport const box = recipe(${JSON.stringify(config)})\nexport const override = '${prefix}pb-0'`,
      },
    )
    const className = cn(
      recipe(config)({ size: { base: 's', tablet: 'm', desk: 'l' } as never }),
      `${prefix}pb-0`,
    )
    const built = await build({ cwd, input: 'app.css', cache: false })
    const page = await openPage(browser, `<p class="${className}"></p>`, built.css)
    const seen: number[][] = []
    for (const width of [599, 600, 899, 900]) {
      await page.setViewportSize({ width, height: 400 })
      const read = (element: Element) => {
        const { paddingTop, paddingLeft, paddingBottom, marginTop } = getComputedStyle(element)
        return [paddingTop, paddingLeft, paddingBottom, marginTop].map(parseFloat)
      }
      seen.push(await page.$eval('p', read))
    }
    await page.close()
    expect(seen).toEqual(
      paddings.map((padding) => [padding, padding === 8 ? 30 : padding, 0, padding === 4 ? -4 : 0]),
    )
  })
})

test('`check` knows the markers and the mistakes of a prefixed Tailwind 3 project', async () => {
  const { cwd } = await projectOf(THREE_LINES, "{ content: ['*.tsx'], prefix: 'tw-' }", {
    'a.tsx':
      'export const A = () => <p className="tw-group tw-peer/a tw-bg-black tw-bg-opacity-50 hover:flex" />',
  })
  const { diagnostics } = await check({ cwd, input: 'app.css', cache: false })
  expect(diagnostics.map(({ hint }) => hint)).toEqual(['Did you mean `hover:tw-flex`?'])
})
