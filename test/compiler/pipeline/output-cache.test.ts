import { readdirSync, rmSync, truncateSync } from 'node:fs'
import { join } from 'node:path'
import fc from 'fast-check'
import { expect, it, vi } from 'vitest'
import { printCss } from '../../../compiler/core/css/print.js'
import { build } from '../../../compiler/pipeline/build.js'
import { render } from '../../../compiler/pipeline/render.js'
import { type BuildOptions, BuildSession } from '../../../compiler/pipeline/session.js'
import { createProject, type Files, writeFiles } from '../../support/project.js'
import { runs, seed } from '../../support/random.js'

vi.mock('../../../compiler/pipeline/render.js', { spy: true })

function projectOf(files: Files = {}) {
  const cwd = createProject({
    'node_modules/kit/index.css': '@theme { --color-kit: blue }',
    'app.css': '@import "windlass/utilities"; @import "./tokens.css"; @import "kit";',
    'tokens.css': '@theme { --color-brand: red; --size: 1px }',
    'a.html': '<p class="flex text-brand bg-kit">',
    ...files,
  })
  return { cwd, input: 'app.css' }
}

async function usesCache(options: BuildOptions) {
  vi.mocked(render).mockClear()
  await build(options)
  return vi.mocked(render).mock.calls.length === 0
}

it('reuses the CSS until a class or a stylesheet changes', async () => {
  const options = projectOf()
  expect([await usesCache(options), await usesCache(options)]).toEqual([false, true])
  writeFiles(options.cwd, { 'b.html': 'words that are no classes' })
  expect(await usesCache(options)).toBe(true)
  writeFiles(options.cwd, { 'b.html': 'italic' })
  expect(await usesCache(options)).toBe(false)
  writeFiles(options.cwd, { 'tokens.css': '@theme { --color-brand: tan; --size: 1px }' })
  expect(await usesCache(options)).toBe(false)
  expect(await usesCache({ ...options, cache: false })).toBe(false)
})

it('repeats the map and the warnings, and still gives an integration its nodes', async () => {
  const options = { ...projectOf({ 'tokens.css': 'p:nonsense { top: 0 }' }), optimize: true, map: true }
  const first = await build(options)
  expect(first.diagnostics).toMatchObject([{ code: 'invalid-css' }])
  expect(await usesCache(options)).toBe(true)
  expect(await build(options)).toEqual(first)
  expect(printCss((await new BuildSession(options).build()).nodes)).toContain('.flex')
})

it('is not used once a config is in play, be it found or named', async () => {
  const options = projectOf({ 'app.css': '@tailwind components; @tailwind utilities;' })
  const config = (color: string) =>
    `module.exports = { content: ['*.html'], theme: { colors: { kit: '${color}' } } }`
  expect((await build(options)).css).not.toContain('.bg-kit')
  writeFiles(options.cwd, {
    'tailwind.config.cjs': config('var(--gold)'),
    'other.cjs': config('var(--plum)'),
  })
  expect((await build(options)).css).toContain('gold')
  expect((await build({ ...options, config: 'other.cjs' })).css).toContain('plum')
  expect(await usesCache({ ...options, config: 'other.cjs' })).toBe(false)
})

it('builds afresh when the cache is damaged', async () => {
  const options = projectOf()
  const { css } = await build(options)
  const folder = join(options.cwd, 'node_modules/.cache/windlass')
  for (const name of readdirSync(folder)) truncateSync(join(folder, name), 100)
  expect(await usesCache(options)).toBe(false)
  expect((await build(options)).css).toBe(css)
})

it('equals a build without a cache after any edits, however quick', async () => {
  // Contents of one length, so that neither the size nor a coarse clock tells them apart.
  const edit = fc.oneof(
    fc.tuple(
      fc.constantFrom('a.html', 'src/b.html'),
      fc.constantFrom(null, 'grid  ', 'italic', 'hello ', '--size', 'bg-kit'),
    ),
    fc.tuple(fc.constant('.gitignore'), fc.constantFrom(null, 'src', 'a.*')),
    fc.tuple(fc.constant('tokens.css'), fc.constantFrom('@theme { --size: 1px }', '@theme { --size: 2px }')),
    fc.tuple(fc.constant('kit.css'), fc.constantFrom(null, '@theme { --color-kit: gold }')),
  )
  const flags = fc.constantFrom<BuildOptions>(
    {},
    {},
    { minify: true },
    { map: true },
    { css: '@tailwind utilities;' },
  )
  const property = fc.asyncProperty(fc.array(fc.tuple(edit, flags), { minLength: 8 }), async (steps) => {
    const options = projectOf()
    for (const [[name, content], flags] of steps) {
      if (content === null) rmSync(join(options.cwd, name), { force: true })
      else writeFiles(options.cwd, { [name]: content })
      expect(await build({ ...options, ...flags })).toEqual(
        await build({ ...options, ...flags, cache: false }),
      )
    }
  })
  await fc.assert(property, { seed, numRuns: runs(8) })
})
