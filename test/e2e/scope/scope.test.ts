import type { Browser } from 'playwright'
import { afterAll, beforeAll, describe, expect, it } from 'vitest'
import { launchChromium, skipBrowserTests } from '../../support/chromium.js'
import { changesInShadowRoot, changesOnSharedPage, HOSTS, SAMPLER, type Situation, WIDGETS } from './pages.js'

// test/hosts/scope.test.ts does the same over the whole class list.
describe.skipIf(skipBrowserTests)('a scoped build', () => {
  let browser: Browser
  beforeAll(async () => void (browser = await launchChromium()))
  afterAll(() => browser.close())

  it.each<[4 | 3, keyof typeof HOSTS | undefined, Situation]>([
    [4, undefined, { width: 500 }],
    [4, 'Tailwind 3', { width: 800, dark: 'root' }],
    [4, 'Tailwind 4', { width: 1100, dark: 'html' }],
    [3, 'Tailwind 4', { width: 800, dark: 'root' }],
  ])(
    'of Tailwind %i classes, in a shadow root beside %s, looks as on a plain page: %j',
    async (version, host, situation) => {
      const builds = { widget: WIDGETS[version], host: host && HOSTS[host] }
      expect((await changesInShadowRoot(browser, builds, SAMPLER, situation)).slice(0, 20)).toEqual([])
    },
  )

  it.each<[4 | 3, keyof typeof HOSTS, Situation]>([
    [4, 'Tailwind 4', { width: 500 }],
    [4, 'Tailwind 3', { width: 500, dark: 'root' }],
    [4, 'Tailwind 3 with important: "#app"', { width: 800 }],
    [4, 'Windlass', { width: 1100, dark: 'html' }],
    [4, 'a scoped Windlass', { width: 800 }],
    [3, 'Tailwind 4', { width: 500, dark: 'html' }],
    [3, 'Tailwind 3', { width: 800, dark: 'root' }],
  ])('of Tailwind %i classes and %s both look as they do alone: %j', async (version, host, situation) => {
    const builds = { widget: WIDGETS[version], host: HOSTS[host] }
    // What the manual says a page still reaches: an `!important` class of its own, and an attribute's property.
    const isReached = (piece: string) =>
      version === 3 && host === 'Tailwind 4' && /top-4!|cellpadding/.test(piece)
    const pieces = SAMPLER.filter((piece) => !isReached(piece))
    expect((await changesOnSharedPage(browser, builds, pieces, situation)).slice(0, 20)).toEqual([])
  })
})
