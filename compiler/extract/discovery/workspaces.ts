import { join } from 'node:path'
import { ancestry, readIfPresent, realPath, statIfPresent } from '../../io/files.js'
import { isRecord } from '../../io/json.js'
import { locateWorkspace } from '../../io/resolve/packages.js'

const DEPENDENCY_KINDS = ['dependencies', 'devDependencies', 'peerDependencies', 'optionalDependencies']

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

interface Workspace {
  readonly usesWindlass: boolean
  /** The folders of the workspace packages that it depends on. */
  readonly dependencies: readonly string[]
}

function readWorkspace(folder: string): Workspace {
  const names = dependenciesOf(folder)
  return {
    usesWindlass: names.includes('windlass'),
    dependencies: names.flatMap((name) => (name !== 'windlass' && locateWorkspace(name, folder)) || []),
  }
}

/** The workspace packages that the project depends on and that depend on Windlass, directly or not. */
export function findStyledWorkspaces(root: string): string[] {
  const project = ancestry(realPath(root)).find((folder) => statIfPresent(join(folder, 'package.json')))
  if (!project) return []
  // A loop over a Map or a Set also visits what it adds.
  const workspaces = new Map([[project, readWorkspace(project)]])
  for (const { dependencies } of workspaces.values()) {
    for (const folder of dependencies)
      if (!workspaces.has(folder)) workspaces.set(folder, readWorkspace(folder))
  }
  workspaces.delete(project)

  const all = [...workspaces]
  const styled = new Set(all.filter(([, { usesWindlass }]) => usesWindlass).map(([folder]) => folder))
  for (const folder of styled) {
    for (const [dependent, { dependencies }] of all) if (dependencies.includes(folder)) styled.add(dependent)
  }
  return [...styled]
}
