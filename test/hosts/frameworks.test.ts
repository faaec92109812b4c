import { join } from 'node:path'
import type { Browser } from 'playwright'
import { afterAll, beforeAll, describe, expect, it, onTestFinished } from 'vitest'
import { expectStyle, openPage, PATIENCE, readAll, runTool, startServer } from '../e2e/toolchains/tools.js'
import { launchChromium } from '../support/chromium.js'
import { writeFiles } from '../support/project.js'
import { useInstall } from './install.js'

const THEME = '@import "windlass"; @theme { --text-note: 11px }'

let browser: Browser
beforeAll(async () => {
  browser = await launchChromium()
})
afterAll(() => browser.close())

describe('Nuxt', () => {
  const install = useInstall(['nuxt@4.1.3'])
  const view = (classes: string) => ({
    'app/app.vue': `<script setup>import { cn } from 'windlass'</script>
      <template><p id="note" :class="cn('text-note', 'text-red-500', '${classes}')">a</p></template>`,
  })

  it('gives a new class its CSS in dev, and merges by the theme on both sides', async () => {
    const root = install.createApp({
      ...view('p-1'),
      '.gitignore': '.nuxt',
      'app/app.css': THEME,
      'nuxt.config.mjs': `import windlass from 'windlass/vite'
        export default { telemetry: false, devtools: false, css: ['~/app.css'], vite: { plugins: [windlass()] } }`,
    })
    const server = await startServer(install.root, root, ['nuxt', 'dev', '--host'])
    onTestFinished(server.stop)
    const html = async () => (await fetch(server.url)).text()
    await expect.poll(html, { ...PATIENCE, timeout: 240_000 }).toContain('text-note text-red-500 p-1')
    const { page } = await openPage(browser, server.url)
    await expectStyle(page, '#note', 'font-size', '11px')
    // Vue keeps the server's classes if the edit comes before it has hydrated.
    await page.waitForFunction('window.useNuxtApp?.().isHydrating === false', undefined, { timeout: 120_000 })

    writeFiles(root, view('p-11'))
    await expectStyle(page, '#note', 'padding-top', '44px')
    await page.reload()
    await expectStyle(page, '#note', 'padding-top', '44px')
    expect(await page.getAttribute('#note', 'class')).toBe('text-note text-red-500 p-11')
  })
})

describe('Storybook without addons', () => {
  const install = useInstall(['storybook', '@storybook/react-vite', 'vite', 'react', 'react-dom'])

  it('shows a variant matrix in dev', async () => {
    const root = install.createApp({
      'package.json': '{ "type": "module" }',
      'src/app.css': THEME,
      '.storybook/preview.js': `import '../src/app.css'`,
      '.storybook/main.js': `import { mergeConfig } from 'vite'
        import windlass from 'windlass/vite'
        export default {
          framework: '@storybook/react-vite',
          stories: ['../src/*.stories.js'],
          core: { disableTelemetry: true, disableWhatsNewNotifications: true },
          viteFinal: (config) => mergeConfig(config, { plugins: [windlass()] }),
        }`,
      'src/note.stories.js': `import { createElement } from 'react'
        import { recipe } from 'windlass'
        import { argTypes, VariantMatrix } from 'windlass/storybook'
        const note = recipe({ base: 'text-note', variants: { tone: { red: 'text-red-500' } } })
        export default { title: 'Note', argTypes: argTypes(note) }
        export const All = { render: () => createElement(VariantMatrix, { recipe: note }) }`,
    })
    const command = ['storybook', 'dev', '--ci', '--no-version-updates', '--disable-telemetry', '--host']
    const server = await startServer(install.root, root, command)
    onTestFinished(server.stop)
    const { page } = await openPage(browser, `${server.url}/iframe.html?id=note--all`)
    await expectStyle(page, 'td .text-red-500', 'font-size', '11px')
  })
})

describe('Parcel', () => {
  // Parcel 2.16 does not start with the latest release of this parser.
  const install = useInstall(['parcel@2.16.4', '@lezer/lr@1.4.2', 'react'])

  it('finds the runtime entries, although it does not read `exports`', async () => {
    const root = install.createApp({
      '.postcssrc': '{ "plugins": { "windlass/postcss": {} } }',
      'app.css': THEME,
      'index.html': '<link rel="stylesheet" href="app.css"><script type="module" src="main.js"></script>',
      'main.js': `import { recipe } from 'windlass'
        import colors from 'windlass/colors'
        import { styled } from 'windlass/react'
        import { bindStyles } from 'windlass/runtime'
        console.log(styled('p', recipe({ base: 'text-note' })), colors, bindStyles)`,
    })
    await runTool(install.root, root, ['parcel', 'build', 'index.html', '--dist-dir', 'out'])
    expect(readAll(join(root, 'out'), '.css')).toContain('.text-note')
  })
})
