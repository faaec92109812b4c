import { existsSync, mkdirSync, readdirSync, readFileSync, symlinkSync } from 'node:fs'
import { dirname, join } from 'node:path'
import { pathToFileURL } from 'node:url'
import { transformWithOxc } from 'vite'
import { afterAll, beforeAll, describe, expect, it } from 'vitest'
import { createCompiler } from '../../compiler/index.js'
import { runCli } from '../support/cli.js'
import { run } from '../support/package.js'
import { createFolder, manifest, removeFolder, repositoryRoot, writeFiles } from '../support/project.js'

const MANUAL = readdirSync(join(repositoryRoot, 'docs'))
  .filter((name) => name.endsWith('.md'))
  .map((name) => `docs/${name}`)
const PAGES = ['README.md', 'CONTRIBUTING.md', 'THIRD-PARTY-NOTICES.md', ...MANUAL]
const textOf = (page: string) => readFileSync(join(repositoryRoot, page), 'utf8')

/** A sample whose first line is a comment with a path is saved under that path, so that others can import it. */
const SAMPLES = PAGES.flatMap((page) =>
  Array.from(textOf(page).matchAll(/^```(\w+)\n([^]*?)^```$/gm), ({ 1: language, 2: code, index }) => {
    const line = textOf(page).slice(0, index).split('\n').length
    const name = /^(?:\/\/|\/\*) ([\w@./-]+\.\w+)(?: \*\/)?\n/.exec(code)?.[1] ?? `line-${line}.${language}`
    return { place: `${page}:${line}`, language, code, path: join(page.replace(/\W/g, '-'), name) }
  }),
)
const samplesIn = (...languages: string[]) => SAMPLES.filter(({ language }) => languages.includes(language))

const RESULT = /^(\S.*?) \/\/ => (.+)$/gm

/** The extractor's and the checker's own tests run these fragments. */
const RUN_ELSEWHERE = /^\/\/ (gives|warns|reports):/m

let root: string

beforeAll(() => {
  const compilerOptions = {
    strict: true,
    module: 'preserve',
    moduleDetection: 'force',
    jsx: 'react-jsx',
    types: ['node', 'vite/client'],
    skipLibCheck: true,
    noEmit: true,
  }
  root = createFolder({
    'package.json': '{ "type": "module" }',
    'own.css': '@reference "windlass";',
    // The page on Storybook uses the tutorial's button.
    'docs-storybook-md/src/button.tsx': 'export * from "../../docs-tutorial-md/src/button"',
    'planted.ts': 'export const size: number = "large"',
    'tsconfig.json': JSON.stringify({ compilerOptions }),
    ...Object.fromEntries(
      SAMPLES.filter(({ code }) => !RUN_ELSEWHERE.test(code)).map(({ path, code }) => [path, code]),
    ),
  })
  mkdirSync(join(root, 'node_modules'))
  symlinkSync(repositoryRoot, join(root, 'node_modules/windlass'), 'dir')
  for (const name of readdirSync(join(repositoryRoot, 'node_modules')).filter((one) => one[0] !== '.')) {
    symlinkSync(join(repositoryRoot, 'node_modules', name), join(root, 'node_modules', name), 'dir')
  }
})

afterAll(() => removeFolder(root))

