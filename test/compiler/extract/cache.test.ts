import { mkdirSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import fc from 'fast-check'
import { expect, test } from 'vitest'
import { createCompiler } from '../../../compiler/index.js'
import { createExtractor, type Progress } from '../../../compiler/extract/index.js'
import { createProject, writeFiles } from '../../support/project.js'
import { runs, seed } from '../../support/random.js'
import { extractorFor } from './support.js'

const USES_TOKEN = "import { n } from './tokens'; export const c = `p-${n}`"

function cachedProject(files: Record<string, string>) {
  const root = createProject(files)
  const cacheDirectory = join(root, 'node_modules/.cache')
  /** A new process, which has only the disk to go by. */
  async function rebuild() {
    let evaluated = 0
    const onProgress = ({ phase }: Progress) => void (evaluated += phase === 'evaluate' ? 1 : 0)
    return { ...(await extractorFor(root, { cacheDirectory, onProgress })()), evaluated }
  }
  return { root, cacheDirectory, rebuild }
}

test('a warm build evaluates only what an edit touches', async () => {
  const { root, rebuild } = cachedProject({
    'a.ts': USES_TOKEN,
    'tokens.ts': 'export const n = 1',
    'b.ts': '`m-${2}`',
  })
  expect(await rebuild()).toMatchObject({ classes: ['m-2', 'p-1'], evaluated: 2 })
  expect(await rebuild()).toMatchObject({ classes: ['m-2', 'p-1'], evaluated: 0 })
  writeFiles(root, { 'tokens.ts': 'export const n = 3' })
  expect(await rebuild()).toMatchObject({ classes: ['m-2', 'p-3'], evaluated: 1 })
})

test('a warm build keeps track of more words than two bytes can number', async () => {
  const { root, rebuild } = cachedProject({ 'a.html': 'p-1' })
  await rebuild()
  const prose = Array.from({ length: 70_000 }, (_, index) => `word${index}`).join(' ')
  writeFiles(root, { 'b.html': `${prose} p-2`, 'c.html': 'p-3' })
  await rebuild()
  rmSync(join(root, 'c.html'))
  expect((await rebuild()).classes).toEqual(['p-1', 'p-2'])
})

test('an import that does not exist yet is a dependency', async () => {
  const { root, rebuild } = cachedProject({ 'a.ts': USES_TOKEN, '.gitignore': 'tokens.ts' })
  expect((await rebuild()).dependencies).toContain(join(root, 'tokens.ts'))
  writeFiles(root, { 'tokens.ts': 'export const n = 5' })
  const { classes, files } = await rebuild()
  expect(classes).toEqual(['p-5'])
  expect(files).toContain(join(root, 'tokens.ts'))
})

test('a change to a type that only the checker reads is seen', async () => {
  const types = (n: number) => `export type M = { [K in 'n']: ${n} }`
  const { root, rebuild } = cachedProject({
    'a.ts': "import type { M } from './types'; export const f = (m: M) => `p-${m.n}`",
    'types.ts': "export * from './deep'",
    'deep.ts': types(1),
  })
  expect((await rebuild()).classes).toEqual(['p-1'])
  writeFiles(root, { 'deep.ts': types(2) })
  expect((await rebuild()).classes).toEqual(['p-2'])
})

test('a new utility in the theme makes a shape worth a warning', async () => {
  const root = createProject({ 'a.ts': 'export const f = (s: string) => cn(`avatar-${s}`, `p-${1}`)' })
  const extractor = createExtractor({ root, sources: [{ base: root, pattern: '**/*', negated: false }] })
  const warningsWith = async (css: string) =>
    (await extractor.extract([], (await createCompiler(css)).designSystem)).diagnostics.length
  expect(await warningsWith('')).toBe(0)
  expect(await warningsWith('@utility avatar-* { width: --value([length]) }')).toBe(1)
})

test.each<[string, (bytes: Buffer) => Buffer]>([
  ['cut short', (bytes) => bytes.subarray(0, bytes.length / 2)],
  ['altered', (bytes) => Buffer.from(bytes.toString('latin1').replaceAll('p-1', 'p-2'), 'latin1')],
  ['empty', () => Buffer.alloc(0)],
])('a cache that is %s is rebuilt', async (_, damage) => {
  const { cacheDirectory, rebuild } = cachedProject({ 'a.ts': USES_TOKEN, 'tokens.ts': 'export const n = 1' })
  await rebuild()
  for (const path of readdirSync(cacheDirectory).map((name) => join(cacheDirectory, name)))
    writeFileSync(path, damage(readFileSync(path)))
  expect(await rebuild()).toMatchObject({ classes: ['p-1'], evaluated: 1 })
})

test('a cache that cannot be written is done without', async () => {
  const { root, cacheDirectory, rebuild } = cachedProject({ 'a.ts': '`p-${1}`' })
  mkdirSync(join(root, 'node_modules'))
  writeFileSync(cacheDirectory, 'a file in the way')
  expect(await rebuild()).toMatchObject({ classes: ['p-1'], diagnostics: [] })
})

test('builds that overlap agree', async () => {
  const { root, rebuild } = cachedProject({ 'a.ts': '`p-${1}`' })
  const extract = extractorFor(root)
  const results = await Promise.all([rebuild(), rebuild(), extract(), extract([]), rebuild()])
  expect(results.map(({ classes }) => classes.join())).toEqual(Array(5).fill('p-1'))
})

/** The versions that each file may have. They import one another, so that edits have effects elsewhere. */
const VERSIONS: Record<string, string[]> = {
  'tokens.ts': [
    'export const n = 1',
    'export const n = 2',
    "export { n } from './lib'",
    "export const n = 'gap-'",
    'export const n = [1]',
  ],
  'tokens/index.ts': ['export const n = 3', "export * from '../lib/pad'"],
  'lib/index.ts': ["export * from './pad'", "export const n = 4; export { pad } from './pad'"],
  'lib/pad.ts': [
    'export const pad = (n: number) => cn(`m-${n}`)',
    'export const pad = (n: 5 | 6) => `mt-${n}`',
  ],
  'a.ts': [
    USES_TOKEN,
    "import { n } from '@/tokens'; const c = [n + 7, `z-${n}`, `mb-${n[0]}`]",
    "const c = 'flex'",
  ],
  'b.ts': [
    "import { pad } from './lib'; pad(8)",
    "import { pad } from './lib/pad'; pad(9)",
    "const c = 'grid'",
    "import { n } from './tokens'; n[0] = 11",
  ],
  'c.html': ['<p class="grid">', '<p class="italic">'],
  'tsconfig.json': ['{}', '{ "compilerOptions": { "paths": { "@/*": ["./*"] } } }'],
  '.gitignore': ['b.ts', 'tokens*'],
}

const edits = fc.tuple(fc.constantFrom(...Object.keys(VERSIONS)), fc.nat(11)).map(([name, choice]) => ({
  name,
  text: choice === 11 ? undefined : VERSIONS[name]?.at(choice % VERSIONS[name].length),
}))

test(
  'after any edits, a watcher and a warm build equal a cold build',
  { timeout: runs(240_000) },
  async () => {
    for (const sequence of fc.sample(fc.noBias(fc.array(edits, { minLength: 30, maxLength: 30 })), {
      seed,
      numRuns: runs(2),
    })) {
      const { root, rebuild } = cachedProject({})
      const watch = extractorFor(root)
      for (const [step, { name, text }] of sequence.entries()) {
        if (text === undefined) rmSync(join(root, name), { force: true })
        else writeFiles(root, { [name]: text })
        const { classes, diagnostics, files } = await extractorFor(root)()
        const history = JSON.stringify(sequence.slice(0, step + 1))
        expect(await watch([join(root, name)]), history).toMatchObject({ classes, diagnostics, files })
        expect(await rebuild(), history).toMatchObject({ classes, diagnostics, files })
      }
    }
  },
)
