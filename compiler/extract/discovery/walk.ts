import { readdirSync, type Dirent } from 'node:fs'
import { compareText } from '../../core/text/compare.js'
import { isVersionControlFolder } from './defaults.js'
import { asPrefix, realPath, statIfPresent } from '../../io/files.js'
import type { IgnoreRules } from './ignore-rules.js'

export type EntryTest = (path: string, name: string, rules: IgnoreRules) => boolean

/** What one source takes from the tree below `base`. Tests see paths as spelled from `base`. */
export interface Selection {
  readonly base: string
  /** The rules that reach `base` from above. */
  readonly rules: IgnoreRules
  readonly entersFolder: EntryTest
  readonly takesFile: EntryTest
}

/** Receives real paths, with every link resolved. */
export interface Visitor {
  file(path: string): void
  folder(path: string): void
  unreadable(path: string, error: unknown): void
}

interface Folder {
  readonly path: string
  readonly real: string
  readonly rules: IgnoreRules
}

function list(folder: string, visitor: Visitor): Dirent[] {
  try {
    const entries = readdirSync(folder, { withFileTypes: true })
    visitor.folder(folder)
    return entries.sort((a, b) => compareText(a.name, b.name))
  } catch (error) {
    // A folder that has just been deleted or replaced holds no classes.
    const { code } = error as NodeJS.ErrnoException
    if (code !== 'ENOENT' && code !== 'ENOTDIR') visitor.unreadable(folder, error)
    return []
  }
}

/** Visits each real folder once, so a loop of links ends. Pipes, sockets and devices are passed over. */
export function walk(selection: Selection, visitor: Visitor): void {
  const visited = new Set<string>()
  const direct: Folder[] = [{ path: selection.base, real: realPath(selection.base), rules: selection.rules }]
  // Links wait their turn, so that a folder is judged by its own name before any alias.
  const linked: Folder[] = []

  for (let folder = direct.pop(); folder; folder = direct.pop() ?? linked.pop()) {
    if (visited.has(folder.real)) continue
    visited.add(folder.real)
    const entries = list(folder.real, visitor)
    const rules = folder.rules.enter(folder.path, (name) => entries.some((entry) => entry.name === name))
    const prefix = asPrefix(folder.path)
    const realPrefix = asPrefix(folder.real)

    for (const entry of entries) {
      const { name } = entry
      const path = prefix + name
      const isLink = entry.isSymbolicLink()
      const target = isLink ? statIfPresent(path) : entry
      const real = isLink ? realPath(path) : prefix === realPrefix ? path : realPrefix + name
      if (target?.isFile()) {
        if (selection.takesFile(path, name, rules)) visitor.file(real)
      } else if (target?.isDirectory() && !isVersionControlFolder(name)) {
        if (selection.entersFolder(path, name, rules)) (isLink ? linked : direct).push({ path, real, rules })
      }
    }
  }
}
