// webpack ignores the glob of a folder, and watches all that lies below it. That is safe only while nothing writes to
// the ignored folders in there: if one holds the output or a cache, each build sets off the next.

import { readdirSync } from 'node:fs'
import { join } from 'node:path'
import { isWithin, statIfPresent } from '../../io/files.js'
import { subfoldersOf } from '../shared/watched-folders.js'

/** The host reads every entry for its cache, so a larger folder is cheaper to poll around. */
const MOST_ENTRIES = 200

/** How each ignored folder looked at first, or `undefined` once it is known to be unsafe. It outlives a plugin object. */
const firstStamps = new Map<string, string | undefined>()

/** Changes with any write below the folder. `undefined` if it is large, unreadable, or holds a link, which webpack follows. */
function stampOf(folder: string): string | undefined {
  const paths = [folder]
  const stamps: unknown[] = []
  try {
    for (const path of paths) {
      const stats = statIfPresent(path)
      stamps.push(path, stats?.size, stats?.ctimeMs)
      const entries = stats?.isDirectory() ? readdirSync(path, { withFileTypes: true }) : []
      if (paths.length + entries.length > MOST_ENTRIES || entries.some((entry) => entry.isSymbolicLink()))
        return undefined
      paths.push(...entries.map(({ name }) => join(path, name)))
    }
  } catch {
    return undefined
  }
  return stamps.join()
}

function isQuiet(folder: string): boolean {
  if (!firstStamps.has(folder)) firstStamps.set(folder, stampOf(folder))
  else if (firstStamps.get(folder) !== undefined && firstStamps.get(folder) !== stampOf(folder))
    firstStamps.set(folder, undefined)
  return firstStamps.get(folder) !== undefined
}

/**
 * Whether a host may watch all below this source folder. A write to an ignored folder in it costs one needless build,
 * which then withdraws the watch for good.
 */
export function holdsOnlyQuietFolders(folder: string, sources: ReadonlySet<string>, cwd: string): boolean {
  // The project's own folder is sure to get the output.
  if (isWithin(folder, cwd)) return false
  const isSafe = (path: string): boolean =>
    sources.has(path) ? (subfoldersOf(path)?.every(isSafe) ?? false) : isQuiet(path)
  return isSafe(folder)
}
