import fs from 'node:fs'
import { syncBuiltinESMExports } from 'node:module'
import { join } from 'node:path'
import postcss from 'postcss'
import { afterEach, expect, it, vi } from 'vitest'
import windlass from '../../../compiler/integrations/postcss/index.js'
import { writeAtomic } from '../../../compiler/io/write-atomic.js'
import { createProject, read } from '../../support/project.js'

/** Makes a function of `fs` throw whenever `codeFor` gives a code. */
function fail(name: 'renameSync' | 'readFileSync', codeFor: (path: unknown) => string | undefined) {
  const real = fs[name] as (...args: unknown[]) => never
  vi.spyOn(fs, name).mockImplementation((...args: unknown[]) => {
    const code = codeFor(args[0])
    if (code) throw Object.assign(new Error(code), { code })
    return real(...args)
  })
  syncBuiltinESMExports()
}

const processed = (root: string, css: string) =>
  postcss([windlass({ base: root })]).process(css, { from: join(root, 'app.css') })

afterEach(() => {
  vi.restoreAllMocks()
  syncBuiltinESMExports()
})

it('tries a refused rename again', () => {
  const root = createProject({ 'out.css': 'old' })
  const refusals = ['EPERM', 'EBUSY', 'EACCES']
  fail('renameSync', () => refusals.shift())
  writeAtomic(join(root, 'out.css'), 'new')
  expect(read(root, 'out.css')).toBe('new')
})

it('keeps the last good file when the rename fails for good', () => {
  const root = createProject({ 'out.css': 'old' })
  fail('renameSync', () => 'EIO')
  expect(() => writeAtomic(join(root, 'out.css'), 'new')).toThrow('EIO')
  expect(fs.readdirSync(root).map((name) => read(root, name))).toEqual(['old'])
})

it('reads stylesheets where `readFileSync` takes no descriptor, as in Yarn’s archives', async () => {
  const root = createProject({ 'a.html': 'z-1' })
  fail('readFileSync', (path) => (typeof path === 'number' ? 'EBADF' : undefined))
  expect((await processed(root, '@import "windlass";')).css).toContain('.z-1')
})

it('reports an import that cannot be read, and does not take it for an empty one', async () => {
  const root = createProject({ 'locked.css': '@import "windlass";' })
  fail('readFileSync', (path) => (String(path).endsWith('locked.css') ? 'EACCES' : undefined))
  await expect(processed(root, '@import "./locked.css"; @import "for-the-host";')).rejects.toThrow(
    'unreadable-file',
  )
})
