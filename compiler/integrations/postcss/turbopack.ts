// Turbopack drops a plugin's warnings, and forgets the dependencies of a run that throws.

import { AtRule } from 'postcss'
import type { Diagnostic } from '../../core/diagnostics/diagnostic.js'
import { describe } from '../shared/reporter.js'

export const isTurbopack = (): boolean => Boolean(process.env.TURBOPACK)

export const isTurbopackDev = (): boolean => isTurbopack() && process.env.NODE_ENV === 'development'

/** An import that cannot be found raises the error overlay, and its name carries the message there. */
export function failingImport(diagnostic: Diagnostic): AtRule {
  const name = describe({ ...diagnostic, frame: '' }).replace(/[\s"\\?#]+/g, ' ')
  return new AtRule({ name: 'import', params: `"Windlass - ${name.trim()}"` })
}

/**
 * Turbopack caches a result without what was printed, but runs the plugin again when a variable that it
 * has read changes. Next.js sets this one anew for each command.
 */
export const runAgainInNextBuild = (): unknown => Reflect.get(process.env, 'NEXT_PRIVATE_START_TIME')
