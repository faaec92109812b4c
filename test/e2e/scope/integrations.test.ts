import { svelte } from '@sveltejs/vite-plugin-svelte'
import vue from '@vitejs/plugin-vue'
import { readdirSync, symlinkSync } from 'node:fs'
import { join } from 'node:path'
import postcss from 'postcss'
import { build } from 'vite'
import { describe, expect, it, onTestFinished } from 'vitest'
import windlassPostcss from '../../../compiler/integrations/postcss/index.js'
import windlassVite from '../../../compiler/integrations/vite/index.js'
import { launchChromium, skipBrowserTests } from '../../support/chromium.js'
import { runCli } from '../../support/cli.js'
import { createProject, read, repositoryRoot } from '../../support/project.js'

const FILES = { 'app.css': '@import "windlass";', 'a.html': '<p class="flex">' }

it('--scope confines the build, and a mistake in it is one of usage', () => {
  const root = createProject(FILES)
  expect(runCli(root, ['-i', 'app.css', '--scope', '.a']).stdout).toContain('.flex:where(.a, .a *)')
  expect(runCli(root, ['-i', 'app.css', '--scope', '.a {'])).toMatchObject({
    status: 2,
    stderr: expect.stringContaining('takes a selector'),
  })
})

it('the PostCSS plugin confines plain CSS too, unless the scope is a shadow root', async () => {
  const base = createProject(FILES)
  const run = (scope: string, css: string) =>
    postcss([windlassPostcss({ base, scope })]).process(css, { from: join(base, 'app.css') })
  const main = await run('.a', FILES['app.css'])
  expect(main.css).toContain('.flex:where(.a, .a *)')
  expect(main.warnings()).toEqual([])
  expect((await run('.a', 'p { top: 0 }')).css).toContain('p:where(.a, .a *)')
  expect((await run(':host', 'html { top: 0 }')).css).toBe('html { top: 0 }')
})

describe.skipIf(skipBrowserTests)('a widget built with Vite', () => {
  it('keeps the styles of its plain CSS, CSS modules and components, and leaves the page alone', async () => {
    const root = createProject({
      'app.css': '@import "windlass" source("./");',
      'plain.css': '.plain { padding: 2px }',
      'a.module.css': '@reference "./app.css"; .base { padding: 3px } .own { composes: base; @apply border }',
      'A.vue': '<template><p class="vue p-8" /></template><style scoped>.vue { padding: 5px }</style>',
      'A.svelte': '<p class="svelte p-8"></p><style>.svelte { padding: 6px }</style>',
      'main.js': `
        import './app.css'
        import './plain.css'
        import { mount } from 'svelte'
        import { createApp } from 'vue'
        import module from './a.module.css'
        import Svelte from './A.svelte'
        import Vue from './A.vue'
        const widget = document.querySelector('.widget')
        widget.innerHTML = '<p class="p-px"></p><p class="plain"></p><p class="' + module.own + '"></p><div></div>'
        createApp(Vue).mount(widget.lastChild)
        mount(Svelte, { target: widget })`,
    })
    symlinkSync(join(repositoryRoot, 'node_modules'), join(root, 'node_modules'), 'junction')
    await build({
      root,
      configFile: false,
      logLevel: 'silent',
      define: { 'process.env.NODE_ENV': '"production"' },
      plugins: [windlassVite({ scope: '.widget', cache: false }), vue(), svelte({ configFile: false })],
      build: { lib: { entry: 'main.js', name: 'widget', formats: ['iife'], fileName: 'widget' } },
    })
    const built = (ending: string) =>
      read(root, `dist/${readdirSync(join(root, 'dist')).find((name) => name.endsWith(ending))}`)

    const browser = await launchChromium()
    onTestFinished(() => browser.close())
    const page = await browser.newPage()
    await page.setContent(
      `<!doctype html><style>${built('.css')}</style><p class="plain p-px"></p><div class="widget"></div>`,
    )
    await page.addScriptTag({ content: built('.js') })
    const boxes = await page.$$eval('p', (all) =>
      all
        .map((one) => getComputedStyle(one))
        .map((style) => [style.margin, style.padding, style.borderWidth].join()),
    )
    expect(boxes).toEqual([
      '16px 0px,0px,0px',
      '0px,1px,0px',
      '0px,2px,0px',
      '0px,3px,1px',
      '0px,5px,0px',
      '0px,6px,0px',
    ])
  })
})
