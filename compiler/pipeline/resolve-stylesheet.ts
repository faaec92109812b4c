import { realpathSync } from 'node:fs'
import { isAbsolute, join, resolve } from 'node:path'
import { ownStylesheetName } from '../core/directives/own-stylesheets.js'
import { ancestry, statIfPresent } from '../io/files.js'
import { isRecord, readJsonObject } from '../io/json.js'
import { packageRoot } from '../io/package-root.js'

/** The `exports` conditions that may lead to a stylesheet. */
const CONDITIONS = new Set(['style', 'import', 'default'])

const isFile = (path: string): boolean => statIfPresent(path)?.isDirectory() === false

/** A path as written, with `.css` added, or as a folder with a `style` field or an `index.css`. */
function findAt(path: string): string | undefined {
  const file = [path, `${path}.css`].find(isFile)
  if (file || !statIfPresent(path)?.isDirectory()) return file
  const manifest = readJsonObject(join(path, 'package.json'))
  return [manifest?.style, manifest?.main, 'index.css']
    .flatMap((entry) => (typeof entry === 'string' && entry.endsWith('.css') ? join(path, entry) : []))
    .find(isFile)
}

function targetsOf(entry: unknown): string[] {
  if (typeof entry === 'string') return [entry]
  if (Array.isArray(entry)) return entry.flatMap(targetsOf)
  if (!isRecord(entry)) return []
  const conditions = Object.keys(entry).filter((condition) => CONDITIONS.has(condition))
  return conditions
    .sort((a, b) => Number(b === 'style') - Number(a === 'style'))
    .flatMap((key) => targetsOf(entry[key]))
}

/** Looks a subpath up in an `exports` or `imports` map. The most specific `*` pattern wins. */
function mappedTargets(map: unknown, subpath: string): string[] {
  const bySubpath = isRecord(map) && Object.keys(map).some((key) => /^[.#]/.test(key)) ? map : { '.': map }
  if (Object.hasOwn(bySubpath, subpath)) return targetsOf(bySubpath[subpath])
  const patterns = Object.keys(bySubpath).filter((key) => key.includes('*'))
  for (const pattern of patterns.sort((a, b) => b.indexOf('*') - a.indexOf('*') || b.length - a.length)) {
    const [start = '', end = ''] = pattern.split('*')
    if (!subpath.startsWith(start) || !subpath.endsWith(end)) continue
    const star = subpath.slice(start.length, subpath.length - end.length)
    return targetsOf(bySubpath[pattern]).map((target) => target.replaceAll('*', () => star))
  }
  return []
}

function findMapped(folder: string, map: unknown, subpath: string): string | undefined {
  return mappedTargets(map, subpath)
    .map((target) => join(folder, target))
    .find((path) => !/\.[cm]?[jt]sx?$/.test(path) && isFile(path))
}

function findInPackages(specifier: string, directory: string): string | undefined {
  const [, name = '', rest = ''] = /^~?((?:@[^/]+\/)?[^/]+)(.*)$/.exec(specifier) ?? []
  for (const folder of ancestry(directory)) {
    const own = readJsonObject(join(folder, 'package.json'))
    const installed = join(folder, 'node_modules', name)
    const found =
      (name[0] === '#' ? findMapped(folder, own?.imports, specifier) : undefined) ??
      (own?.name === name ? findMapped(folder, own.exports, `.${rest}`) : undefined) ??
      findMapped(installed, readJsonObject(join(installed, 'package.json'))?.exports, `.${rest}`) ??
      findAt(installed + rest)
    if (found) return found
  }
  return undefined
}

/** The real path of what `@import` names: one of our own files, a file nearby, or a package's stylesheet. */
export function resolveStylesheet(specifier: string, directory: string): string | undefined {
  const own = ownStylesheetName(specifier)
  if (own) return join(packageRoot(), 'compiler/css', own)
  const isPath = /^\.\.?(?:[\\/]|$)/.test(specifier) || isAbsolute(specifier)
  const found =
    findAt(resolve(directory, specifier)) ?? (isPath ? undefined : findInPackages(specifier, directory))
  return found && realpathSync(found)
}

export type ImportResolver = (
  specifier: string,
  directory: string,
) => string | undefined | Promise<string | undefined>

/** The same, but a bundler's resolver is asked first. It would find the real `tailwindcss`, so not for our own files. */
export async function resolveImported(
  specifier: string,
  directory: string,
  first?: ImportResolver,
): Promise<string | undefined> {
  const found = ownStylesheetName(specifier) ? undefined : await first?.(specifier, directory)
  return found ?? resolveStylesheet(specifier, directory)
}
