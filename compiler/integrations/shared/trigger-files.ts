// Files that a host depends on only so that we can make it build again. They go with their process,
// so a result in the host's cache counts as stale at the next start: sources may have been added meanwhile.

import { mkdirSync, mkdtempSync, readdirSync, rmSync, utimesSync, writeFileSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { ancestry, realPath, statIfPresent } from '../../io/files.js'

const FOLDER_NAME = /^\.windlass-trigger-(\d+)-\w{6}$/

/** This process's folder in each place. */
const folders = new Map<string, string>()
let count = 0

/** For webpack, Rspack and Vite, which do not watch `node_modules`. */
export const outsideProject = (): string => realPath(tmpdir())

/** For Parcel, which watches only the project, and misses a folder that is made together with its parent. */
export function nearestModules(root: string): string | undefined {
  return ancestry(root)
    .map((folder) => join(folder, 'node_modules'))
    .find(statIfPresent)
}

/** For Turbopack, which fails on a path outside the project. */
export function insideProject(root: string): string | undefined {
  const modules = nearestModules(root)
  return modules && join(modules, '.cache/windlass')
}

function remove(folder: string): void {
  try {
    rmSync(folder, { recursive: true, force: true })
  } catch {
    // It is another user's, or in use.
  }
}

function isRunning(pid: number): boolean {
  try {
    return process.kill(pid, 0)
  } catch (error) {
    return (error as NodeJS.ErrnoException).code !== 'ESRCH'
  }
}

function namesIn(place: string): string[] {
  try {
    return readdirSync(place)
  } catch {
    return []
  }
}

/** A process that is killed leaves its files behind. Call this before the host checks its cache. */
export function removeAbandonedTriggers(root: string): void {
  for (const place of [outsideProject(), insideProject(root) ?? [], nearestModules(root) ?? []].flat()) {
    for (const name of namesIn(place)) {
      const pid = FOLDER_NAME.exec(name)?.[1]
      if (pid !== undefined && !isRunning(Number(pid))) remove(join(place, name))
    }
  }
}

function folderIn(place: string): string {
  const known = folders.get(place)
  if (known !== undefined && statIfPresent(known)) return known
  if (folders.size === 0) process.once('exit', () => folders.forEach(remove))
  mkdirSync(place, { recursive: true })
  const folder = mkdtempSync(join(place, `.windlass-trigger-${process.pid}-`))
  folders.set(place, folder)
  return folder
}

/** `undefined` where nothing can be written. */
export function createTriggerFile(place: string): string | undefined {
  try {
    const path = join(folderIn(place), `${++count}.txt`)
    writeFileSync(path, '')
    // webpack builds again at once for a dependency that is newer than its build.
    const past = new Date(Date.now() - 3_600_000)
    utimesSync(path, past, past)
    return path
  } catch {
    return undefined
  }
}

export function touchTriggerFile(path: string): void {
  try {
    writeFileSync(path, String(performance.now()))
  } catch {
    // Its folder was deleted, which the host sees as a change too.
  }
}
