import { resolve } from 'node:path'
import type { Diagnostic } from '../../core/diagnostics/diagnostic.js'
import type { BuildOptions } from '../../pipeline/session.js'
import { isScoped } from '../shared/scoped.js'

export interface Options extends Pick<BuildOptions, 'config' | 'precise' | 'cache'> {
  /** The folder that is scanned for classes. By default the working directory. */
  readonly base?: string | undefined
  /** Whether to run Lightning CSS, and whether that minifies. Both are on when `NODE_ENV` is `production`. */
  readonly optimize?: boolean | { readonly minify?: boolean | undefined } | undefined
}

const OPTION_NAMES: readonly string[] = [
  'base',
  'optimize',
  'config',
  'precise',
  'cache',
] satisfies (keyof Options)[]

/** Hosts pass relative paths, and Vue adds a query. */
export const pathOf = (name: string): string => resolve(name.replace(/\?.*$/s, ''))

/** Tailwind 3's plugin also takes a whole config object, which must not be ignored in silence. */
export function checkOptions(options: Options): Diagnostic[] {
  return Object.entries(options)
    .filter(
      ([name, value]) => !OPTION_NAMES.includes(name) || (name === 'config' && typeof value === 'object'),
    )
    .map(([name]) => ({
      severity: 'warning',
      code: 'unsupported-option',
      message: `The PostCSS plugin ignores its option \`${name}\`.`,
      hint: `It takes ${OPTION_NAMES.join(', ')}. A JS config goes in a file, whose path is \`config\`.`,
    }))
}

export function buildOptionsOf(
  options: Options,
  input: string,
  host: { to?: string | undefined; map?: unknown },
): BuildOptions {
  const { base = '.', optimize = process.env.NODE_ENV === 'production', config, precise, cache } = options
  const scoped = isScoped(input)
  // Lightning CSS would stumble over `v-bind()` and `composes`, which the host has yet to resolve.
  const optimizes = optimize !== false && !scoped
  return {
    cwd: resolve(base),
    input,
    config: typeof config === 'string' ? resolve(config) : undefined,
    exclude: host.to === undefined || pathOf(host.to) === input ? [] : [pathOf(host.to)],
    scoped,
    precise,
    cache,
    optimize: optimizes,
    minify: optimizes && (optimize === true || optimize.minify !== false),
    map: optimizes && Boolean(host.map),
  }
}
