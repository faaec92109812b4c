import { spawn, type StdioOptions } from 'node:child_process'
import { once } from 'node:events'
import { existsSync, readFileSync, renameSync, rmSync, statSync, symlinkSync } from 'node:fs'
import { join } from 'node:path'
import { describe, expect, it, onTestFinished, vi } from 'vitest'
import { cliPath } from '../../support/cli.js'
import { createProject, type Files, writeFiles } from '../../support/project.js'

const STYLESHEET = '@import "windlass/utilities";\n'
const PROJECT = { 'app.css': STYLESHEET, 'src/page.html': '<p class="flex">' }

const eventually = (check: () => void) => vi.waitFor(check, { timeout: 60_000, interval: 10 })

async function startWatch(root: string, args: string[], stdin: 'pipe' | 'ignore' = 'pipe') {
  const stdio: StdioOptions = [stdin, 'ignore', 'pipe']
  const child = spawn(process.execPath, [cliPath, '-i', 'app.css', '-o', 'out/app.css', ...args], {
    cwd: root,
    stdio,
  })
  const exited = once(child, 'exit')
  onTestFinished(async () => {
    child.kill()
    await exited
  })
  let log = ''
  child.stderr!.on('data', (chunk) => (log += chunk))
  const output = join(root, 'out/app.css')
  const css = () => readFileSync(output, 'utf8')
  const prints = (text: string) => eventually(() => expect(log).toContain(text))
  await prints('Watching')
  return {
    child,
    exited,
    output,
    css,
    prints,
    log: () => log,
    write: (files: Files) => writeFiles(root, files),
    gains: (text: string) => eventually(() => expect(css()).toContain(text)),
    loses: (text: string) => eventually(() => expect(css()).not.toContain(text)),
  }
}

describe.each([
  ['file events', ['--watch']],
  ['polling', ['--watch', '--poll=20']],
])('--watch with %s', (_, args) => {
  it('follows edits, new files and deleted files', async () => {
    const root = createProject(PROJECT)
    const watch = await startWatch(root, args)
    watch.write({ 'src/page.html': '<p class="grid">' })
    await watch.gains('.grid')
    expect(watch.css()).not.toContain('.flex')
    watch.write({ 'src/new.html': '<p class="italic">' })
    await watch.gains('.italic')
    rmSync(join(root, 'src/new.html'))
    await watch.loses('.italic')
  })

  it('keeps the last good output through a broken save, and recovers', async () => {
    const watch = await startWatch(createProject(PROJECT), args)
    const good = watch.css()
    watch.write({ 'app.css': `${STYLESHEET}.a { @apply felx; }` })
    await watch.prints('app.css:2:13 error')
    expect(watch.css()).toBe(good)
    watch.write({ 'src/page.html': '<p class="grid">', 'app.css': `${STYLESHEET}.a { @apply flex; }` })
    await watch.gains('.a {')
    await watch.gains('.grid')
  })

  it('starts with a missing import, and builds when it appears', async () => {
    const watch = await startWatch(
      createProject({ ...PROJECT, 'app.css': `${STYLESHEET}@import "./a/b/c.css";` }),
      args,
    )
    expect(watch.log()).toContain('missing-import')
    watch.write({ 'a/b/c.css': '.late { color: red }' })
    await watch.gains('.late')
  })

  it('follows files that are saved by a rename, time after time', async () => {
    const root = createProject(PROJECT)
    const watch = await startWatch(root, args)
    for (const [name, text, expected] of [
      ['src/page.html', 'block', '.block'],
      ['src/page.html', 'table', '.table'],
      ['app.css', `${STYLESHEET}.one { top: 0 }`, '.one'],
      ['app.css', `${STYLESHEET}.two { top: 0 }`, '.two'],
    ]) {
      watch.write({ [`${name}.bak`]: text })
      // Windows refuses while the watcher reads the file, so editors try again.
      await eventually(() => renameSync(join(root, `${name}.bak`), join(root, name)))
      await watch.gains(expected)
    }
  })

  it('follows folders that are added, deleted, replaced and moved', async ({ skip }) => {
    skip(
      'WINEHOMEDIR' in process.env && args.length === 1,
      'Wine needs a watch on each folder, which locks it.',
    )
    const root = createProject(PROJECT)
    const watch = await startWatch(root, args)
    watch.write({ 'src/a/b/deep.html': 'italic' })
    await watch.gains('.italic')
    rmSync(join(root, 'src'), { recursive: true, maxRetries: 20 })
    watch.write({ 'src/a/b/deep.html': 'underline' })
    await watch.gains('.underline')
    await watch.loses('.flex')
    watch.write({ 'src/a/b/deep.html': 'uppercase' })
    await watch.gains('.uppercase')
    renameSync(join(root, 'src'), join(root, 'lib'))
    watch.write({ 'lib/a/b/deep.html': 'truncate' })
    await watch.gains('.truncate')
    rmSync(join(root, 'lib'), { recursive: true, maxRetries: 20 })
    await watch.loses('.truncate')
  })

  it('follows a linked stylesheet, and writes a deleted output again', async () => {
    const elsewhere = createProject({ 'real.css': STYLESHEET })
    const root = createProject({ 'page.html': 'flex' })
    symlinkSync(join(elsewhere, 'real.css'), join(root, 'app.css'))
    const watch = await startWatch(root, args)
    writeFiles(elsewhere, { 'real.css': `${STYLESHEET}.linked { top: 0 }` })
    await watch.gains('.linked')
    rmSync(watch.output)
    watch.write({ 'page.html': 'flex ' })
    await watch.gains('.linked')
  })
})

