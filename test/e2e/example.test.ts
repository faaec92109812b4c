import { join } from 'node:path'
import type { Browser } from 'playwright'
import { preview, type PreviewServer } from 'vite'
import { afterAll, beforeAll, describe, it, onTestFinished } from 'vitest'
import { launchChromium, skipBrowserTests } from '../support/chromium.js'
import { run } from '../support/package.js'
import { createFolder, removeFolder, repositoryRoot } from '../support/project.js'
import { styleOf } from './computed-style.js'

const PHONE = 390
const DESKTOP = 1280

describe.skipIf(skipBrowserTests)('the built example', () => {
  let outDir: string
  let server: PreviewServer
  let browser: Browser

  beforeAll(async () => {
    outDir = createFolder()
    const root = join(repositoryRoot, 'examples/react-vite')
    const vite = join(repositoryRoot, 'node_modules/vite/bin/vite.js')
    await run(root, process.execPath, [vite, 'build', '--outDir', outDir])
    server = await preview({
      root,
      configFile: false,
      build: { outDir },
      preview: { host: '127.0.0.1', port: 0 },
    })
    browser = await launchChromium()
  })

  afterAll(async () => {
    await browser?.close()
    await server?.close()
    removeFolder(outDir)
  })

  async function open(width: number) {
    const page = await browser.newPage({ viewport: { width, height: 900 }, colorScheme: 'light' })
    onTestFinished(() => page.close())
    await page.goto(server.resolvedUrls!.local[0])
    return { page, button: (name: string) => page.getByRole('button', { name }) }
  }

  it('styles each variant of a recipe', async () => {
    const { button } = await open(DESKTOP)
    await styleOf(button('Book a trip'), 'background-color').toBe('oklch(0.5 0.13 235)')
    await styleOf(button('Book a trip'), 'border-top-width').toBe('0px')
    await styleOf(button('See the trips'), 'background-color').toBe('rgb(255, 255, 255)')
    await styleOf(button('See the trips'), 'border-top-width').toBe('1px')
  })

  it('folds the navigation and resizes a responsive button below a breakpoint', async () => {
    const { page, button } = await open(DESKTOP)
    await styleOf(page.locator('#links'), 'display').toBe('flex')
    await styleOf(button('Book a trip'), 'height').toBe('48px')
    await page.setViewportSize({ width: PHONE, height: 900 })
    await styleOf(page.locator('#links'), 'display').toBe('none')
    await styleOf(button('Book a trip'), 'height').toBe('40px')
    await button('Menu').click()
    await styleOf(page.locator('#links'), 'display').toBe('grid')
  })

  it('turns dark with the switch', async () => {
    const { page } = await open(DESKTOP)
    await styleOf(page.locator('body'), 'background-color').toBe('oklch(0.984 0.003 247.858)')
    await page.getByRole('switch').click()
    await styleOf(page.locator('body'), 'background-color').toBe('oklch(0.129 0.042 264.695)')
  })

  it.each([PHONE, DESKTOP])("lets the caller's override win at %i px", async (width) => {
    const { button } = await open(width)
    await styleOf(button('Give a voucher'), 'padding-left').toBe('32px')
    await styleOf(button('Give a voucher'), 'background-color').toBe('oklch(0.879 0.169 91.605)')
  })

  it('has CSS for a class that is computed from a typed prop', async () => {
    const { page } = await open(DESKTOP)
    await styleOf(page.getByText('6 hours'), 'background-color').toBe('oklch(0.953 0.051 180.801)')
  })

  it('merges by the theme, so that a custom size and a custom colour both stay', async () => {
    const { page } = await open(DESKTOP)
    await styleOf(page.getByText('This season'), 'font-size').toBe('12px')
    await styleOf(page.getByText('This season'), 'color').toBe('oklch(0.5 0.13 235)')
  })
})
