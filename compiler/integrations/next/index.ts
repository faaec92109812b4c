import { join } from 'node:path'
import type { NextConfig } from 'next'
import { packageRoot } from '../../io/package-root.js'
import { packagesToBundle } from '../shared/dependents.js'
import type { LoaderOptions } from './theme-loader.js'

export type Options = LoaderOptions

type ConfigFunction<Arguments extends unknown[]> = (...args: Arguments) => NextConfig | Promise<NextConfig>

interface WebpackConfig {
  readonly module: { readonly rules: unknown[] }
}

/** The entry module of `windlass`, wherever the package is installed. The loader passes over namesakes. */
const ENTRY_GLOB = '**/dist/src/index.js'
const ENTRY_PATTERN = /[\\/]dist[\\/]src[\\/]index\.js$/

function extend(config: NextConfig, options: Options): NextConfig {
  const loader = {
    loader: join(packageRoot(), 'dist/compiler/integrations/next/loader.js'),
    // Turbopack takes plain JSON only, in which nothing is `undefined`.
    options: JSON.parse(JSON.stringify(options)) as Record<string, string | boolean>,
  }
  // The Pages Router would leave these to Node, which knows nothing of the theme.
  const bundled = packagesToBundle(process.cwd()).filter(
    (name) => !config.serverExternalPackages?.includes(name),
  )
  return {
    ...config,
    transpilePackages: [...new Set([...(config.transpilePackages ?? []), ...bundled])],
    turbopack: {
      ...config.turbopack,
      rules: { ...config.turbopack?.rules, [ENTRY_GLOB]: { loaders: [loader] } },
    },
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
  if (typeof config === 'function') return async (...args) => extend(await config(...args), options)
  return config instanceof Promise ? config.then((ready) => extend(ready, options)) : extend(config, options)
}
