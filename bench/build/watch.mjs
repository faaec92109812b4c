import { execFileSync, spawn } from 'node:child_process'
import { once } from 'node:events'
import { readFileSync, rmSync, statSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { setTimeout as sleep } from 'node:timers/promises'
import { outputOf, TOOLS } from './measure.mjs'

const PATIENCE = 120_000
/** Between edits. Watchers merge events that come closer together than a person can save. */
const PAUSE = 60

async function waitForText(path, text) {
  const deadline = performance.now() + PATIENCE
  let seen
  while (performance.now() < deadline) {
    const stats = statSync(path, { throwIfNoEntry: false })
    const version = stats && `${stats.mtimeMs} ${stats.size}`
    if (version !== seen && readFileSync(path).includes(text)) return
    seen = version
    await sleep(1)
  }
  throw new Error(`${path} never came to hold ${text}`)
}

const residentMegabytes = (pid) => Number(execFileSync('ps', ['-o', 'rss=', '-p', String(pid)])) / 1024

/** Saves a component with a new class, again and again, and times each save until its CSS is on disk. */
export async function watchEdits(tool, root, { components, edits }) {
  const output = join(root, outputOf(tool))
  rmSync(output, { force: true })
  const child = spawn(process.execPath, [TOOLS[tool], '-i', 'src/app.css', '-o', output, '--watch'], {
    cwd: root,
    // Tailwind stops watching when its input closes.
    stdio: ['pipe', 'ignore', 'ignore'],
  })
  const exited = once(child, 'exit')
  const samples = []
  try {
    await waitForText(output, '.antialiased')
    await sleep(2000)
    for (let edit = 0; edit < edits; edit++) {
      samples.push({
        time: await timeEdit(components[edit % 20], output, edit),
        memory: residentMegabytes(child.pid),
      })
      await sleep(PAUSE)
    }
  } finally {
    child.kill()
    await exited
    for (const path of components.slice(0, 20)) writeFileSync(path, withoutEdit(path))
  }
  return samples
}

const withoutEdit = (path) => readFileSync(path, 'utf8').replace(/export const edited = .*\n/, '')

async function timeEdit(path, output, edit) {
  const length = `${10_000 + edit}px`
  const text = `${withoutEdit(path)}export const edited = 'w-[${length}]'\n`
  const started = performance.now()
  writeFileSync(path, text)
  await waitForText(output, length)
  return performance.now() - started
}
