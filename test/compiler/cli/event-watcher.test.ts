import { renameSync } from 'node:fs'
import { join } from 'node:path'
import { expect, it, onTestFinished } from 'vitest'
import { EventWatcher } from '../../../compiler/cli/watch/event-watcher.js'
import { createProject, writeFiles } from '../../support/project.js'

async function watchSite() {
  const root = createProject({ 'src/deep/a.html': 'a', 'node_modules/kit/index.js': 'a' })
  const file = join(root, 'src/deep/a.html')
  const targets = { files: [file], directories: ['', 'src', 'src/deep'].map((name) => join(root, name)) }
  const watcher = new EventWatcher(() => false)
  onTestFinished(() => watcher.close())
  expect(await watcher.next(targets)).toBe('unknown')
  return { root, file, next: () => watcher.next(targets) }
}

it('reports a save that was made while nobody waited, and nothing outside its targets', async () => {
  const { root, file, next } = await watchSite()
  writeFiles(root, { 'node_modules/kit/index.js': 'b', 'src/deep/a.html': 'b' })
  expect(await next()).toEqual([file])
})

it('lets a folder with watched subfolders be renamed', async () => {
  const { root, next } = await watchSite()
  renameSync(join(root, 'src'), join(root, 'app'))
  expect(await next()).toBe('unknown')
})

it.skipIf(process.platform !== 'linux')(
  'trusts no burst of events that may have overflowed the queue',
  async () => {
    const { root, next } = await watchSite()
    for (let count = 0; count < 600; count++) writeFiles(root, { [`src/${count}.html`]: 'a' })
    expect(await next()).toBe('unknown')
  },
)
