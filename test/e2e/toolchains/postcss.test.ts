import { mkdtempSync, readFileSync } from 'node:fs'
import { join } from 'node:path'
import { afterAll, beforeAll, expect, it, onTestFinished } from 'vitest'
import { installPackedPackage } from '../../support/package.js'
import { type Files, removeFolder, writeFiles } from '../../support/project.js'
import { PATIENCE, runTool, startTool } from './tools.js'

const COMMAND = ['postcss', 'css/app.css', '-o', 'out.css']

let install: string

beforeAll(async () => {
  install = await installPackedPackage({}, ['postcss-cli', 'postcss-import'])
})
afterAll(() => removeFolder(install))

function createSite(config: Files) {
  const root = mkdtempSync(join(install, 'case-'))
  writeFiles(root, {
    ...config,
    'css/app.css': '@import "tailwindcss";\n@import "./parts/theme.css";',
    'css/parts/theme.css': '@theme { --color-ink: #123 }\n@source "../../ignored";',
    '.gitignore': 'ignored',
    'ignored/page.html': '<p class="z-1">',
    'views/page.html': '<p class="text-ink">',
  })
  const output = async () => readFileSync(join(root, 'out.css'), 'utf8')
  return { root, output }
}

const cjs = (plugins: string) => ({ 'postcss.config.cjs': `module.exports = { plugins: ${plugins} }` })

it.each<[string, Files]>([
  ['named in a config', cjs(`{ 'windlass/postcss': {} }`)],
  [
    'imported',
    { 'postcss.config.mjs': `import w from 'windlass/postcss'\nexport default { plugins: [w()] }` },
  ],
  ['required, after postcss-import', cjs(`[require('postcss-import'), require('windlass/postcss')]`)],
  ['required, before postcss-import', cjs(`[require('windlass/postcss')({}), require('postcss-import')]`)],
])('builds with postcss-cli when %s', async (_, config) => {
  const { root, output } = createSite(config)
  expect(await runTool(install, root, COMMAND)).not.toMatch(/warn|⚠/i)
  for (const part of ['--color-ink: #123', '.text-ink', '.z-1', 'box-sizing'])
    expect(await output()).toContain(part)
})

it('tells postcss --watch of sources, new folders and imports, and survives a mistake', async () => {
  const { root, output } = createSite(cjs(`{ 'windlass/postcss': {} }`))
  const watcher = startTool(install, root, [...COMMAND, '--watch', '--verbose'])
  onTestFinished(watcher.stop)
  // The watcher does not say when it is ready for a path, so a save is repeated until it shows.
  const saving = (files: Files, read: () => unknown = output) =>
    expect.poll(() => (writeFiles(root, files), read()), { ...PATIENCE, interval: 500 })
  await expect.poll(watcher.output, PATIENCE).toContain('Waiting')

  await saving({ 'views/page.html': '<p class="text-ink z-2">' }).toContain('.z-2')
  await saving({ 'views/new/page.vue': '<p class="z-3">' }).toContain('.z-3')
  await saving({ 'css/parts/theme.css': 'a {' }, watcher.output).toContain('theme.css:1:1')
  await saving({ 'css/parts/theme.css': '@theme { --color-ink: #456 }' }).toContain('#456')
})
