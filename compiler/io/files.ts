import { realpathSync, statSync, type Stats } from 'node:fs'
import { dirname, sep } from 'node:path'
import { readText } from './read-text.js'

/** Follows links. A dangling link, a loop or a forbidden path counts as absent. */
export function statIfPresent(path: string): Stats | undefined {
  try {
    return statSync(path, { throwIfNoEntry: false })
  } catch {
    return undefined
  }
}

export function realPath(path: string): string {
  try {
    return realpathSync.native(path)
  } catch {
    return path
  }
}

/** Only a regular file is opened: reading a named pipe would block for ever. */
export function readIfPresent(path: string): string | undefined {
  try {
    return statIfPresent(path)?.isFile() ? readText(path) : undefined
  } catch {
    return undefined
  }
}

/** The folder with a final separator, ready to have a name appended. */
export function asPrefix(folder: string): string {
  return folder.endsWith(sep) ? folder : folder + sep
}

/** Windows takes `c:/App` for `C:\app`, and tools spell one path in all those ways. */
export function comparablePath(path: string): string {
  return sep === '/' ? path : path.replaceAll('/', sep).toLowerCase()
}

export function isSamePath(a: string, b: string): boolean {
  return comparablePath(a) === comparablePath(b)
}

export function isWithin(folder: string, path: string): boolean {
  return isSamePath(folder, path) || comparablePath(path).startsWith(asPrefix(comparablePath(folder)))
}

/** Globs and ignore rules use forward slashes on every platform. */
export function toSlashes(path: string): string {
  return sep === '/' ? path : path.replaceAll(sep, '/')
}

/** The folder and all that hold it, nearest first. */
export function ancestry(folder: string): string[] {
  const parent = dirname(folder)
  return parent === folder ? [folder] : [folder, ...ancestry(parent)]
}
