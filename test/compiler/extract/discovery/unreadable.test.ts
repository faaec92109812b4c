import { join } from 'node:path'
import { expect, it, vi } from 'vitest'
import { discoverSources } from '../../../../compiler/extract/discovery/index.js'
import { AUTOMATIC, projectOf, sourcesOf } from './support.js'

// Permissions do not bind the root user, and a deletion cannot be timed, so both are simulated.
vi.mock('node:fs', async (importOriginal) => {
  const fs = await importOriginal<typeof import('node:fs')>()
  const readdirSync = (path: string, options: { withFileTypes: true }) => {
    const code = /(EACCES|ENOENT)$/.exec(path)?.[0]
    if (code) throw Object.assign(new Error(code), { code })
    return fs.readdirSync(path, options)
  }
  return { ...fs, readdirSync }
})

it('warns of a folder that it may not read, and passes over one that has just vanished', () => {
  const root = projectOf(['a.js', 'EACCES/b.js', 'ENOENT/c.js'])
  expect(discoverSources({ root, sources: sourcesOf(root, [AUTOMATIC]) })).toMatchObject({
    files: [join(root, 'a.js')],
    directories: [root],
    diagnostics: [{ severity: 'warning', code: 'unreadable-source', file: join(root, 'EACCES') }],
  })
})
