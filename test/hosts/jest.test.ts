import { describe, expect, it, onTestFinished } from 'vitest'
import { PATIENCE, runTool, startTool } from '../e2e/toolchains/tools.js'
import { writeFiles } from '../support/project.js'
import { useInstall } from './install.js'

const THEME = {
  'src/app.css': '@import "windlass"; @theme { --text-note: 11px; --breakpoint-tablet: 50rem }',
}

const BODY = `test('follows the theme', () => {
  expect(cn('text-note', 'text-red-500')).toBe('text-note text-red-500')
  expect(cx('p-1', 'p-2')).toBe('p-1 p-2')
  const Note = styled('p', recipe({ base: 'text-note p-1' }))
  expect(renderToString(createElement(Note, { className: 'text-red-500 p-2' })))
    .toBe('<p class="text-note text-red-500 p-2"></p>')
})`
const IMPORTS = `import { createElement } from 'react'
import { renderToString } from 'react-dom/server'
import { cn, cx, recipe } from 'windlass'
import { styled } from 'windlass/react'
`
const REQUIRES = IMPORTS.replace(/import (.*) from (.*)/g, 'const $1 = require($2)')
const CONFIG = { 'jest.config.js': `module.exports = require('windlass/jest').withWindlass({})` }

describe.each(['29.7.0', '30.5.2'])('Jest %s', (version) => {
  const install = useInstall([
    `jest@${version}`,
    `jest-environment-jsdom@${version}`,
    'react',
    'react-dom',
    'next',
  ])
  const jest = (root: string, args: string[] = [], env = {}) =>
    runTool(install.root, root, ['jest', ...args], env)

  it.each(['node', 'jsdom'])('loads every runtime entry with no set-up, in %s', async (environment) => {
    const root = install.createApp({
      'a.test.js': `test('loads', () => {
        expect(require('windlass').cn('p-1', 'p-2')).toBe('p-2')
        expect(require('windlass/colors').red[500]).toMatch(/oklch/)
        for (const entry of ['react', 'runtime', 'storybook', 'defaultTheme']) require('windlass/' + entry)
      })`,
    })
    expect(await jest(root, ['--env', environment])).toContain('1 passed')
  })

  it('follows the theme', async () => {
    expect(await jest(install.createApp({ ...THEME, ...CONFIG, 'a.test.js': REQUIRES + BODY }))).toContain(
      '1 passed',
    )
  })

  it('follows it in ES modules', async () => {
    const root = install.createApp({
      ...THEME,
      'package.json': '{ "type": "module" }',
      'jest.config.js': `import { withWindlass } from 'windlass/jest'\nexport default withWindlass({ transform: {} })`,
      'a.test.js': IMPORTS + BODY,
    })
    expect(await jest(root, [], { NODE_OPTIONS: '--experimental-vm-modules' })).toContain('1 passed')
  })

  it('follows it around next/jest', async () => {
    const root = install.createApp({
      ...THEME,
      'app/page.js': '',
      'next.config.js': `module.exports = require('windlass/next').withWindlass({})`,
      'jest.config.js': `module.exports = require('windlass/jest').withWindlass(require('next/jest')({ dir: './' })({}))`,
      'a.test.js': IMPORTS + BODY,
    })
    expect(await jest(root)).toContain('1 passed')
  })

  it('follows an edit of the theme in watch mode', async () => {
    const root = install.createApp({
      'src/app.css': '@import "windlass";',
      ...CONFIG,
      'a.test.js': REQUIRES + BODY,
    })
    const watcher = startTool(install.root, root, ['jest', '--watchAll', '--no-watchman'])
    onTestFinished(watcher.stop)
    await expect.poll(watcher.output, PATIENCE).toContain('1 failed')
    writeFiles(root, THEME)
    const rerun = () => (writeFiles(root, { 'a.test.js': REQUIRES + BODY }), watcher.output())
    await expect.poll(rerun, { ...PATIENCE, interval: 4000 }).toContain('1 passed')
  })

  it('shows a mistake in the stylesheet with its place', async () => {
    const root = install.createApp({ ...CONFIG, 'app.css': '@import "windlass";\na { @apply flx }' })
    await expect(jest(root)).rejects.toThrow(/app\.css:2:12/)
  })
})
