import { spawnSync } from 'node:child_process'
import { join } from 'node:path'
import { pathToFileURL } from 'node:url'
import { ESLint } from 'eslint'
import { expect, test } from 'vitest'
import { createProject, read, repositoryRoot, writeFiles } from '../support/project.js'

const PLUGIN = join(repositoryRoot, 'dist/compiler/integrations/eslint/index.js')
const box = (classes: string) =>
  `export const Box = ({ className }) => <i className={cn('${classes}', className)} />`
const page = (classes: string) =>
  `import { Box } from './box.jsx'\nexport const a = <Box className="${classes}" />`
/** A project that still builds with Tailwind. */
const FILES = {
  'package.json': '{}',
  'app.css': '@import "tailwindcss";',
  'box.jsx': box('md:p-2'),
  'page.jsx': page('m-1'),
}

async function eslintIn(cwd: string, fix = false) {
  const { default: windlass } = await import(pathToFileURL(PLUGIN).href)
  const jsx = { files: ['**/*.jsx'], languageOptions: { parserOptions: { ecmaFeatures: { jsx: true } } } }
  const eslint = new ESLint({
    cwd,
    fix,
    overrideConfigFile: true,
    overrideConfig: [jsx, windlass.configs.recommended],
  })
  return async (classes: string) => (await eslint.lintText(page(classes), { filePath: 'page.jsx' }))[0]!
}

test('ESLint reads the unsaved text, and notices changes to other files and to the theme', async () => {
  const cwd = createProject(FILES)
  const lint = await eslintIn(cwd)
  const rules = async () => (await lint('p-0 bg-brand')).messages.map(({ ruleId }) => ruleId)
  expect(await rules()).toEqual(['windlass/losing-override', 'windlass/unknown-class'])
  writeFiles(cwd, { 'box.jsx': box('p-2') })
  expect(await rules()).toEqual(['windlass/unknown-class'])
  writeFiles(cwd, { 'app.css': '@import "tailwindcss"; @theme { --color-brand: red }' })
  expect(await rules()).toEqual([])
})

test('ESLint notices a class that a saved script starts to select', async () => {
  const cwd = createProject(FILES)
  const lint = await eslintIn(cwd)
  expect((await lint('menu-row m-1')).messages).toHaveLength(1)
  writeFiles(cwd, { 'box.jsx': `${box('p-2')}\ndocument.querySelector('.menu-row')` })
  expect((await lint('menu-row m-1')).messages).toEqual([])
})

test('ESLint applies a sure fix, and offers a guess as a suggestion', async () => {
  const lint = await eslintIn(createProject(FILES), true)
  expect(await lint('felx w-[--pane]')).toMatchObject({
    output: page('felx w-(--pane)'),
    messages: [{ line: 2, column: 34, severity: 2, suggestions: [{ fix: { text: 'flex' } }] }],
  })
})

test('oxlint reports and fixes the same', () => {
  const rules = { 'windlass/losing-override': 'error', 'windlass/invalid-value': 'error' }
  const cwd = createProject({
    ...FILES,
    'page.jsx': page('p-0 w-[--pane]'),
    '.oxlintrc.json': JSON.stringify({ jsPlugins: [PLUGIN], rules }),
  })
  const oxlint = join(repositoryRoot, 'node_modules/oxlint/bin/oxlint')
  const { stdout } = spawnSync(process.execPath, [oxlint, '--fix', '--format', 'json'], {
    cwd,
    encoding: 'utf8',
  })
  expect(JSON.parse(stdout).diagnostics).toMatchObject([{ code: 'windlass(losing-override)' }])
  expect(read(cwd, 'page.jsx')).toBe(page('p-0 w-(--pane)'))
})
