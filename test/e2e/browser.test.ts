import { readFileSync } from 'node:fs'
import { join } from 'node:path'
import type { Browser, Page } from 'playwright'
import { afterAll, beforeAll, describe, expect, it, onTestFinished } from 'vitest'
import { launchChromium, skipBrowserTests } from '../support/chromium.js'
import { repositoryRoot } from '../support/project.js'
import { BLUE, RED, styleOf } from './computed-style.js'

describe.skipIf(skipBrowserTests)('windlass/browser', () => {
  let browser: Browser
  beforeAll(async () => {
    browser = await launchChromium()
  })
  afterAll(() => browser.close())

  /** Every request is answered from `files`. The page names no encoding, as a quick prototype would not. */
  async function open(html: string, files: Record<string, string> = {}) {
    const page = await browser.newPage({ viewport: { width: 1440, height: 800 } })
    onTestFinished(() => page.close())
    const errors: string[] = []
    page.on('console', (message) => errors.push(message.text()))
    page.on('pageerror', (error) => errors.push(error.message))
    const served: Record<string, string> = {
      '/index.html': `<!doctype html><script src="windlass.js"></script>${html}`,
      '/windlass.js': readFileSync(join(repositoryRoot, 'dist/browser.js'), 'utf8'),
      ...files,
    }
    await page.route('**/*', (route) => {
      const { pathname } = new URL(route.request().url())
      const contentType = `text/${pathname.split('.').at(-1)!.replace('js', 'javascript')}`
      return route.fulfill({ status: pathname in served ? 200 : 404, body: served[pathname], contentType })
    })
    await page.goto('http://localhost/index.html')
    return { page, errors, p: page.locator('p') }
  }

  const block = (css: string) => `<style type="text/tailwindcss">${css}</style>`
  const editBlock = (page: Page, css: string) =>
    page.locator('style[type]').evaluate((style, text) => void (style.textContent = text), css)

  it('styles a page that has nothing but the script tag', async () => {
    const { p, errors } = await open('<p class="p-4 md:p-8 max-md:p-1" style="width: var(--container-sm)">')
    await styleOf(p, 'padding-top').toBe('32px')
    await styleOf(p, 'margin-top').toBe('0px')
    await styleOf(p, 'width').toBe('384px')
    expect(errors).toEqual([])
  })

  it('styles new elements and changed classes before the next paint', async () => {
    const { page } = await open('<p>')
    const seen = await page.evaluate(async () => {
      document.querySelector('p')!.className = 'mt-3'
      document.body.insertAdjacentHTML('beforeend', '<div><svg class="mt-5"></svg></div>')
      await Promise.resolve()
      return [...document.querySelectorAll('p, svg')].map((node) => getComputedStyle(node).marginTop)
    })
    expect(seen).toEqual(['12px', '20px'])
  })

  it('follows its blocks, and keeps the last good one through a mistake', async () => {
    const { page, p, errors } = await open(`${block('@theme { --color-a: red }')}<p class="text-a">`)
    await styleOf(p, 'color').toBe(RED)
    await editBlock(page, '@theme { --color-a: blue }')
    await styleOf(p, 'color').toBe(BLUE)
    await editBlock(page, '\n.b { @apply felx }')
    await expect.poll(() => errors).toEqual([expect.stringMatching(/^<style 1>:2:13 error[^]*`flex`/)])
    await p.evaluate((node) => node.classList.add('p-1'))
    await styleOf(p, 'padding-top').toBe('4px')
    await styleOf(p, 'color').toBe(BLUE)
  })

  it('takes only the parts that a block imports', async () => {
    const { p } = await open(`${block('@import "tailwindcss/utilities";')}<p class="flex">`)
    await styleOf(p, 'display').toBe('flex')
    await styleOf(p, 'margin-top').toBe('16px')
  })

  it("loads the server's stylesheets, and leaves a URL import where it works", async () => {
    const { p } = await open(`${block('@import url(font.css); @import "./css/a.css";')}<p class="text-a">`, {
      '/font.css': 'p { font-size: 7px }',
      '/css/a.css': '@import "./b.css";',
      '/css/b.css': '@theme { --color-a: red }',
    })
    await styleOf(p, 'color').toBe(RED)
    await styleOf(p, 'font-size').toBe('7px')
  })

  it('comes back when a router replaces the head', async () => {
    const { page, p } = await open('<p class="flex">')
    await page.evaluate(() => document.head.replaceChildren())
    await styleOf(p, 'display').toBe('flex')
  })
})
