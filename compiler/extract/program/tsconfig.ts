import { dirname, join, resolve } from 'node:path'
import { ts } from 'ts-morph'
import type { Facts } from '../store/facts.js'

export interface ProjectConfig {
  readonly folder: string
  readonly options: ts.CompilerOptions
}

const CONFIG_NAMES = ['tsconfig.json', 'jsconfig.json']

/** The config that governs a folder's own files, if it has one. */
export function configIn(folder: string, facts: Facts): string | undefined {
  return CONFIG_NAMES.map((name) => join(folder, name)).find((path) => facts.isFile(path))
}

/** A config and the projects that it references, nearest first. A broken config counts as far as it parses. */
export function readProjects(configPath: string, facts: Facts): ProjectConfig[] {
  const host: ts.ParseConfigHost = {
    useCaseSensitiveFileNames: true,
    readDirectory: () => [],
    fileExists: (path) => facts.isFile(resolve(path)),
    readFile: (path) => facts.readText(resolve(path)),
  }
  const projects: ProjectConfig[] = []
  const paths = new Set([configPath])
  for (const path of paths) {
    const folder = dirname(path)
    const source = ts.parseJsonText(path, facts.readText(path) ?? '{}')
    const { options, projectReferences = [] } = ts.parseJsonSourceFileConfigFileContent(source, host, folder)
    projects.push({ folder, options })
    for (const reference of projectReferences) paths.add(resolve(ts.resolveProjectReferencePath(reference)))
  }
  return projects
}