describe('the manual', () => {
  it('has samples of each kind, and none that an indented fence hides from these tests', () => {
    for (const language of ['ts', 'tsx', 'js', 'css', 'sh'])
      expect(samplesIn(language), language).not.toEqual([])
    expect(samplesIn('ts', 'tsx').filter(({ code }) => code.includes('// => '))).not.toEqual([])
    expect(PAGES.filter((page) => /^ +```/m.test(textOf(page)))).toEqual([])
  })

  it('has TypeScript samples that type-check', async () => {
    const tsc = join(repositoryRoot, 'node_modules/typescript/bin/tsc')
    const { stdout, stderr } = await run(root, process.execPath, [tsc]).catch((failure) => failure)
    // Only a run that got as far as checking types reports the planted mistake.
    expect((stdout + stderr).trim().split('\n')).toEqual([expect.stringMatching(/^planted\.ts.*TS2322/)])
  })

  it.each(samplesIn('js', 'jsx'))('has JavaScript that parses at $place', async ({ code, path }) => {
    await expect(transformWithOxc(code, path)).resolves.toHaveProperty('code')
  })

  it.each(samplesIn('ts', 'tsx').filter(({ code }) => code.includes('// => ')))(
    'shows true results at $place',
    async ({ code, path }) => {
      const recording = `export const results = []\n${code.replace(RESULT, 'results.push([$1, $2])')}`
      writeFiles(root, { [`${path}.mjs`]: (await transformWithOxc(recording, path)).code })
      const { results } = await import(pathToFileURL(join(root, `${path}.mjs`)).href)
      expect(results).toHaveLength(code.split('// => ').length - 1)
      for (const [actual, shown] of results) expect(actual).toEqual(shown)
    },
  )

  it.each(samplesIn('css'))('has CSS that builds without a warning at $place', async ({ code, path }) => {
    const from = join(root, path)
    // A sample may import a file of the reader's own, for which a plain stylesheet stands in.
    const resolveImport = (specifier: string, directory: string) =>
      [join(root, path.split(/[\\/]/)[0], specifier)].find(existsSync) ??
      (specifier[0] === '.' && directory === dirname(from) ? join(root, 'own.css') : undefined)
    expect((await createCompiler(code, { from, resolveImport })).diagnostics).toEqual([])
  })

  it('uses only commands and flags that exist', () => {
    const calls = samplesIn('sh', 'console').flatMap(
      ({ code }) => code.match(/(?<=^|\$ |npx )windlass .*/gm) ?? [],
    )
    expect(calls.length).toBeGreaterThan(10)
    const commandOf = (call: string) => /^windlass ([a-z]+)/.exec(call)?.[1] ?? 'build'
    for (const command of new Set(calls.map(commandOf))) {
      const { status, stdout } = runCli(root, [command, '--help'])
      const used = calls
        .filter((call) => commandOf(call) === command)
        .flatMap((call) => call.replace(/".*?"|[#|>].*/g, '').match(/(?<= )--?[a-z][\w-]*/g) ?? [])
      expect(status).toBe(0)
      expect(stdout.match(/--?[a-z][\w-]*/g)).toEqual(expect.arrayContaining(used))
    }
  })

  it('names only npm scripts that exist', () => {
    const scripts = PAGES.flatMap((page) => textOf(page).match(/(?<=npm run )[\w:-]+/g) ?? [])
    // `dev` is a script of the reader's own app.
    const unknown = scripts.filter((name) => name !== 'dev' && !(name in manifest.scripts))
    expect(scripts).toContain('build')
    expect(unknown).toEqual([])
  })

  it.each(PAGES)('has no broken link in %s', (page) => {
    const anchorsOf = (file: string) =>
      Array.from(textOf(file).matchAll(/^#+ (.*)$/gm), ([, title]) =>
        title
          .toLowerCase()
          .replace(/[^\w -]/g, '')
          .replaceAll(' ', '-'),
      )
    const prose = textOf(page)
      .replace(/^```[^]*?^```$/gm, '')
      .replace(/`[^`\n]*`/g, 'code')
    const broken = Array.from(prose.matchAll(/\]\((?!https?:)([^)#]*)(?:#([^)]*))?\)/g)).filter(
      ([, target, anchor]) => {
        const file = target ? join(dirname(page), target) : page
        return (
          !existsSync(join(repositoryRoot, file)) ||
          (anchor !== undefined && !anchorsOf(file).includes(anchor))
        )
      },
    )
    expect(broken.map(([link]) => link)).toEqual([])
  })

  it('lists every page in the README', () => {
    expect(MANUAL.filter((page) => !textOf('README.md').includes(`(${page})`))).toEqual([])
  })
})
