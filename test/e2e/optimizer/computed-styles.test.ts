import fc from 'fast-check'
import type { Browser } from 'playwright'
import { afterAll, beforeAll, describe, expect, it } from 'vitest'
import { launchChromium, skipBrowserTests } from '../../support/chromium.js'
import { read, repositoryRoot } from '../../support/project.js'
import { runs, seed } from '../../support/random.js'
import { changesByMinifying, markupForAll, withStatesAsClasses } from './compare.js'
import { PRELUDE, rulesForClass } from './rules.js'

describe.skipIf(skipBrowserTests)('minifying changes no computed style', () => {
  let browser: Browser
  beforeAll(async () => void (browser = await launchChromium()))
  afterAll(() => browser.close())

  it('of generated rules with shorthands, resets and prefixed twins', async () => {
    const rules = fc
      .sample(rulesForClass, { seed, numRuns: runs(600) })
      .map((write, index) => write(`r${index}`))
    const markup = rules.map(
      (css, index) =>
        `<section style="contain: strict; height: 99px"><p class="on r${index}" title='${css}'>a</p></section>`,
    )
    const result = await changesByMinifying(browser, PRELUDE + rules.join('\n'), () => markup.join(''))
    expect(result.changes.slice(0, 20)).toEqual([])
    expect(result.diagnostics).toEqual([])
  })

  it.each(['bootstrap/dist/css/bootstrap.css', 'bulma/css/bulma.css', 'daisyui/daisyui.css'])(
    'of %s',
    async (path) => {
      const css = withStatesAsClasses(read(repositoryRoot, `node_modules/${path}`))
      const { changes } = await changesByMinifying(browser, css, (built) => markupForAll(built, runs(150)))
      expect(changes.slice(0, 20)).toEqual([])
    },
  )
})
