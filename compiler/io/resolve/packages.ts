import { createRequire } from 'node:module'
import { delimiter, join, resolve, sep } from 'node:path'
import type * as ResolveExports from 'resolve.exports'
import { ancestry, asPrefix, realPath, statIfPresent, toSlashes } from '../files.js'
import { readJsonObject } from '../json.js'

const require = createRequire(import.meta.url)

/** What we use of Yarn Plug'n'Play, which keeps packages in archives and makes no `node_modules`. */
interface PlugAndPlay {
  resolveToUnqualified(name: string, issuer: string, options: { considerBuiltins: false }): string | null
  resolveVirtual?(path: string): string | null
}

function plugAndPlayOf(folder: string): PlugAndPlay | undefined {
  if (!process.versions.pnp) return undefined
  const { findPnpApi } = require('node:module') as { findPnpApi?: (path: string) => PlugAndPlay | null }
  return findPnpApi?.(asPrefix(folder)) ?? undefined
}

function askPlugAndPlay(name: string, from: string): string[] {
  try {
    const folder = plugAndPlayOf(from)?.resolveToUnqualified(name, asPrefix(from), {
      considerBuiltins: false,
    })
    return folder ? [resolve(folder)] : []
  } catch {
    // It throws for a package that `from` does not depend on.
    return []
  }
}

/** Every copy of a package that a file in the folder `from` can reach, in Node's order. */
function* copiesOf(name: string, from: string): Generator<string> {
  yield* askPlugAndPlay(name, from)
  const nodePath = process.env.NODE_PATH?.split(delimiter).filter(Boolean) ?? []
  for (const modules of [...ancestry(from).map((folder) => join(folder, 'node_modules')), ...nodePath]) {
    const folder = resolve(modules, name)
    if (statIfPresent(folder)) yield folder
  }
}

/** The real folder of an installed package. */
export function locatePackage(name: string, from: string): string | undefined {
  const [folder] = copiesOf(name, from)
  return folder && realPath(folder)
}

/** The folder of a package of the same repository. Package managers link those, and copy all others. */
export function locateWorkspace(name: string, from: string): string | undefined {
  const found = locatePackage(name, from)
  // Yarn gives a workspace with peer dependencies a made-up path for each package that uses it.
  const folder = found && (plugAndPlayOf(from)?.resolveVirtual?.(found) ?? found)
  return folder?.split(sep).includes('node_modules') ? undefined : folder
}

const IN_NODE_MODULES = /^(.*)[\\/]node_modules(?:[\\/]((?:@[^\\/]+[\\/])?[^\\/]+)(.*))?$/

/** Under Plug'n'Play, where a path in a `node_modules` that does not exist would have led. Any other path stays as it is. */
export function throughPlugAndPlay(path: string): string {
  const [, folder, name, rest = ''] = (process.versions.pnp && IN_NODE_MODULES.exec(path)) || []
  if (!folder || statIfPresent(path)) return path
  if (!name) return statIfPresent(join(folder, 'package.json')) ? folder : path
  const [found] = askPlugAndPlay(toSlashes(name), folder)
  return found ? (plugAndPlayOf(folder)?.resolveVirtual?.(found) ?? found) + rest : path
}

/** `@acme/ui/button.css` gives `@acme/ui` and `/button.css`. */
export function splitSpecifier(specifier: string): [name: string, subpath: string] {
  const [, name = '', subpath = ''] = /^((?:@[^/]+\/)?[^/]+)(.*)$/s.exec(specifier) ?? []
  return [name, subpath]
}

/** Each inner list is one attempt. `default` holds in all of them. */
export type Conditions = readonly (readonly string[])[]

/** What the `exports` or `imports` of the package in `folder` give for `./subpath` or `#name`. */
function mappedTargets(folder: string, entry: string, attempts: Conditions): string[] {
  const manifest = readJsonObject(join(folder, 'package.json'))
  if (!manifest?.[entry.startsWith('#') ? 'imports' : 'exports']) return []
  const { resolve: lookUp } = require('resolve.exports') as typeof ResolveExports
  const targets = attempts.flatMap((conditions) => {
    try {
      return lookUp(manifest, entry, { conditions, unsafe: true }) ?? []
    } catch {
      // It throws for an entry that is not listed.
      return []
    }
  })
  return [...new Set(targets)]
}

/**
 * The paths that a bare specifier may mean, the likeliest first. They need not exist, and may lack an
 * extension. A file that `exports` does not list comes last, because many packages forget their stylesheets.
 */
export function* packagePaths(specifier: string, from: string, conditions: Conditions): Generator<string> {
  const [name, subpath] = splitSpecifier(specifier)
  const exportedBy = (folder: string): string[] =>
    mappedTargets(folder, `.${subpath}`, conditions).map((target) => join(folder, target))

  for (const folder of ancestry(from)) {
    if (specifier.startsWith('#')) {
      for (const target of mappedTargets(folder, specifier, conditions)) {
        if (target.startsWith('.')) yield join(folder, target)
        else if (!target.startsWith('#')) yield* packagePaths(target, folder, conditions)
      }
    } else if (readJsonObject(join(folder, 'package.json'))?.name === name) yield* exportedBy(folder)
  }
  for (const folder of copiesOf(name, from)) yield* [...exportedBy(folder), join(folder, subpath)]
}
