import { readFileSync } from 'node:fs'
import { join } from 'node:path'
import type { Browser } from 'playwright'
import { afterAll, beforeAll, describe, it, onTestFinished } from 'vitest'
import { createCompiler } from '../../../compiler/index.js'
import { launchChromium, skipBrowserTests } from '../../support/chromium.js'
import { createProject, repositoryRoot } from '../../support/project.js'
import { styleOf } from '../computed-style.js'

const guide = readFileSync(join(repositoryRoot, 'docs/gradual-migration.md'), 'utf8')
const [SIDE_BY_SIDE = '', EXCLUSION = '', TOKENS = ''] = Array.from(
  guide.matchAll(/```css\n([^`]*)```/g),
  ([, css]) => css,
)

const OLD = `* { margin: 0 } .pinned { margin-top: 1px !important } .container { padding: 2px }
  .toolbar .btn { padding: 3px } h1 { color: var(--color-brand) }`
const MARKUP = `<h1>Title</h1> <p id=plain class="mt-4"></p> <p id=pinned class="pinned mt-4!"></p>
  <div class="container toolbar"><b class="btn p-4"></b></div>`

describe.skipIf(skipBrowserTests)('the guide to gradual migration', () => {
  let browser: Browser
  beforeAll(async () => {
    browser = await launchChromium()
  })
  afterAll(() => browser.close())

  async function open(stylesheet: string, linked = '') {
    const compiler = await createCompiler(stylesheet, { base: createProject({ 'old.css': OLD }) })
    const page = await browser.newPage({ viewport: { width: 1100, height: 600 } })
    onTestFinished(() => page.close())
    await page.setContent(
      `<style>${compiler.build(['mt-4', 'mt-4!', 'p-4', 'container'])} ${linked}</style>${MARKUP}`,
    )
    return (selector: string, property: string) => styleOf(page.locator(selector), property)
  }

  it('lets classes beat old rules, except important ones, and leaves the rest of the page alone', async () => {
    const style = await open(SIDE_BY_SIDE + EXCLUSION + TOKENS)
    await style('#plain', 'margin-top').toBe('16px')
    await style('.btn', 'padding').toBe('16px')
    await style('#pinned', 'margin-top').toBe('1px')
    await style('h1', 'font-size').toBe('32px')
    await style('h1', 'color').toBe('rgb(13, 110, 253)')
    await style('.container', 'max-width').toBe('none')
  })

  it('is right about what goes wrong without it', async () => {
    const style = await open('@import "windlass";', OLD)
    await style('#plain', 'margin-top').toBe('0px')
    await style('.btn', 'padding').toBe('3px')
    await style('h1', 'font-size').toBe('16px')
    await style('.container', 'max-width').toBe('1024px')
  })
})
