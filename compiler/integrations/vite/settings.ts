// Vite's configuration, in the terms of the pipeline.

import { basename, dirname, isAbsolute, join, resolve } from 'node:path'
import type { ResolvedConfig, UserConfig } from 'vite'
import { isWithin, statIfPresent } from '../../io/files.js'
import type { Alias } from '../../extract/index.js'
import { isRecord } from '../../io/json.js'
import { locatePackage } from '../../io/resolve/packages.js'
import { resolveStylesheet } from '../../pipeline/resolve-stylesheet.js'
import type { BuildOptions } from '../../pipeline/session.js'
import { packagesToBundle } from '../shared/dependents.js'
import type { ThemeOptions } from '../shared/theme.js'
import { fileOf, PLAIN_CSS } from './requests.js'

export interface Options extends ThemeOptions, Pick<BuildOptions, 'config' | 'precise' | 'cache' | 'scope'> {
  /** The folder that is scanned for classes. By default Vite's `root`. */
  readonly base?: string | undefined
  /** `false` keeps the merge rules of classes that have no CSS in a production build. */
  readonly prune?: boolean | undefined
  /** Whether a build runs Lightning CSS, and whether that minifies. Both are on by default. */
  readonly optimize?: boolean | { readonly minify?: boolean | undefined } | undefined
}

/** Every import of `windlass` has to pass through the plugin, also one in a dependency or on the server. */
export function requiredConfig({ root = '.' }: UserConfig): UserConfig {
  const noExternal = packagesToBundle(resolve(root))
  const peers = locatePackage('react', resolve(root)) ? ['react', 'react/jsx-runtime'] : []
  return {
    // Vite does not look for the imports of a package that it leaves unbundled.
    optimizeDeps: { exclude: ['windlass'], include: peers },
    resolve: { noExternal },
    ssr: { noExternal },
  }
}

/** In `{ '@': '/src' }` the path starts from Vite's root. */
function aliasesOf({ root, resolve: { alias } }: ResolvedConfig): Alias[] {
  return alias.map(({ find, replacement }) => {
    const isFromRoot = replacement.startsWith('/') && statIfPresent(join(root, replacement))
    return { find, replacement: isFromRoot ? join(root, replacement) : replacement }
  })
}

function importResolverOf(config: ResolvedConfig): BuildOptions['resolveImport'] {
  const resolveId = config.createResolver({
    extensions: ['.css'],
    mainFields: ['style'],
    conditions: ['style', 'development|production'],
    tryIndex: false,
    preferRelative: true,
  })
  return async (specifier, directory) => {
    // Vite remembers what it has not found, and a neighbour needs no alias.
    if (specifier.startsWith('.')) return undefined
    const id = await resolveId(specifier, join(directory, 'index.css')).catch(() => undefined)
    if (id && isAbsolute(id) && PLAIN_CSS.test(id)) return resolve(fileOf(id))
    const isPublic = specifier.startsWith('/') && config.publicDir
    return isPublic ? resolveStylesheet(`.${specifier}`, config.publicDir) : undefined
  }
}

/** As in `build/client` and `build/server`. */
const SIDES = ['client', 'server', 'ssr']

/**
 * Earlier output must not be scanned, or a server build would see other classes than the client build
 * before it. Each knows only its own `outDir`, so the usual places of the other are left out as well.
 */
function outputFoldersOf({ root, build }: ResolvedConfig, base: string): string[] {
  const outDir = resolve(root, build.outDir)
  const parent = dirname(outDir)
  const isOneSide = SIDES.includes(basename(outDir)) && !isWithin(parent, base)
  const sides = isOneSide ? SIDES.map((name) => join(parent, name)) : []
  const usual = ['dist', 'dist-ssr'].map((name) => resolve(root, name))
  return [...new Set([outDir, ...sides, ...usual])].filter((folder) => !isWithin(folder, base))
}

/** Vite 8 moved the option, and earlier versions have no `dev.sourcemap.css`. */
function wantsSourceMaps(config: {
  css: { devSourcemap?: boolean }
  dev?: { sourcemap?: unknown }
}): boolean {
  const { css, dev } = config
  return css.devSourcemap === true || (isRecord(dev?.sourcemap) && dev.sourcemap.css === true)
}

export function buildOptionsOf(config: ResolvedConfig, options: Options): BuildOptions {
  const { base = '.', optimize = true, precise, cache } = options
  const cwd = resolve(config.root, base)
  const optimizes = config.command === 'build' && optimize !== false
  const minifies =
    (typeof optimize === 'object' ? optimize.minify : undefined) ?? config.build.cssMinify !== false
  return {
    cwd,
    config: typeof options.config === 'string' ? resolve(config.root, options.config) : options.config,
    precise,
    cache,
    scope: options.scope,
    exclude: outputFoldersOf(config, cwd),
    aliases: aliasesOf(config),
    resolveImport: importResolverOf(config),
    optimize: optimizes,
    minify: optimizes && minifies,
    map: config.command === 'serve' && wantsSourceMaps(config),
  }
}
