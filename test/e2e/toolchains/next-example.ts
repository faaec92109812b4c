import { cpSync, mkdtempSync, readFileSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import type { Browser, Page } from 'playwright'
import { afterAll, beforeAll, describe, expect, it, onTestFinished } from 'vitest'
import { launchChromium, skipBrowserTests } from '../../support/chromium.js'
import { installPackedPackage } from '../../support/package.js'
import { removeFolder, repositoryRoot, writeFiles } from '../../support/project.js'
import { expectStyle, openPage, PATIENCE, runTool, startServer } from './tools.js'

const TOOLS = ['next', 'react', 'react-dom', 'typescript', '@types/react', '@types/node']
const HARBOUR = 'rgb(11, 84, 112)'

let install: string
let browser: Browser

/** Without what an earlier run of the example has made, so its types have to be written anew. */
function copyExample() {
  const root = mkdtempSync(join(install, 'case-'))
  const filter = (path: string) => !/(?:node_modules|\.next|-env\.d\.ts)$/.test(path)
  cpSync(join(repositoryRoot, 'examples/next'), root, { recursive: true, filter })
  return root
}

async function open(root: string, ...command: string[]) {
  const server = await startServer(install, root, ['next', ...command, '--hostname'])
  onTestFinished(server.stop)
  const { page, errors, log } = await openPage(browser, server.url)
  // Next.js itself loses an edit that is made while the page connects or reloads.
  const isAtRest = () => {
    const last = log.findLast(({ text }) => /^\[(?:HMR|Fast Refresh)\]/.test(text))
    return last && /connected|done/.test(last.text) && Date.now() - last.time > 1500
  }
  return { page, errors, output: server.output, rest: () => expect.poll(isAtRest, PATIENCE).toBe(true) }
}

async function expectHydrated(page: Page) {
  await expect
    .poll(() => page.click('text=2 nights').then(() => page.textContent('output')), PATIENCE)
    .toBe('€56')
}

export function describeNextExample(bundler: '--turbopack' | '--webpack') {
  describe.skipIf(skipBrowserTests)(`the Next.js example with ${bundler}`, () => {
    beforeAll(async () => {
      install = await installPackedPackage({}, TOOLS)
      browser = await launchChromium()
    })
    afterAll(async () => {
      await browser.close()
      removeFolder(install)
    })

    it('builds, type-checks and looks as its recipes say', async () => {
      const root = copyExample()
      expect(await runTool(install, root, ['next', 'build', bundler])).not.toMatch(
        /windlass.*warning|Compiled with warnings/i,
      )
      const { page, errors } = await open(root, 'start')
      await expectHydrated(page)

      for (const eyebrow of ['main > p', 'section > p']) {
        await expectStyle(page, eyebrow, 'font-size', '13px')
        await expectStyle(page, eyebrow, 'color', HARBOUR)
      }
      await expectStyle(page, '[aria-pressed=true]', 'background-color', HARBOUR)
      await expectStyle(page, 'h1 + p', 'border-top-left-radius', '4px')
      for (const [width, heading, padding] of [
        [703, '30px', '12px'],
        [704, '48px', '20px'],
      ] as const) {
        await page.setViewportSize({ width, height: 600 })
        await expectStyle(page, 'h1', 'font-size', heading)
        await expectStyle(page, 'button', 'padding-left', padding)
      }
      expect(errors).toEqual([])
    })

    it('hydrates without a mismatch in dev, and shows each edit on its first save', async () => {
      const root = copyExample()
      const replace = (name: string, from: string, to: string) =>
        writeFileSync(join(root, name), readFileSync(join(root, name), 'utf8').replace(from, to))
      writeFiles(root, { 'app/extra.css': '' })
      replace('app/globals.css', '\n', '\n@import "./extra.css";')
      const { page, errors, output, rest } = await open(root, 'dev', bundler)
      await expectHydrated(page)
      // React reports a mismatch of attributes in development only.
      expect(errors).toEqual([])

      await rest()
      replace('components/booking.tsx', 'p-6', 'p-11')
      await expectStyle(page, 'section', 'padding-top', '44px')

      await rest()
      replace('app/globals.css', '#0b5470', '#010203')
      await expectStyle(page, 'main > p', 'color', 'rgb(1, 2, 3)')

      await rest()
      await page.evaluate(() => document.body.classList.add('z-13'))
      writeFiles(root, {
        'components/new/view.tsx': 'export default (n: number) => <p className={`z-13 gap-${n}`} />',
      })
      await expectStyle(page, 'body', 'z-index', '13')
      await expect.poll(output, PATIENCE).toMatch(/view\.tsx:1:\d+ warning unbounded-class/)

      await rest()
      writeFiles(root, { 'app/extra.css': 'a { @apply flx }' })
      await page.getByText('flx').first().waitFor(PATIENCE)
      replace('components/text.ts', 'text-eyebrow font', 'text-aside font')
      writeFiles(root, { 'app/extra.css': '@theme { --text-aside: 7px }' })
      for (const eyebrow of ['main > p', 'section > p']) await expectStyle(page, eyebrow, 'font-size', '7px')
      expect(output()).not.toContain('build dependencies')
    })
  })
}
