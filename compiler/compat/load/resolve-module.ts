import { createRequire } from 'node:module'
import { dirname, extname, join } from 'node:path'
import { fileURLToPath } from 'node:url'
import { realPath, statIfPresent } from '../../io/files.js'
import { readJsonObject } from '../../io/json.js'
import { isPath } from '../../io/resolve/aliases.js'
import { possiblePaths } from '../../io/resolve/index.js'

const ENDINGS = ['.js', '.cjs', '.mjs', '.ts', '.cts', '.mts', '.json', '.tsx', '.jsx']

const isFile = (path: string): boolean => statIfPresent(path)?.isFile() === true

/** The files that a path may mean, the likeliest first. TypeScript imports `a.ts` as `a.js`. */
export function candidatesFor(path: string): string[] {
  if (ENDINGS.includes(extname(path))) return [...new Set([path, path.replace(/js$/, 'ts')])]
  return [path, ...ENDINGS.map((ending) => path + ending)]
}

/** A file, or the entry of a folder. */
function findAt(path: string): string | undefined {
  const file = candidatesFor(path).find(isFile)
  if (file) return file
  const main = readJsonObject(join(path, 'package.json'))?.main
  const entries = typeof main === 'string' ? [main, join(main, 'index'), 'index'] : ['index']
  return entries.flatMap((entry) => candidatesFor(join(path, entry))).find(isFile)
}

function resolveAsRequire(specifier: string, importer: string): string | undefined {
  try {
    const path = createRequire(importer).resolve(specifier)
    // Node remembers a file that is gone.
    return isFile(path) ? path : undefined
  } catch {
    return undefined
  }
}

/** Finds what `require` cannot: TypeScript files, the `paths` of tsconfig.json, and exports for `import` only. */
function resolveAsImport(specifier: string, importer: string): string | undefined {
  for (const path of possiblePaths(specifier, dirname(importer), [['node', 'import']])) {
    const found = findAt(path)
    if (found) return found
  }
  return undefined
}

/** The real path of what `importer` names. */
export function resolveModule(written: string, importer: string): string | undefined {
  const specifier = written.startsWith('file:') ? fileURLToPath(written) : written
  const found =
    (isPath(specifier) ? undefined : resolveAsRequire(specifier, importer)) ??
    resolveAsImport(specifier, importer)
  return found && realPath(found)
}
