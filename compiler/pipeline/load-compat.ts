import { existsSync } from 'node:fs'
import { dirname, join, resolve } from 'node:path'
import type { CssNode } from '../core/css/ast.js'
import { someNode } from '../core/css/walk.js'
import { WindlassError } from '../core/diagnostics/error.js'
import type { Directives } from '../core/directives/read-directives.js'
import type { Extension } from '../core/extension.js'
import { statIfPresent } from '../io/files.js'
import type { Alias } from '../io/resolve/aliases.js'

export interface CompatOptions {
  /** The project's folder. A config is looked for there first. */
  readonly cwd: string
  /** The stylesheet's folder. */
  readonly directory: string
  readonly config: string | object | undefined
  readonly aliases?: readonly Alias[] | undefined
  readonly onDependency: (path: string) => void
}

export const CONFIG_NAMES = ['js', 'cjs', 'mjs', 'ts', 'cts', 'mts'].map(
  (ending) => `tailwind.config.${ending}`,
)

/** A folder and those above it, as far as the top of its package. */
function foldersUp(folder: string): string[] {
  const isTop = existsSync(join(folder, 'package.json')) || folder === dirname(folder)
  return isTop ? [folder] : [folder, ...foldersUp(dirname(folder))]
}

function findConfig({ cwd, directory }: CompatOptions): string | undefined {
  return [cwd, ...foldersUp(directory), ...foldersUp(cwd)]
    .flatMap((folder) => CONFIG_NAMES.map((name) => join(folder, name)))
    .find((path) => existsSync(path))
}

function givenConfig({ cwd, config, onDependency }: CompatOptions): CompatOptions['config'] {
  if (typeof config !== 'string') return config
  const path = resolve(cwd, config)
  if (statIfPresent(path)?.isFile()) return path
  onDependency(path)
  const message = existsSync(path) ? 'This config is not a file.' : 'This config does not exist.'
  throw new WindlassError({ severity: 'error', code: 'missing-module', message, file: path })
}

function needsTheme(node: CssNode): boolean {
  if (node.kind === 'declaration') return node.value.includes('theme(')
  if (node.kind !== 'at-rule') return false
  return ['apply', 'screen', 'tailwind'].includes(node.name) || /(?:theme|screen)\(/.test(node.params)
}

/**
 * `certain` for the `@tailwind` lines of Tailwind 3, unless the default theme of Tailwind 4 is imported
 * too. `with-config` for a stylesheet that needs a theme and has none, as a CSS module of such a project.
 */
function usesTailwind3({
  theme,
  tailwindParts,
  moduleRules,
  nodes,
}: Directives): 'certain' | 'with-config' | 'no' {
  const tokens = [...theme.tokens.values()]
  if (tokens.some(({ options }) => options.default)) return 'no'
  if (tailwindParts.has('base') || tailwindParts.has('components')) return 'certain'
  const mayBeStandard = moduleRules.some(
    ({ rule }) => rule.name === 'plugin' || tailwindParts.has('utilities'),
  )
  return tokens.length === 0 && !mayBeStandard && someNode(nodes, needsTheme) ? 'with-config' : 'no'
}

/** Loads the compatibility layer, if the stylesheet or the options call for it. */
export async function loadCompat(
  directives: Directives,
  options: CompatOptions,
): Promise<Extension | undefined> {
  const { cwd, aliases, onDependency } = options
  const mode = usesTailwind3(directives)
  const namesConfig = directives.moduleRules.some(({ rule }) => rule.name === 'config')
  const given = namesConfig ? undefined : givenConfig(options)
  const found = mode === 'no' || namesConfig || given ? undefined : findConfig(options)
  const hasConfig = namesConfig || (given ?? found) !== undefined
  const isTailwind3 = mode === 'certain' || (mode === 'with-config' && hasConfig)
  if (!isTailwind3 && !hasConfig && directives.moduleRules.length === 0) return undefined
  if (isTailwind3 && !hasConfig) for (const name of CONFIG_NAMES) onDependency(join(cwd, name))

  const { scanText } = await import('../extract/scan/index.js')
  const extend = isTailwind3
    ? (await import('../compat/v3/extension.js')).extendAsTailwind3
    : (await import('../compat/v4/extension.js')).extendWithConfig
  // Tailwind 3 finds a config only in the folder that it runs in, which is where its globs start.
  const projectRoot = found ? dirname(found) : cwd
  const config =
    typeof given === 'object'
      ? { configPath: undefined, configObject: given }
      : { configPath: given ?? found }
  return extend(directives, { ...config, projectRoot, scanText, aliases, onDependency })
}
