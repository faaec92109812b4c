import { existsSync, readdirSync, readFileSync } from 'node:fs'
import { availableParallelism } from 'node:os'
import { join } from 'node:path'
import { setTimeout as sleep } from 'node:timers/promises'
import { afterAll, expect, it } from 'vitest'
import { runCli } from '../support/cli.js'
import { createFolder, removeFolder, repositoryRoot } from '../support/project.js'

const numbers = Array.from({ length: 2000 }, (_, index) => index)
const root = createFolder({
  'app.css': '@tailwind utilities;',
  ...Object.fromEntries(numbers.map((number) => [`src/${number}.js`, `"flex z-${number}"`])),
})
const paths = numbers.map((number) => join(root, `src/${number}.js`))
afterAll(() => removeFolder(root))

const dist = join(repositoryRoot, 'dist/compiler')

it('gives every class of a project that several threads scan', () => {
  const { stdout } = runCli(root, ['-i', 'app.css'])
  expect(stdout.match(/(?<=z-index: )\d+/g)?.map(Number)).toEqual(numbers)
})

it.skipIf(availableParallelism() < 2)(
  'takes each file once, with its own words, from whichever thread',
  async () => {
    const { scanFiles }: typeof import('../../compiler/extract/store/scan-files.js') = await import(
      join(dist, 'extract/store/scan-files.js')
    )
    const wordsByScanner = new Map<number, string[]>()
    const found: string[] = []
    for (const { paths: scanned, batch, scanner } of scanFiles(paths, false)) {
      const words = [...(wordsByScanner.get(scanner) ?? []), ...batch.newWords]
      wordsByScanner.set(scanner, words)
      found.push(...scanned.map((path, index) => `${path} ${words[batch.words[index * 2 + 1]!]}`))
      // The main thread dawdles until a helper has started.
      if (wordsByScanner.size === 1) await sleep(300)
    }
    expect(wordsByScanner.size).toBeGreaterThan(1)
    expect(found.sort()).toEqual(paths.map((path, number) => `${path} z-${number}`).sort())
  },
)

it("finds the helpers' script from the command line's bundle", () => {
  const chunks = join(dist, 'cli/chunks')
  const code = readdirSync(chunks).map((name) => readFileSync(join(chunks, name), 'utf8'))
  const [script = 'none'] = /[\w./]+scan-worker\.js/.exec(code.join('')) ?? []
  expect(existsSync(join(chunks, script))).toBe(true)
})
