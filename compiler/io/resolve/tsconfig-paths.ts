// TypeScript takes too long to load for this, and the small libraries throw at an `extends` that is not
// installed. Here a broken config counts as far as it can be read.

import { createRequire } from 'node:module'
import { dirname, join, resolve } from 'node:path'
import type * as Jsonc from 'jsonc-parser'
import { ancestry, readIfPresent, realPath, statIfPresent } from '../files.js'
import { isRecord } from '../json.js'
import { isPath } from './aliases.js'
import { packagePaths } from './packages.js'

const CONFIG_NAMES = ['tsconfig.json', 'jsconfig.json']
const CONFIG_DIR = '${configDir}'

/** A value, and the folder of the config that set it. */
interface Setting<Value> {
  readonly value: Value
  readonly folder: string
}

interface Mapping {
  readonly baseUrl?: Setting<string>
  readonly paths?: Setting<Record<string, unknown>>
}

const isFile = (path: string): boolean => statIfPresent(path)?.isFile() === true

const stringsIn = (value: unknown): string[] => [value].flat().filter((item) => typeof item === 'string')

function readConfig(path: string): Record<string, unknown> {
  const { parse } = createRequire(import.meta.url)('jsonc-parser') as typeof Jsonc
  const config: unknown = parse(readIfPresent(path) ?? '')
  return isRecord(config) ? config : {}
}

function findConfig(paths: Iterable<string>): string | undefined {
  for (const path of paths) {
    const found = [path, `${path}.json`, join(path, 'tsconfig.json')].find(isFile)
    if (found?.endsWith('.json')) return realPath(found)
  }
  return undefined
}

function mappingOf(path: string, extenders: readonly string[] = []): Mapping {
  if (extenders.includes(path)) return {}
  const folder = dirname(path)
  const { extends: parents, compilerOptions } = readConfig(path)
  let inherited: Mapping = {}
  for (const name of stringsIn(parents)) {
    const parent = findConfig(
      isPath(name) ? [resolve(folder, name)] : packagePaths(name, folder, [['require']]),
    )
    if (parent) inherited = { ...inherited, ...mappingOf(parent, [...extenders, path]) }
  }
  const { baseUrl, paths } = isRecord(compilerOptions) ? compilerOptions : {}
  return {
    ...inherited,
    ...(typeof baseUrl === 'string' && { baseUrl: { value: baseUrl, folder } }),
    ...(isRecord(paths) && { paths: { value: paths, folder } }),
  }
}

/** An exact key wins, and then the pattern with the most text before its `*`. */
function targetsOf(specifier: string, paths: Record<string, unknown>): string[] {
  if (Object.hasOwn(paths, specifier)) return stringsIn(paths[specifier])
  const patterns = Object.keys(paths).filter((key) => key.includes('*'))
  for (const pattern of patterns.sort((a, b) => b.indexOf('*') - a.indexOf('*'))) {
    const [start = '', end = ''] = pattern.split('*')
    if (!specifier.startsWith(start) || !specifier.slice(start.length).endsWith(end)) continue
    const star = specifier.slice(start.length, specifier.length - end.length)
    return stringsIn(paths[pattern]).map((target) => target.replace('*', () => star))
  }
  return []
}

function pathsBy(config: string, specifier: string): string[] {
  const { baseUrl, paths } = mappingOf(config)
  const from = (folder: string, path: string): string =>
    resolve(
      folder,
      path.replace(CONFIG_DIR, () => dirname(config)),
    )
  const base = baseUrl && from(baseUrl.folder, baseUrl.value)
  const mapped = paths
    ? targetsOf(specifier, paths.value).map((path) => from(base ?? paths.folder, path))
    : []
  return base === undefined ? mapped : [...mapped, join(base, specifier)]
}

/**
 * What `paths` and `baseUrl` make of a specifier, in the nearest config and the projects that it references.
 * `include` is not heeded, because it hardly ever lists stylesheets.
 */
export function* tsconfigPaths(specifier: string, from: string): Generator<string> {
  const nearest = ancestry(from)
    .flatMap((folder) => CONFIG_NAMES.map((name) => join(folder, name)))
    .find(isFile)
  const configs = new Set(nearest === undefined ? [] : [nearest])
  for (const config of configs) {
    yield* pathsBy(config, specifier)
    const references = [readConfig(config).references].flat().filter(isRecord)
    for (const path of stringsIn(references.map((reference) => reference.path))) {
      const referenced = findConfig([resolve(dirname(config), path)])
      if (referenced) configs.add(referenced)
    }
  }
}
