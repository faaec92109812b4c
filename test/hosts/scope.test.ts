import type { Browser } from 'playwright'
import { afterAll, beforeAll, describe, expect, it } from 'vitest'
import { createCompiler } from '../../compiler/index.js'
import { THREE_LINES } from '../compiler/compat/support.js'
import { changesInShadowRoot, changesOnSharedPage, HOSTS, markupOf, WIDGETS } from '../e2e/scope/pages.js'
import { launchChromium, skipBrowserTests } from '../support/chromium.js'

const PER_PAGE = 1000

/** The markup of every listed class, a page at a time. */
async function pagesOf(version: 3 | 4) {
  const compiler = await (version === 4
    ? createCompiler('@import "windlass";')
    : createCompiler(THREE_LINES, { config: { content: [] } }))
  const pieces = compiler.designSystem.classList().map(markupOf)
  expect(pieces.length).toBeGreaterThan(10_000)
  return Array.from({ length: Math.ceil(pieces.length / PER_PAGE) }, (_, page) =>
    pieces.slice(page * PER_PAGE, (page + 1) * PER_PAGE),
  )
}

describe.skipIf(skipBrowserTests)('every listed class', { timeout: 3_600_000 }, () => {
  let browser: Browser
  beforeAll(async () => void (browser = await launchChromium()))
  afterAll(() => browser.close())

  it.each([4, 3] as const)('of Tailwind %i computes in a shadow root as on a plain page', async (version) => {
    for (const pieces of await pagesOf(version)) {
      const changes = await changesInShadowRoot(browser, { widget: WIDGETS[version] }, pieces, { width: 800 })
      expect.soft(changes.slice(0, 5)).toEqual([])
    }
  })

  it.each([
    [4, 'Tailwind 4'],
    [4, 'Tailwind 3'],
    [3, 'Tailwind 4'],
  ] as const)('of Tailwind %i computes beside %s as it does alone', async (version, host) => {
    for (const pieces of await pagesOf(version)) {
      const builds = { widget: WIDGETS[version], host: HOSTS[host] }
      expect
        .soft((await changesOnSharedPage(browser, builds, pieces, { width: 800 })).slice(0, 5))
        .toEqual([])
    }
  })
})
