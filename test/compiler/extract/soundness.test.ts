import fc from 'fast-check'
import { expect, test } from 'vitest'
import { runs, seed } from '../../support/random.js'
import { programs } from './programs.js'
import { extractFrom, isValid } from './support.js'

const samples = fc.sample(programs, { seed, numRuns: runs(120) })
const show = (files: Record<string, string>) => Object.values(files).join('\n\n// ---\n')

test(
  'every class that a program returns is extracted or warned about',
  { timeout: runs(60_000) },
  async () => {
    let needlessWarnings = 0
    for (const { files, classes, isOpen } of samples) {
      const extraction = await extractFrom(files)
      const missing = classes.filter((name) => isValid(name) && !extraction.classes.includes(name))
      if (extraction.warnings.length === 0) expect(missing, show(files)).toEqual([])
      else if (!isOpen) needlessWarnings++
    }
    // Warning of everything would be sound too.
    expect(needlessWarnings).toBeLessThan(samples.length / 50)
  },
)

test('a bounded class needs no class position to be extracted', { timeout: runs(60_000) }, async () => {
  for (const { files, classes } of samples.filter(({ isOpen }) => !isOpen)) {
    const unread = { ...files, 'main.ts': files['main.ts']!.replace('className:', 'look:') }
    const extraction = await extractFrom(unread)
    const missing = classes.filter((name) => isValid(name) && !extraction.classes.includes(name))
    if (extraction.warnings.length === 0) expect(missing, show(unread)).toEqual([])
  }
})

test('the filter hides no class and no warning', { timeout: runs(60_000) }, async () => {
  for (const { files } of samples) {
    const filtered = await extractFrom(files)
    const forced = await extractFrom(files, { precise: true })
    expect(filtered.classes, show(files)).toEqual(expect.arrayContaining(forced.classes))
    expect(filtered.warnings, show(files)).toEqual(forced.warnings)
  }
})
