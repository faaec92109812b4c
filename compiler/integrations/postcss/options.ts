import { resolve } from 'node:path'
import type { Config } from '../../compat/types.js'
import type { Diagnostic } from '../../core/diagnostics/diagnostic.js'
import type { BuildOptions } from '../../pipeline/session.js'
import { isScoped } from '../shared/scoped.js'

export interface Options extends Pick<BuildOptions, 'config' | 'precise' | 'cache' | 'scope'> {
  /** The folder that is scanned for classes. By default the working directory. */
  readonly base?: string | undefined
  /** Whether to run Lightning CSS, and whether that minifies. Both are on when `NODE_ENV` is `production`. */
  readonly optimize?: boolean | { readonly minify?: boolean | undefined } | undefined
}

export type Argument = Options | Config | string

const OPTION_NAMES: readonly string[] = [
  'base',
  'optimize',
  'config',
  'precise',
  'cache',
  'scope',
] satisfies (keyof Options)[]

/** Hosts pass relative paths, and Vue adds a query. */
export const pathOf = (name: string): string => resolve(name.replace(/\?.*$/s, ''))

/** What tells a config from options. */
const CONFIG_KEYS = ['content', 'purge', 'theme', 'presets', 'plugins', 'darkMode']

/** As in Tailwind 3, the argument may be a config or its path. */
export function optionsOf(argument: Argument): Options {
  const isConfig = typeof argument === 'string' || CONFIG_KEYS.some((key) => key in argument)
  return isConfig ? { config: argument } : (argument as Options)
}

export function checkOptions(options: Options): Diagnostic[] {
  return Object.keys(options)
    .filter((name) => !OPTION_NAMES.includes(name))
    .map((name) => ({
      severity: 'warning',
      code: 'unsupported-option',
      message: `The PostCSS plugin ignores its option \`${name}\`.`,
      hint: `It takes ${OPTION_NAMES.join(', ')}.`,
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
    config: typeof config === 'string' ? resolve(config) : config,
    exclude: host.to === undefined || pathOf(host.to) === input ? [] : [pathOf(host.to)],
    scope: options.scope,
    scoped,
    precise,
    cache,
    optimize: optimizes,
    minify: optimizes && (optimize === true || optimize.minify !== false),
    map: optimizes && Boolean(host.map),
  }
}
