import { join } from 'node:path'
import { ancestry, realPath, statIfPresent } from '../../io/files.js'
import { isRecord, readJsonObject } from '../../io/json.js'
import { locatePackage } from '../../io/resolve/packages.js'

interface Package {
  readonly name: string
  readonly folder: string
  readonly manifest: Record<string, unknown>
  readonly importers: Set<Package>
}

function namesIn(manifest: Record<string, unknown>, ...kinds: string[]): string[] {
  return kinds.flatMap((kind) => (isRecord(manifest[kind]) ? Object.keys(manifest[kind]) : []))
}

const needsOf = (manifest: Record<string, unknown>): string[] =>
  namesIn(manifest, 'dependencies', 'peerDependencies')

/** A dev server cannot run CommonJS that it has taken in. */
function hasEsModules({ manifest: { type, module, exports } }: Package): boolean {
  return type === 'module' || module !== undefined || /"import"|\.mjs"/.test(JSON.stringify(exports ?? ''))
}

/** The installed packages that import `windlass`, directly or through others. */
export function findDependents(root: string): Package[] {
  const project = ancestry(realPath(root)).find((folder) => statIfPresent(join(folder, 'package.json')))
  const own = project && readJsonObject(join(project, 'package.json'))
  if (!own) return []
  const packages = new Map<string, Package>()
  const visit = (name: string, from: string, deep: boolean): Package | undefined => {
    const folder = name === 'windlass' ? undefined : locatePackage(name, from)
    if (folder === undefined || packages.has(folder)) return packages.get(folder ?? '')
    const manifest = readJsonObject(join(folder, 'package.json')) ?? {}
    const found = { name, folder, manifest, importers: new Set<Package>() }
    packages.set(folder, found)
    const needs = needsOf(manifest)
    if (deep || needs.includes('windlass'))
      for (const need of needs) visit(need, folder, deep)?.importers.add(found)
    return found
  }
  for (const name of needsOf(own)) visit(name, project, true)
  // Tools bring hundreds of packages that never reach a page, so their trees are not searched.
  for (const name of namesIn(own, 'devDependencies')) visit(name, project, false)

  const dependents = new Set(
    [...packages.values()].filter(({ manifest }) => needsOf(manifest).includes('windlass')),
  )
  for (const { importers } of dependents) for (const importer of importers) dependents.add(importer)
  return [...dependents]
}

/** A server leaves packages to Node, which would give these the default theme while the browser has the project's. */
export function packagesToBundle(root: string): string[] {
  const names = findDependents(root)
    .filter(hasEsModules)
    .map(({ name }) => name)
  return [...new Set(['windlass', ...names])]
}
