import { readdirSync } from 'node:fs'
import { dirname, join } from 'node:path'

export interface WatchedFolder {
  readonly path: string
  /** Whether all that lies below it is a source too, so that it may be watched at any depth. */
  readonly deep: boolean
}

export function subfoldersOf(folder: string): string[] | undefined {
  try {
    const entries = readdirSync(folder, { withFileTypes: true })
    return entries.filter((entry) => entry.isDirectory()).map(({ name }) => join(folder, name))
  } catch {
    return undefined
  }
}

/** The fewest watches that cover these folders and reach into no other, such as `node_modules`. */
export function watchedFolders(directories: readonly string[]): WatchedFolder[] {
  const whole = new Set<string>()
  // A folder's path is longer than its parent's, so children are judged first.
  for (const folder of directories.toSorted((a, b) => b.length - a.length))
    if (subfoldersOf(folder)?.every((child) => whole.has(child))) whole.add(folder)
  return directories
    .filter((path) => !whole.has(dirname(path)))
    .map((path) => ({ path, deep: whole.has(path) }))
}
