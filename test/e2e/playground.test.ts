import { join } from 'node:path'
import { pathToFileURL } from 'node:url'
import type { Browser } from 'playwright'
import { afterAll, beforeAll, describe, expect, it, onTestFinished } from 'vitest'
import { launchChromium, skipBrowserTests } from '../support/chromium.js'
import { repositoryRoot } from '../support/project.js'
import { BLUE, RED, styleOf } from './computed-style.js'

describe.skipIf(skipBrowserTests)('the playground', () => {
  let browser: Browser
  beforeAll(async () => {
    browser = await launchChromium()
  })
  afterAll(() => browser.close())

  const url = pathToFileURL(join(repositoryRoot, 'examples/playground/index.html')).href

  async function open() {
    // With no colour scheme forced, a frame follows the element that holds it.
    const page = await browser.newPage({ colorScheme: null, viewport: { width: 1440, height: 800 } })
    onTestFinished(() => page.close())
    await page.goto(url)
    const press = (name: string) => page.getByRole('button', { name, exact: true }).click()
    const type = async (pane: string, text: string) => {
      await press(pane)
      await page.getByRole('textbox', { name: pane }).fill(text)
    }
    const problems = () => expect.poll(() => page.locator('#problems').textContent())
    return { page, press, type, problems, preview: page.frameLocator('#preview') }
  }

  it('shows its sample at either width, light and dark', async () => {
    const { press, problems, preview } = await open()
    const buttons = preview.locator('div:has(> button)')
    await styleOf(buttons, 'flex-direction').toBe('row')
    await press('Phone')
    await styleOf(buttons, 'flex-direction').toBe('column')
    await styleOf(preview.locator('article'), 'background-color').toBe('rgb(255, 255, 255)')
    await press('Dark')
    await styleOf(preview.locator('article'), 'background-color').toMatch(/^oklch/)
    await problems().toBe('')
  })

  it('follows the markup and the theme, and shows their CSS and mistakes', async () => {
    const { page, type, problems, preview } = await open()
    await type('Markup', '<p class="text-sea felx">Hello</p>')
    await type('Theme', '@theme { --color-sea: blue }')
    await styleOf(preview.locator('p'), 'color').toBe(BLUE)
    expect(await page.inputValue('#css')).toContain('.text-sea {')
    expect(await page.inputValue('#css')).not.toContain('.rounded-3xl')
    await problems().toBe('`felx` has no CSS. Did you mean `flex`?')
    await type('Theme', '\n.a {')
    await problems().toContain('Theme error on line 2: Unclosed block.')
  })

  it('keeps whatever is typed inside the preview', async () => {
    const { page, type, preview } = await open()
    const escape = `</style></textarea></pre><img id=out src=data:, onerror="top.document.title='out'">`
    await type('Theme', `.a { content: '${escape.replaceAll("'", '`')}' } body { display: block }`)
    await type(
      'Markup',
      `${escape}<img name=body><p class="before:content-['</style><b_id=out>'] text-[red]">Hello</p>
         <a href="javascript:top.document.title='out'" target=_self>script</a>
         <a href="about:blank" target=_top>top</a> <a href="about:blank" target=_self>away</a>`,
    )
    await styleOf(preview.locator('p'), 'color').toBe(RED)
    for (const name of ['script', 'top', 'away']) await preview.getByRole('link', { name }).click()
    await type('Markup', '<p class="text-[blue]">Still here</p>')
    await styleOf(preview.getByText('Still here'), 'color').toBe(BLUE)
    await styleOf(page.locator('body'), 'display').toBe('grid')
    expect([page.url(), await page.title(), await page.locator('#out').count()]).toEqual([
      url,
      'Windlass playground',
      0,
    ])
  })

  it('converts CSS with the theme that is typed, into classes, recipes and leftovers', async () => {
    const { page, press, type } = await open()
    const textOf = (id: string) => expect.poll(() => page.locator(id).textContent(), { timeout: 10_000 })
    await type('Theme', '@theme { --color-ink: #123 }')
    await type('Convert', '.a { color: #123; padding: 15.5px }\n.a > b { content: "<img id=out>" }')
    await textOf('#converted').toBe('.a\n  p-[15.5px] text-ink\n')
    await textOf('#remarks').toContain('old.css:2:1 skipped `.a > b`')
    await page.getByRole('checkbox', { name: 'Nearest tokens' }).check()
    await press('Recipes')
    await textOf('#converted').toContain("base: 'p-4 text-ink'")
    await press('Leftover CSS')
    await textOf('#converted').toContain('content: "<img id=out>"')
    await type('Convert', '.a {')
    await textOf('#remarks').toContain('old.css:1:1 error css-syntax')
  })
})
