// The PostCSS plugin's options decide what the theme is and which classes get CSS, so the merger follows them.

import { basename, join } from 'node:path'
import { ancestry, statIfPresent } from '../../io/files.js'
import { isRecord, readJsonObject } from '../../io/json.js'
import { type Options, optionsOf } from '../postcss/options.js'

/** The names that Next.js looks for, under webpack or Turbopack. */
const CONFIG_FILES = [
  'package.json',
  '.postcssrc',
  ...['json', 'js', 'mjs', 'cjs', 'ts', 'mts', 'cts'].flatMap((extension) => [
    `.postcssrc.${extension}`,
    `postcss.config.${extension}`,
  ]),
]

async function loadConfig(path: string): Promise<unknown> {
  if (basename(path) === 'package.json') return readJsonObject(path)?.postcss
  if (/\.(?:json|postcssrc)$/.test(path)) return readJsonObject(path)
  const { createJiti } = await import('jiti')
  return createJiti(path, { fsCache: false }).import(path, { default: true })
}

/** Plugins are given as `{ name: options }`, or as a list of `name` and `[name, options]`. */
function optionsIn(config: unknown): Options | undefined {
  const plugins = isRecord(config) ? config.plugins : undefined
  const entries: unknown[] = isRecord(plugins) ? Object.entries(plugins) : [plugins].flat()
  const entry = entries.map((one) => [one].flat()).find(([name]) => name === 'windlass/postcss')
  const argument = entry && (entry[1] ?? true)
  if (argument === true) return {}
  return typeof argument === 'string' || isRecord(argument) ? optionsOf(argument) : undefined
}

/** `undefined` when the nearest PostCSS config does not name the plugin. Something else then makes the CSS. */
export async function findPostcssOptions(
  root: string,
  onDependency: (path: string) => void,
): Promise<Options | undefined> {
  const paths = ancestry(root).flatMap((folder) => CONFIG_FILES.map((name) => join(folder, name)))
  for (const path of paths.filter((one) => statIfPresent(one)?.isFile())) {
    const config = await loadConfig(path)
    if (config === undefined) continue
    onDependency(path)
    return optionsIn(config)
  }
  return undefined
}
