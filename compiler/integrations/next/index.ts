import { join } from 'node:path'
import type { NextConfig } from 'next'
import { packageRoot } from '../../io/package-root.js'
import { removeAbandonedTriggers } from '../shared/trigger-files.js'
import { packagesToBundle } from '../shared/dependents.js'
import { startBuild } from './current-build.js'
import type { LoaderOptions } from './theme-loader.js'
import { isBefore, nextVersion, type Version } from './version.js'

export type Options = LoaderOptions

type ConfigFunction<Arguments extends unknown[]> = (...args: Arguments) => NextConfig | Promise<NextConfig>

interface WebpackConfig {
  readonly module: { readonly rules: unknown[] }
}

/** The entry module of `windlass`, wherever the package is installed. The loader passes over namesakes. */
const ENTRY_GLOB = '**/dist/src/index.js'
const ENTRY_PATTERN = /[\\/]dist[\\/]src[\\/]index\.js$/

/** The keys of Next.js 14 and 15 that 16 no longer has. */
type Experimental = NextConfig['experimental'] & {
  readonly turbo?: NextConfig['turbopack']
  readonly serverComponentsExternalPackages?: readonly string[]
}

type Rules = NonNullable<NextConfig['turbopack']>['rules']

/** Next.js warns of a key that it does not know. `turbopack` took the place of `experimental.turbo` in 15.3. */
function withTurbopackRules(config: NextConfig, rules: Rules, version: Version | undefined): NextConfig {
  const { turbo }: Experimental = config.experimental ?? {}
  if (version && isBefore(version, [15, 3])) {
    const experimental: Experimental = {
      ...config.experimental,
      turbo: { ...turbo, rules: { ...turbo?.rules, ...rules } },
    }
    return { ...config, experimental }
  }
  // Until 16 the old rules still count, but only while `turbopack` has none.
  const oldRules = version && !isBefore(version, [16, 0]) ? undefined : turbo?.rules
  const usersRules = config.turbopack?.rules ?? oldRules
  return { ...config, turbopack: { ...config.turbopack, rules: { ...usersRules, ...rules } } }
}

/** Next.js builds in a worker, which saves memory, unless the config has a `webpack` function. Ours is safe there. */
function withBuildWorker(config: NextConfig, version: Version | undefined): NextConfig {
  const wouldUseWorker = !config.webpack && !(version && isBefore(version, [14, 1]))
  // Turbopack has no use for the key, and Next.js lists every experimental key at the start of a build.
  if (!wouldUseWorker || process.env.TURBOPACK || config.experimental?.webpackBuildWorker !== undefined)
    return config
  return { ...config, experimental: { ...config.experimental, webpackBuildWorker: true } }
}

function extend(config: NextConfig, options: Options): NextConfig {
  const root = process.cwd()
  const version = nextVersion(root)
  const prune = options.prune !== false && process.env.NODE_ENV === 'production'
  if (prune) startBuild()
  const loader = {
    loader: join(packageRoot(), 'dist/compiler/integrations/next/loader.js'),
    // Turbopack takes plain JSON only, in which nothing is `undefined`.
    options: JSON.parse(JSON.stringify({ ...options, prune })) as Record<string, string | boolean>,
  }
  const experimental: Experimental = config.experimental ?? {}
  const external = config.serverExternalPackages ?? experimental.serverComponentsExternalPackages
  // The Pages Router would leave these to Node, which knows nothing of the theme.
  const bundled = packagesToBundle(root).filter((name) => !external?.includes(name))
  return {
    ...withTurbopackRules(withBuildWorker(config, version), { [ENTRY_GLOB]: { loaders: [loader] } }, version),
    transpilePackages: [...new Set([...(config.transpilePackages ?? []), ...bundled])],
    webpack(webpackConfig: WebpackConfig, context): unknown {
      webpackConfig.module.rules.push({ test: ENTRY_PATTERN, enforce: 'pre', use: [loader] })
      return config.webpack ? config.webpack(webpackConfig, context) : webpackConfig
    },
  }
}

/** Binds plain imports of `windlass` to the project's theme. The CSS comes from `windlass/postcss`. */
export function withWindlass<Arguments extends unknown[]>(
  config: ConfigFunction<Arguments>,
  options?: Options,
): (...args: Arguments) => Promise<NextConfig>
export function withWindlass(config: Promise<NextConfig>, options?: Options): Promise<NextConfig>
export function withWindlass(config?: NextConfig, options?: Options): NextConfig
export function withWindlass(
  config: NextConfig | Promise<NextConfig> | ConfigFunction<unknown[]> = {},
  options: Options = {},
): NextConfig | Promise<NextConfig> | ConfigFunction<unknown[]> {
  // Next.js kills its workers, and would otherwise take the CSS from its cache, without its warnings.
  removeAbandonedTriggers(process.cwd())
  if (typeof config === 'function') return async (...args) => extend(await config(...args), options)
  return config instanceof Promise ? config.then((ready) => extend(ready, options)) : extend(config, options)
}
