import fc from 'fast-check'
import { expect, test } from 'vitest'
import { runs, seed } from '../../support/random.js'
import { programs } from './programs.js'
import { extractFrom, isValid } from './support.js'

const samples = fc.sample(programs, { seed, numRuns: runs(120) })
const options = { timeout: runs(240_000) }
const show = (files: Record<string, string>) => Object.values(files).join('\n\n// ---\n')

async function expectSound(programs: typeof samples, rewrite = (text: string) => text) {
  let served = 0
  for (const { files: original, classes } of programs) {
    const files = { ...original, 'main.tsx': rewrite(original['main.tsx']!) }
    const { classes: found, diagnostics } = await extractFrom(files)
    const missing = classes.filter((name) => isValid(name) && !found.includes(name))
    expect(
      diagnostics.filter(({ code }) => code !== 'unbounded-class'),
      show(files),
    ).toEqual([])
    if (diagnostics.length > 0) continue
    expect(missing, show(files)).toEqual([])
    served++
  }
  return served / programs.length
}

const bounded = samples.filter(({ isOpen }) => !isOpen)

// Warning of everything would be sound too, so each test also counts the programs that get CSS and no warning.

test('every class that a bounded program uses is extracted', options, async () => {
  expect(bounded.length).toBeGreaterThan(samples.length / 2)
  expect(await expectSound(bounded)).toBeGreaterThan(0.95)
})

test('every class that an open program uses is extracted or warned about', options, async () => {
  const open = samples.filter(({ isOpen }) => isOpen)
  expect(open.length).toBeGreaterThan(samples.length / 10)
  expect(await expectSound(open)).toBeGreaterThan(0)
})

test('a bounded class needs no class position to be extracted', options, async () => {
  expect(await expectSound(bounded, (text) => text.replace('className:', 'kept:'))).toBeGreaterThan(0.95)
})

test('renaming every identifier changes no class', options, async () => {
  for (const { files, renamed } of samples) {
    expect(renamed).not.toEqual(files)
    expect((await extractFrom(renamed)).classes, show(files)).toEqual((await extractFrom(files)).classes)
  }
})

test('an unrelated line changes no class but its own', options, async () => {
  const line = `\n// ${'long '.repeat(5000)}\nexport const unrelated = (step: 77) => \`basis-\${step}\``
  for (const { files } of samples.slice(0, samples.length / 2)) {
    const longer = Object.fromEntries(Object.entries(files).map(([path, text]) => [path, text + line]))
    const expected = [...(await extractFrom(files)).classes, 'basis-77'].sort()
    expect((await extractFrom(longer)).classes, show(files)).toEqual(expected)
  }
})

test('the filter changes no class and no warning', options, async () => {
  for (const { files } of samples) {
    // A `responsive` option gets any script past the filter, and adds no word that is a class.
    const marked = Object.entries(files).map(([path, text]) => [path, `${text}\n// responsive: []`])
    const [filtered, forced] = [await extractFrom(files), await extractFrom(Object.fromEntries(marked))]
    expect([filtered.classes, filtered.warnings], show(files)).toEqual([forced.classes, forced.warnings])
  }
})

test('--precise finds every computed class that a build does', options, async () => {
  for (const { files, classes } of samples.slice(0, samples.length / 2)) {
    const [usual, precise] = [await extractFrom(files), await extractFrom(files, { precise: true })]
    const used = usual.classes.filter((name) => classes.includes(name))
    expect(precise.classes, show(files)).toEqual(expect.arrayContaining(used))
    expect(precise.warnings, show(files)).toEqual(usual.warnings)
  }
})
