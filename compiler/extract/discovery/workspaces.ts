import { join, sep } from 'node:path'
import { ancestry, readIfPresent, realPath, statIfPresent } from './files.js'

const DEPENDENCY_KINDS = ['dependencies', 'devDependencies', 'peerDependencies', 'optionalDependencies']

const isRecord = (value: unknown): value is Record<string, unknown> =>
  typeof value === 'object' && value !== null

function dependenciesOf(folder: string): string[] {
  try {
    const manifest: unknown = JSON.parse(readIfPresent(join(folder, 'package.json')) ?? '{}')
    if (!isRecord(manifest)) return []
    return DEPENDENCY_KINDS.map((kind) => manifest[kind])
      .filter(isRecord)
      .flatMap(Object.keys)
  } catch {
    // A broken manifest is for the package manager to report.
    return []
  }
}

/** Package managers link a workspace package, so its real folder lies outside any `node_modules`. */
function findWorkspacePackage(name: string, moduleFolders: readonly string[]): string | undefined {
  const installed = moduleFolders.map((folder) => join(folder, name)).find(statIfPresent)
  const real = installed && realPath(installed)
  return real && !real.split(sep).includes('node_modules') ? real : undefined
}

/** The workspace packages that the project depends on, directly or not, and that use Windlass. */
export function findStyledWorkspaces(root: string): string[] {
  const project = ancestry(realPath(root)).find((folder) => statIfPresent(join(folder, 'package.json')))
  if (!project) return []
  const styled: string[] = []
  const packages = new Set([project])
  for (const folder of packages) {
    const dependencies = dependenciesOf(folder)
    if (folder !== project && dependencies.includes('windlass')) styled.push(folder)
    const moduleFolders = ancestry(folder)
      .map((parent) => join(parent, 'node_modules'))
      .filter(statIfPresent)
    for (const name of dependencies) {
      const found = name === 'windlass' ? undefined : findWorkspacePackage(name, moduleFolders)
      if (found) packages.add(found)
    }
  }
  return styled
}
