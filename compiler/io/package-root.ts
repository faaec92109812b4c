import { createRequire } from 'node:module'
import { dirname } from 'node:path'

/** The folder of the installed `windlass` package. */
export function packageRoot(): string {
  return dirname(createRequire(import.meta.url).resolve('windlass/package.json'))
}
