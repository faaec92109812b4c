// TypeScript takes too long to load for this, and the small libraries throw at an `extends` that is not
// installed. Here a broken config counts as far as it can be read.

import { createRequire } from 'node:module'
import { dirname, join, resolve } from 'node:path'
import type * as jsonc from 'jsonc-parser'
import { ancestry, readIfPresent, realPath, statIfPresent } from '../files.js'
import { isRecord } from '../json.js'
import { isPath } from './aliases.js'
import { packagePaths } from './packages.js'

/** The extractor brings its own, which notes what is read. */
export interface Disk {
  isFile(path: string): boolean
  readText(path: string): string | undefined
  realPath(path: string): string
}

const PLAIN_DISK: Disk = {
  isFile: (path) => !!statIfPresent(path)?.isFile(),
  readText: readIfPresent,
  realPath,
}

/** What a tsconfig says about where imports lead. All paths are absolute. */
export interface ProjectConfig {
  readonly folder: string
  readonly paths: readonly (readonly [pattern: string, targets: readonly string[]])[]
  readonly baseUrl: string | undefined
  readonly moduleSuffixes: readonly string[] | undefined
  readonly customConditions: readonly string[] | undefined
  readonly outDir: string | undefined
  readonly rootDir: string | undefined
}

/** Each option, and the folder of the config that sets it. */
type Options = Map<string, { readonly value: unknown; readonly folder: string }>

const CONFIG_NAMES = ['tsconfig.json', 'jsconfig.json']

/** The config that governs a folder's own files, if it has one. */
export function configIn(folder: string, disk: Disk): string | undefined {
  return CONFIG_NAMES.map((name) => join(folder, name)).find((path) => disk.isFile(path))
}

/** A broken config counts as far as it parses. */
function readJson(path: string, disk: Disk): Record<string, unknown> {
  const text = disk.readText(path) ?? '{}'
  let value: unknown
  try {
    value = JSON.parse(text)
  } catch {
    value = (createRequire(import.meta.url)('jsonc-parser') as typeof jsonc).parse(text)
  }
  return isRecord(value) ? value : {}
}

const stringsIn = (value: unknown): string[] => [value].flat().filter((item) => typeof item === 'string')

function findConfig(paths: readonly string[], disk: Disk): string | undefined {
  return paths
    .flatMap((path) => [path, `${path}.json`, join(path, 'tsconfig.json')])
    .find((path) => path.endsWith('.json') && disk.isFile(path))
}

function findParent(specifier: string, folder: string, disk: Disk): string | undefined {
  if (isPath(specifier)) return findConfig([resolve(folder, specifier)], disk)
  // These are asked of the disk even where the package is missing, so that its arrival is noticed.
  const usual = ancestry(folder).map((above) => join(above, 'node_modules', specifier))
  const found = findConfig([...packagePaths(specifier, folder, [['require']]), ...usual], disk)
  return found && disk.realPath(found)
}

function readOptions(path: string, disk: Disk, seen: ReadonlySet<string>): Options {
  const { extends: parents, compilerOptions } = readJson(path, disk)
  const folder = dirname(path)
  const inherited = stringsIn(parents).flatMap((specifier) => {
    const parent = findParent(specifier, folder, disk)
    return parent === undefined || seen.has(parent)
      ? []
      : [...readOptions(parent, disk, new Set(seen).add(parent))]
  })
  const own = Object.entries(isRecord(compilerOptions) ? compilerOptions : {})
  return new Map([...inherited, ...own.map(([name, value]) => [name, { value, folder }] as const)])
}

function readProject(path: string, disk: Disk): ProjectConfig {
  const folder = dirname(path)
  const options = readOptions(path, disk, new Set([path]))
  const absolute = (from: string, to: string): string =>
    resolve(
      from,
      to.replace('${configDir}', () => folder),
    )
  const pathOption = (name: string): string | undefined => {
    const option = options.get(name)
    return typeof option?.value === 'string' ? absolute(option.folder, option.value) : undefined
  }
  const listOption = (name: string): string[] | undefined =>
    options.has(name) ? stringsIn(options.get(name)?.value) : undefined
  const baseUrl = pathOption('baseUrl')
  const { value: paths, folder: pathsFolder = folder } = options.get('paths') ?? {}
  return {
    folder,
    // The longest prefix wins, and a pattern with no `*` beats them all.
    paths: Object.entries(isRecord(paths) ? paths : {})
      .map(
        ([pattern, targets]) =>
          [pattern, stringsIn(targets).map((target) => absolute(baseUrl ?? pathsFolder, target))] as const,
      )
      .sort(([a], [b]) => `${b}*`.indexOf('*') - `${a}*`.indexOf('*')),
    baseUrl,
    moduleSuffixes: listOption('moduleSuffixes'),
    customConditions: listOption('customConditions'),
    outDir: pathOption('outDir'),
    rootDir: pathOption('rootDir'),
  }
}

/** A config and the projects that it references, nearest first. */
export function readProjects(configPath: string, disk: Disk): ProjectConfig[] {
  const paths = new Set([configPath])
  for (const path of paths) {
    for (const reference of [readJson(path, disk).references].flat()) {
      if (!isRecord(reference) || typeof reference.path !== 'string') continue
      const target = findConfig([resolve(dirname(path), reference.path)], disk)
      if (target) paths.add(target)
    }
  }
  return Array.from(paths, (path) => readProject(path, disk))
}

/** What `paths` and `baseUrl` make of a specifier. */
export function applyPaths(specifier: string, { paths, baseUrl }: ProjectConfig): string[] {
  const fromBase = baseUrl === undefined ? [] : [join(baseUrl, specifier)]
  for (const [pattern, targets] of paths) {
    const [start = '', end] = pattern.split('*')
    const rest = specifier.slice(start.length)
    if (!specifier.startsWith(start) || (end === undefined ? rest !== '' : !rest.endsWith(end))) continue
    const middle = rest.slice(0, rest.length - (end ?? '').length)
    return [...targets.map((target) => resolve(target.replace('*', () => middle))), ...fromBase]
  }
  return fromBase
}

/**
 * The same in the config nearest to a folder, and in the projects that it references. `include` is not heeded, because
 * it hardly ever lists stylesheets.
 */
export function tsconfigPaths(specifier: string, from: string): string[] {
  const [nearest] = ancestry(from).flatMap((folder) => configIn(folder, PLAIN_DISK) ?? [])
  return nearest ? readProjects(nearest, PLAIN_DISK).flatMap((project) => applyPaths(specifier, project)) : []
}