describe('--watch', () => {
  it('leaves the output alone when an edit changes no class', async () => {
    const watch = await startWatch(createProject(PROJECT), ['-w'])
    const { ino } = statSync(watch.output)
    watch.write({
      'src/page.html': '<p class="flex">Hello',
      'app.css': `${STYLESHEET}@source "./nothing/*";`,
    })
    await watch.prints('empty-source')
    expect(statSync(watch.output).ino).toBe(ino)
  })

  it('follows a JS config and what it imports', async () => {
    const watch = await startWatch(
      createProject({
        'app.css': `${STYLESHEET}@config "./config.cjs";`,
        'config.cjs': "module.exports = { theme: { colors: require('./colors.cjs') } }",
        'colors.cjs': "module.exports = { sea: 'blue' }",
        'page.html': 'bg-sea',
      }),
      ['-w'],
    )
    await watch.gains('blue')
    watch.write({ 'colors.cjs': "module.exports = { sea: 'teal' }" })
    await watch.gains('teal')
  })

  it('follows a type that a computed class depends on', async () => {
    const page =
      "import type { Gap } from './gap'\nexport const gap = (n: Gap) => <p className={`gap-${n}`} />"
    const files = { 'app.css': '@import "windlass";', 'page.tsx': page, 'gap.ts': 'export type Gap = 2' }
    const watch = await startWatch(createProject(files), ['-w'])
    await watch.gains('.gap-2')
    watch.write({ 'gap.ts': 'export type Gap = 7' })
    await watch.gains('.gap-7')
  })

  it('polls when the system has no file watchers left', async () => {
    const tools = createProject({
      'full.cjs':
        "require('fs').watch = () => { throw Object.assign(new Error('limit reached'), { code: 'ENOSPC' }) }",
    })
    vi.stubEnv('NODE_OPTIONS', `--require ${JSON.stringify(join(tools, 'full.cjs'))}`)
    onTestFinished(() => void vi.unstubAllEnvs())
    const watch = await startWatch(createProject(PROJECT), ['-w'])
    await watch.prints('warning watch-failed')
    watch.write({ 'src/page.html': 'grid' })
    await watch.gains('.grid')
  })

  it('ends when its parent closes stdin', async () => {
    const watch = await startWatch(createProject(PROJECT), ['-w'])
    watch.child.stdin!.end()
    expect(await watch.exited).toEqual([0, null])
    expect(existsSync(watch.output)).toBe(true)
  })

  it.each([
    ['with `always` after stdin closes', '--watch=always', 'pipe'],
    ['when stdin is /dev/null', '--watch', 'ignore'],
  ] as const)('goes on %s', async (_, flag, stdin) => {
    const watch = await startWatch(createProject(PROJECT), [flag], stdin)
    watch.child.stdin?.end()
    for (const name of ['grid', 'block']) {
      watch.write({ 'src/page.html': name })
      await watch.gains(`.${name}`)
    }
  })
})
