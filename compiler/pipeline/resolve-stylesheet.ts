import { join, resolve } from 'node:path'
import { ownStylesheetName } from '../core/directives/own-stylesheets.js'
import { realPath, statIfPresent } from '../io/files.js'
import { readJsonObject } from '../io/json.js'
import { packageRoot } from '../io/package-root.js'
import { possiblePaths } from '../io/resolve/index.js'

/** A `style` export wins, wherever it stands among the others. */
const CONDITIONS = [['style'], ['style', 'import']]
const SCRIPT = /\.[cm]?[jt]sx?$/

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

function findByName(specifier: string, directory: string): string | undefined {
  for (const path of possiblePaths(specifier, directory, CONDITIONS)) {
    const found = findAt(path)
    if (found && !SCRIPT.test(found)) return found
  }
  return undefined
}

/** The real path of what `@import` names: one of our own files, a file nearby, a package's or an alias's. */
export function resolveStylesheet(specifier: string, directory: string): string | undefined {
  const own = ownStylesheetName(specifier)
  if (own) return join(packageRoot(), 'compiler/css', own)
  // To webpack, `~kit` is the package `kit`. `~/a.css` is an alias.
  const name = specifier.replace(/^~(?!\/)/, '')
  const found =
    findAt(resolve(directory, specifier)) ??
    findByName(name, directory) ??
    (name === specifier ? undefined : findByName(specifier, directory))
  return found && realPath(found)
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
