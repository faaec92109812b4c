import { EventEmitter } from 'node:events'
import fs, { mkdirSync, renameSync } from 'node:fs'
import { syncBuiltinESMExports } from 'node:module'
import { join } from 'node:path'
import { expect, it, onTestFinished, vi } from 'vitest'
import { EventWatcher } from '../../../compiler/cli/watch/event-watcher.js'
import { createProject, writeFiles } from '../../support/project.js'

async function watchSite(watchesTrees?: boolean) {
  const root = createProject({ 'src/deep/a.html': 'a', 'node_modules/kit/index.js': 'a' })
  const file = join(root, 'src/deep/a.html')
  const targets = { files: [file], directories: ['', 'src', 'src/deep'].map((name) => join(root, name)) }
  const watcher = new EventWatcher(() => false, watchesTrees)
  onTestFinished(() => watcher.close())
  expect(await watcher.next(targets)).toBe('unknown')
  return { root, file, targets, next: () => watcher.next(targets) }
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

it('needs one handle where the system watches whole trees, and sorts its events', async () => {
  const watch = vi
    .spyOn(fs, 'watch')
    .mockReturnValue(Object.assign(new EventEmitter(), { close() {} }) as never)
  syncBuiltinESMExports()
  onTestFinished(() => (watch.mockRestore(), syncBuiltinESMExports()))
  const { root, file, targets, next } = await watchSite(true)
  const send = (type: string, name: string) => (watch.mock.calls[0] as Function[])[2](type, join(name))

  for (let count = 0; count < 2000; count++) send('rename', `node_modules/kit/${count}.js`)
  send('change', 'src/deep')
  send('change', 'src/deep/a.html')
  expect(await next()).toEqual([file])
  send('rename', 'src/deep')
  expect(await next()).toBe('unknown')

  // What a folder got before it became a target was not recorded.
  writeFiles(root, { 'src/new/a.html': 'a' })
  targets.directories.push(join(root, 'src/new'))
  expect(await next()).toBe('unknown')
  expect(watch.mock.calls).toEqual([[root, { recursive: true }, expect.any(Function)]])
})

// The folders are made after the watch has begun, because Wine's watch of a tree misses those that it already has.
it.skipIf(process.platform === 'linux')('follows a tree through the system’s own watch of it', async () => {
  const root = createProject({ 'a.html': 'a' })
  const file = join(root, 'src/deep/a.html')
  const targets = { files: [] as string[], directories: [root] }
  const watcher = new EventWatcher(() => false, true)
  onTestFinished(() => watcher.close())
  const settle = async () => {
    while (await watcher.next(targets, AbortSignal.timeout(1000)).catch(() => undefined));
  }
  await settle()
  for (const folder of ['src', 'src/deep', 'node_modules']) {
    mkdirSync(join(root, folder))
    expect(await watcher.next(targets)).toBe('unknown')
    if (folder !== 'node_modules') targets.directories.push(join(root, folder))
    await settle()
  }
  writeFiles(root, { 'src/deep/a.html': 'a' })
  expect(await watcher.next(targets)).toEqual([file])
  targets.files.push(file)
  await settle()
  writeFiles(root, { 'node_modules/kit.js': 'b', 'src/deep/a.html': 'b' })
  expect(await watcher.next(targets)).toEqual([file])
  renameSync(join(root, 'src'), join(root, 'app'))
  expect(await watcher.next(targets)).toBe('unknown')
})
