import { resolve } from 'node:path'
import { isPath } from './aliases.js'
import { type Conditions, packagePaths } from './packages.js'
import { tsconfigPaths } from './tsconfig.js'

/**
 * The paths that a specifier in the folder `from` may mean, the likeliest first. The caller adds its own
 * extensions, and stops at the first that exists, so that no tsconfig.json is read for an installed package.
 */
export function* possiblePaths(specifier: string, from: string, conditions: Conditions): Generator<string> {
  if (isPath(specifier)) yield resolve(from, specifier)
  else {
    yield* packagePaths(specifier, from, conditions)
    yield* tsconfigPaths(specifier, from)
  }
}
