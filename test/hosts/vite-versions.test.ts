import { join } from 'node:path'
import { describe, expect, it, onTestFinished } from 'vitest'
import { expectStyle, openPage, readAll, runTool, startServer } from '../e2e/toolchains/tools.js'
import { launchChromium } from '../support/chromium.js'
import { run } from '../support/package.js'
import { writeFiles } from '../support/project.js'
import { useInstall } from './install.js'

const theme = (size: string) => ({ 'app.css': `@import "windlass"; @theme { --text-note: ${size} }` })
const classes = (step: number) => ({
  'classes.js': `import { cn } from 'windlass'
    const pad = (step) => \`p-\${step}\`
    export const classes = cn('text-lg text-note text-red-500', pad(${step}))`,
})

const APP = {
  ...theme('11px'),
  ...classes(3),
  'package.json': '{ "type": "module" }',
  '.gitignore': 'dist',
  'index.html': '<p id="note">a</p><script type="module" src="/main.js"></script>',
  'main.js': `import './app.css'\nimport { classes } from './classes.js'\nnote.className = classes`,
  'server.js': `import { classes } from './classes.js'\nconsole.log(classes)`,
  'vite.config.js': `import windlass from 'windlass/vite'\nexport default { plugins: [windlass()] }`,
}

// `npm test` covers the latest.
describe.each(['5.2.14', '6.4.1', '7.1.12'])('Vite %s', (version) => {
  const install = useInstall([`vite@${version}`])

  it('builds for the browser and for a server', async () => {
    const root = install.createApp(APP)
    await runTool(install.root, root, ['vite', 'build'])
    expect(readAll(join(root, 'dist'), '.css')).toMatch(/\.p-3\{.*\.text-note\{/s)
    await runTool(install.root, root, ['vite', 'build', '--ssr', 'server.js'])
    expect((await run(root, 'node', ['dist/server.js'])).stdout).toBe('text-note text-red-500 p-3\n')
  })

  it('follows edits of a class and of the theme in dev', async () => {
    const root = install.createApp(APP)
    const server = await startServer(install.root, root, ['vite', '--host'])
    onTestFinished(server.stop)
    const browser = await launchChromium()
    onTestFinished(() => browser.close())
    const { page } = await openPage(browser, server.url)
    await expectStyle(page, '#note', 'font-size', '11px')
    writeFiles(root, classes(11))
    await expectStyle(page, '#note', 'padding-top', '44px')
    writeFiles(root, theme('13px'))
    await expectStyle(page, '#note', 'font-size', '13px')
  })
})
