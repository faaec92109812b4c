import type { Browser } from 'playwright'
import { afterAll, beforeAll, describe, expect, it } from 'vitest'
import { createCompiler } from '../../../compiler/index.js'
import { launchChromium, skipBrowserTests } from '../../support/chromium.js'
import { normalizedRules } from '../../support/normalize.js'
import { buildWithTailwind } from '../../support/oracle.js'
import { repositoryRoot } from '../../support/project.js'

const words = (text: string) => text.trim().split(/\s+/)

// The elements of the HTML standard, then the obsolete ones that browsers still style.
const ELEMENTS = words(`
  a abbr address area article aside audio b base bdi bdo blockquote br button canvas caption cite code col
  colgroup data datalist dd del details dfn dialog div dl dt em embed fieldset figcaption figure footer form
  h1 h2 h3 h4 h5 h6 header hgroup hr i iframe img input ins kbd label legend li link main map mark menu meta
  meter nav noscript object ol optgroup option output p picture pre progress q rp rt ruby s samp script search
  section select selectedcontent slot small source span strong style sub summary sup table tbody td template
  textarea tfoot th thead time title tr track u ul var video wbr
  acronym big center dir font listing marquee nobr plaintext strike tt xmp`)

const INPUT_TYPES = words(`button checkbox color date datetime-local email file hidden image month number
  password radio range reset search submit tel text time url week`)

/** Elements whose style depends on their attributes or their parents. */
const IN_CONTEXT = `
  ${INPUT_TYPES.map((type) => `<input type="${type}" placeholder="a"><input type="${type}" disabled>`).join('')}
  <input type="datetime-local" step="0.001"><input required><textarea placeholder="a"></textarea>
  ${['', 'multiple', 'size="3"'].map((kind) => `<select ${kind}><optgroup label="a"><option>a</select>`).join('')}
  <a href="#">a</a><abbr title="a">a</abbr><p hidden>a</p><p hidden="until-found">a</p><p popover>a</p>
  <table><caption>a<colgroup><col><thead><tr><th>a<tbody><tr><td>a</table><ol><li><ul><li>a</ul></ol>
  <details open><summary>a</summary>a</details><fieldset><legend>a</legend></fieldset><dialog open>a</dialog>
  <h1><b><strong><code>a</code></strong></b></h1><audio controls></audio><img width="9" height="9">
  <svg><circle r="1"/></svg><math><mi>a</mi></math>`

const PSEUDO_ELEMENTS = words('::before ::after ::backdrop ::marker ::placeholder ::file-selector-button')

/** Every computed value by element, including the parts inside inputs, which only the protocol can reach. */
async function computedStyles(browser: Browser, css: string) {
  const page = await browser.newPage()
  await page.setContent(`<!doctype html><style>${css}</style><body style="color: teal">${IN_CONTEXT}`)
  const styles = await page.evaluate(
    ({ tags, pseudoElements }) => {
      for (const tag of tags) document.body.appendChild(document.createElement(tag))
      const found: Record<string, string> = {}
      for (const [index, element] of [...document.querySelectorAll('*')].entries()) {
        for (const pseudo of ['', ...pseudoElements]) {
          const style = getComputedStyle(element, pseudo)
          const values = Array.from(style, (property) => `${property}: ${style.getPropertyValue(property)}`)
          found[`${index} ${element.localName}${pseudo}`] = values
            .map((line) => line.replace(/\s+/g, ' '))
            .join('\n')
        }
      }
      return found
    },
    { tags: ELEMENTS, pseudoElements: PSEUDO_ELEMENTS },
  )

  if (browser.browserType().name() !== 'chromium') return page.close().then(() => styles)
  const session = await page.context().newCDPSession(page)
  const { root } = await session.send('DOM.getDocument', { depth: -1, pierce: true })
  await session.send('CSS.enable')
  const nodes = [root]
  for (const [index, node] of nodes.entries()) {
    nodes.push(...(node.children ?? []), ...(node.localName === 'input' ? (node.shadowRoots ?? []) : []))
    const part = node.attributes?.find((text) => text.startsWith('-webkit-'))
    if (!part) continue
    const { computedStyle } = await session.send('CSS.getComputedStyleForNode', { nodeId: node.nodeId })
    styles[`${index} ::${part}`] = computedStyle
      .map(({ name, value }) => `${name}: ${value.replace(/\s+/g, ' ')}`)
      .sort()
      .join('\n')
  }
  await page.close()
  return styles
}

const build = async (css: string) => (await createCompiler(css, { base: repositoryRoot })).build([])

const STYLESHEETS = {
  'the default theme': '@import "tailwindcss";',
  'no theme': '@import "tailwindcss/preflight";',
  'fonts of its own': `@import "tailwindcss"; @theme {
    --font-sans: Inter; --font-sans--font-feature-settings: "cv11"; --font-sans--font-variation-settings: "opsz" 32;
    --font-mono: Hack; --font-mono--font-feature-settings: "zero"; --font-mono--font-variation-settings: "wdth" 90;
  }`,
}

describe('Preflight', () => {
  // This covers what Chromium cannot show: the rules for Safari and Firefox.
  it.each(Object.entries(STYLESHEETS))(
    'gives each selector the same declarations under %s',
    async (_, css) => {
      const pairs = (output: string) =>
        new Set(
          normalizedRules(output).flatMap((rule) => {
            const [head, body = ''] = rule.replace(/ }$/, '').split(' { ')
            return body.split('; ').map((declaration) => `${head} ${declaration}`)
          }),
        )
      expect(pairs(await build(css))).toEqual(pairs(await buildWithTailwind(css, [])))
    },
  )

  describe.skipIf(skipBrowserTests)('in Chromium', () => {
    let browser: Browser
    beforeAll(async () => {
      browser = await launchChromium()
    }, 60_000)
    afterAll(() => browser.close())

    it('gives every element, input type and pseudo-element the computed styles of Tailwind', async () => {
      const css = STYLESHEETS['the default theme']
      const ours = await computedStyles(browser, await build(css))
      const theirs = await computedStyles(browser, await buildWithTailwind(css, []))

      expect(Object.keys(ours)).toEqual(Object.keys(theirs))
      if (browser.browserType().name() === 'chromium')
        expect(Object.keys(ours).join()).toContain('::-webkit-datetime-edit-millisecond-field')
      expect(ours['0 html']).toContain('tab-size: 4')
      for (const [element, style] of Object.entries(ours)) expect(style, element).toBe(theirs[element])
    })
  })
})
