import { realpathSync } from 'node:fs'
import { createRequire } from 'node:module'
import { dirname, extname, isAbsolute, resolve } from 'node:path'
import { fileURLToPath } from 'node:url'
import { statIfPresent } from '../../io/files.js'
import { resolveAsModule } from './transpile.js'

const ENDINGS = ['.js', '.cjs', '.mjs', '.ts', '.cts', '.mts', '.json']

export const isPath = (specifier: string): boolean =>
  /^\.\.?(?:[\\/]|$)/.test(specifier) || isAbsolute(specifier)

const isFile = (path: string): boolean => statIfPresent(path)?.isFile() === true

/** The files that a path may mean, the likeliest first. TypeScript imports `a.ts` as `a.js`. */
export function candidatesFor(specifier: string, importer: string): string[] {
  const path = resolve(dirname(importer), specifier)
  if (ENDINGS.includes(extname(path))) return [...new Set([path, path.replace(/js$/, 'ts')])]
  return [path, ...ENDINGS.map((ending) => path + ending)]
}

function resolveAsRequire(specifier: string, importer: string): string | undefined {
  try {
    return createRequire(importer).resolve(specifier)
  } catch {
    return undefined
  }
}

/** The real path of what `importer` names. Paths are tried here first, because Node remembers a file that is gone. */
export function resolveModule(specifier: string, importer: string): string | undefined {
  const attempts = [
    () => (isPath(specifier) ? candidatesFor(specifier, importer).find(isFile) : undefined),
    () => resolveAsRequire(specifier, importer),
    () => resolveAsModule(specifier, importer),
  ]
  for (const attempt of attempts) {
    const found = attempt()
    const path = found?.startsWith('file:') ? fileURLToPath(found) : found
    if (path !== undefined && isFile(path)) return realpathSync(path)
  }
  return undefined
}
