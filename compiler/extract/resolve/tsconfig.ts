import { createRequire } from 'node:module'
import { dirname, isAbsolute, join, resolve } from 'node:path'
import type * as jsonc from 'jsonc-parser'
import { ancestry } from '../../io/files.js'
import { isRecord } from '../../io/json.js'
import type { Facts } from '../store/facts.js'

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
export function configIn(folder: string, facts: Facts): string | undefined {
  return CONFIG_NAMES.map((name) => join(folder, name)).find((path) => facts.isFile(path))
}

/** A broken config counts as far as it parses. */
function readJson(path: string, facts: Facts): Record<string, unknown> {
  const text = facts.readText(path) ?? '{}'
  let value: unknown
  try {
    value = JSON.parse(text)
  } catch {
    value = (createRequire(import.meta.url)('jsonc-parser') as typeof jsonc).parse(text)
  }
  return isRecord(value) ? value : {}
}

const stringsIn = (value: unknown): string[] => [value].flat().filter((item) => typeof item === 'string')

function findParent(specifier: string, folder: string, facts: Facts): string | undefined {
  const isPath = specifier.startsWith('.') || isAbsolute(specifier)
  const starts = isPath ? [folder] : ancestry(folder).map((above) => join(above, 'node_modules'))
  return starts
    .map((start) => resolve(start, specifier))
    .flatMap((path) => [path, `${path}.json`, join(path, 'tsconfig.json')])
    .find((path) => facts.isFile(path))
}

function readOptions(path: string, facts: Facts, seen: ReadonlySet<string>): Options {
  const { extends: parents, compilerOptions } = readJson(path, facts)
  const folder = dirname(path)
  const inherited = stringsIn(parents).flatMap((specifier) => {
    const parent = findParent(specifier, folder, facts)
    return parent === undefined || seen.has(parent)
      ? []
      : [...readOptions(parent, facts, new Set(seen).add(parent))]
  })
  const own = Object.entries(isRecord(compilerOptions) ? compilerOptions : {})
  return new Map([...inherited, ...own.map(([name, value]) => [name, { value, folder }] as const)])
}

function readProject(path: string, facts: Facts): ProjectConfig {
  const folder = dirname(path)
  const options = readOptions(path, facts, new Set([path]))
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
export function readProjects(configPath: string, facts: Facts): ProjectConfig[] {
  const paths = new Set([configPath])
  for (const path of paths) {
    for (const reference of [readJson(path, facts).references].flat()) {
      if (!isRecord(reference) || typeof reference.path !== 'string') continue
      const target = resolve(dirname(path), reference.path)
      paths.add(target.endsWith('.json') ? target : join(target, 'tsconfig.json'))
    }
  }
  return Array.from(paths, (path) => readProject(path, facts))
}
