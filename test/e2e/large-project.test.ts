import { availableParallelism } from 'node:os'
import { join } from 'node:path'
import { setTimeout as sleep } from 'node:timers/promises'
import { afterAll, expect, it, onTestFinished, vi } from 'vitest'
import { runCli } from '../support/cli.js'
import { createFolder, removeFolder, repositoryRoot } from '../support/project.js'

const numbers = Array.from({ length: 2000 }, (_, index) => index)
const root = createFolder({
  'app.css': '@tailwind utilities;',
  ...Object.fromEntries(numbers.map((number) => [`src/${number}.js`, `"flex z-${number}"`.padEnd(2000)])),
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

it.skipIf(availableParallelism() < 2)("finds the helpers' script from the command line's bundle", () => {
  vi.stubEnv('NODE_DEBUG', 'worker')
  onTestFinished(() => void vi.unstubAllEnvs())
  expect(runCli(root, ['-i', 'app.css']).stderr).toContain('/dist/compiler/extract/store/scan-worker.js')
})
