import { createRequire } from 'node:module'
import { basename, dirname, join, relative } from 'node:path'
import { pathToFileURL } from 'node:url'
import { WindlassError } from '../core/diagnostics/error.js'
import { findImportedStylesheets } from '../init/app-stylesheets.js'
import { ProjectFolder } from '../init/folder.js'
import { ProjectResolver } from '../init/resolver.js'
import { findWorkspace, type PackageManager, packageManagerAt } from '../init/workspace.js'
import { ancestry, isWithin, realPath, statIfPresent, toSlashes } from '../io/files.js'
import { isRecord, readJsonObject } from '../io/json.js'
import { findStylesheets } from '../pipeline/find-stylesheets.js'

export const DEPENDENCY_GROUPS = [
  'dependencies',
  'devDependencies',
  'peerDependencies',
  'optionalDependencies',
]

/** What a build wrote is not rewritten, even where no ignore file names it. */
const BUILD_OUTPUT = /^(?:dist|out|coverage|storybook-static|build\/(?:client|server|static|assets))\//

export const isScript = (path: string): boolean => /\.[cm]?[jt]sx?$/.test(path)

/** Files that hold scripts among their markup. */
export const isComponentFile = (path: string): boolean => /\.(?:vue|svelte|astro|mdx)$/.test(path)

export const dependenciesIn = (manifest: Record<string, unknown>): Record<string, unknown> =>
  Object.assign({}, ...DEPENDENCY_GROUPS.map((group) => manifest[group]).filter(isRecord)) as Record<
    string,
    unknown
  >

/** A folder with a package.json: an app, a package of a workspace, or its root. */
export class Package extends ProjectFolder {
  /** Its own, without those of packages inside it. */
  files: readonly string[] = []
  /** The stylesheets with a place for utilities that it has or imports. */
  stylesheets: readonly string[] = []

  path(name: string): string {
    return join(this.root, name)
  }

  nameOf(path: string): string {
    return toSlashes(relative(this.root, path))
  }

  declares(name: unknown): boolean {
    return typeof name === 'string' && Object.hasOwn(dependenciesIn(this.manifest), name)
  }
}

export interface Project {
  /** Where the package manager runs. */
  readonly root: string
  readonly manager: PackageManager
  /** Those to migrate, outermost first. */
  readonly packages: readonly Package[]
  /** The rest of the workspace, when only one member is migrated. Their files are not listed. */
  readonly others: readonly Package[]
  readonly resolver: ProjectResolver
}

/** Yarn's Plug'n'Play makes no `node_modules`, and throws for a package that `folder` does not depend on. */
function folderUnderPnp(name: string, folder: string): string | undefined {
  const issuer = join(folder, 'package.json')
  try {
    const api = createRequire(issuer)('pnpapi') as {
      resolveToUnqualified(name: string, issuer: string): string
    }
    return api.resolveToUnqualified(name, issuer)
  } catch {
    return undefined
  }
}

/** The folder of a package that is installed for code in `folder`. */
export function installedFolder(name: string, folder: string): string | undefined {
  if (process.versions.pnp) return folderUnderPnp(name, folder)
  const paths = ancestry(folder).map((parent) => join(parent, 'node_modules', name))
  const found = paths.find((path) => statIfPresent(join(path, 'package.json')))
  return found && realPath(found)
}

export function installedManifest(name: string, folder: string): Record<string, unknown> | undefined {
  const found = installedFolder(name, folder)
  return found === undefined ? undefined : readJsonObject(join(found, 'package.json'))
}

/** The project's own copy of a module, to compare with. `undefined` if it is not installed. */
export async function importInstalled<Module>(
  specifier: string,
  folder: string,
): Promise<Module | undefined> {
  try {
    const path = createRequire(join(folder, 'package.json')).resolve(specifier)
    const loaded = (await import(/* @vite-ignore */ pathToFileURL(path).href)) as { default?: unknown }
    // CommonJS exports that Node cannot see in the source are only on `default`.
    return { ...(loaded.default as object), ...loaded } as Module
  } catch {
    return undefined
  }
}

async function listFiles(
  pack: Package,
  members: readonly string[],
  resolver: ProjectResolver,
): Promise<void> {
  const inner = members.filter((member) => member !== pack.root && isWithin(pack.root, member))
  const found = await findStylesheets(pack.root, {
    exclude: inner,
    resolveImport: resolver.resolveStylesheet,
  })
  // A folder with dependencies of its own is another project, such as an example.
  const separate = found.files
    .filter((path) => basename(path) === 'package.json' && dirname(path) !== pack.root)
    .filter((path) => Object.keys(dependenciesIn(readJsonObject(path) ?? {})).length > 0)
    .map((path) => dirname(path))
  const isOwn = (path: string): boolean =>
    isWithin(pack.root, path) &&
    !BUILD_OUTPUT.test(pack.nameOf(path)) &&
    ![...inner, ...separate].some((folder) => isWithin(folder, path))
  pack.files = found.files.filter(isOwn)
  pack.stylesheets = [
    ...found.main.filter(isOwn),
    ...(await findImportedStylesheets(pack.root, pack.files, resolver)),
  ]
}

export async function openProject(cwd: string): Promise<Project> {
  const folder = realPath(cwd)
  const file = join(folder, 'package.json')
  if (!readJsonObject(file) && !statIfPresent(join(folder, 'pnpm-workspace.yaml'))) {
    throw new WindlassError({
      severity: 'error',
      code: 'missing-manifest',
      message: statIfPresent(file)
        ? 'This file is not valid JSON.'
        : 'There is no package.json in this folder.',
      hint: 'Run `windlass migrate` in the folder of an app, or at the root of a workspace.',
      file,
    })
  }
  const { root, members } = findWorkspace(folder) ?? { root: folder, members: [] }
  const all = [root, ...members].map((path) => new Package(path))
  const packages = all.filter((pack) => folder === root || pack.root === folder)
  const resolver = new ProjectResolver(members)
  for (const pack of packages) await listFiles(pack, members, resolver)
  const others = all.filter((pack) => !packages.includes(pack))
  return { root, manager: packageManagerAt(root), packages, others, resolver }
}

export function packageOf({ packages }: Project, path: string): Package | undefined {
  return packages.findLast((pack) => isWithin(pack.root, path))
}

/** The package itself, and those that depend on it, directly or not. */
export function dependentsOf({ packages, others }: Project, pack: Package): Package[] {
  const found = new Set([pack])
  for (const { manifest } of found)
    for (const other of [...packages, ...others]) if (other.declares(manifest.name)) found.add(other)
  return [...found]
}
