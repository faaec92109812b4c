import { mkdirSync, rmSync, symlinkSync } from 'node:fs'
import { join } from 'node:path'
import { expect, test } from 'vitest'
import { createExtractor } from '../../../compiler/extract/index.js'
import { build, check } from '../../../compiler/index.js'
import { createProject, writeFiles } from '../../support/project.js'
import { designSystem, isValid } from './support.js'

const ONLY_APP = '@import "windlass" source(none); @source "./app";'
const FILES = {
  'tsconfig.json': '{ "compilerOptions": { "paths": { "@/*": ["./*"] } } }',
  'app/dot.tsx': `import { fill } from '../lib/fill'; import { Card } from '@/ui'; import type { Row } from '../server/rows'
    export const Dot = ({ hue }: { hue: 'lime' | 'pink' }) => <Card><i className={fill(hue)} /></Card>`,
  'lib/fill.ts': 'export const fill = (hue: string) => `bg-${hue}-500 p-1`',
  'ui/index.ts': "export * from './card.js'",
  'ui/card.tsx':
    "import sizes from './sizes.json'; export const Card = () => <b className={`p-2 ${sizes.big}`} />",
  'ui/sizes.json': '{ "big": "p-3" }',
  'ui/unused.tsx': '<b className="p-4" />',
  'server/rows.ts': "export type Row = 'p-5'",
}

async function classesOf(cwd: string, css: string) {
  const result = await build({ cwd, css, cache: false })
  expect(result.diagnostics).toEqual([])
  return result.css.match(/(?<=^ {2}\.)[\w-]+/gm)
}

test('what a source imports counts, though it lies outside the sources', async () => {
  expect(await classesOf(createProject(FILES), ONLY_APP)).toEqual([
    'bg-lime-500',
    'bg-pink-500',
    'p-1',
    'p-2',
    'p-3',
  ])
})

test('@source not leaves an imported file out, and what only it imports', async () => {
  const css = `${ONLY_APP} @source not "./lib"; @source not "./ui/card.tsx";`
  expect(await classesOf(createProject(FILES), css)).toBeNull()
})

test("the app's own build does not count, though its server imports it", async () => {
  const cwd = createProject({
    'app/server.ts': "import('../dist/server/entry.js')",
    'dist/server/entry.js': "'p-1'",
  })
  expect(await classesOf(cwd, ONLY_APP)).toBeNull()
})

test('a linked package counts, and an installed one does not', async () => {
  const cwd = createProject({
    'app/a.ts': "import 'linked'; import 'installed'",
    'packages/linked/package.json': '{ "exports": "./main.ts" }',
    'packages/linked/main.ts': "export default 'p-1'",
    'node_modules/installed/index.js': "export default 'p-2'",
  })
  symlinkSync(join(cwd, 'packages/linked'), join(cwd, 'node_modules/linked'), 'junction')
  expect(await classesOf(cwd, ONLY_APP)).toEqual(['p-1'])
})

test('a watcher and a warm build follow imports as they come and go', async () => {
  const root = createProject({ 'app/a.ts': '', 'lib/b.ts': "'p-1'" })
  mkdirSync(join(root, 'node_modules'))
  const options = { root, sources: [{ base: join(root, 'app'), pattern: '**/*', negated: false }] }
  const watcher = createExtractor(options)
  const steps: [string, string | undefined, string[]][] = [
    ['app/a.ts', "import '../lib/b'; import '../lib/c'", ['p-1']],
    ['lib/b.ts', "'p-2'", ['p-2']],
    ['lib/c.ts', "'p-3'", ['p-2', 'p-3']],
    ['lib/b.ts', undefined, ['p-3']],
    ['app/a.ts', '', []],
  ]
  await watcher.extract(undefined, designSystem)
  for (const [path, text, expected] of steps) {
    if (text === undefined) rmSync(join(root, path))
    else writeFiles(root, { [path]: text })
    const warm = createExtractor({ ...options, cacheDirectory: join(root, 'node_modules/.cache') })
    for (const extraction of [
      await watcher.extract([path], designSystem),
      await warm.extract(undefined, designSystem),
    ])
      expect(extraction.classes.filter(isValid).sort(), `${path}: ${text}`).toEqual(expected)
  }
})

test('a fault in a file that is only imported does not fail a check', async () => {
  const cwd = createProject({ 'app/a.ts': "import '../lib/b'", 'lib/b.tsx': '<i className="bg-red-550" />' })
  const { diagnostics } = await check({ cwd, css: ONLY_APP })
  expect(diagnostics).toMatchObject([{ code: 'unknown-class', severity: 'warning' }])
})
