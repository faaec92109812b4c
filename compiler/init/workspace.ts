import { readdirSync } from 'node:fs'
import { join, posix } from 'node:path'
import picomatch from 'picomatch'
import { ancestry, readIfPresent, statIfPresent } from '../io/files.js'
import { isRecord, readJsonObject } from '../io/json.js'

export type PackageManager = 'npm' | 'pnpm' | 'yarn' | 'bun'

export interface Workspace {
  readonly root: string
  /** The folders of its packages, without the root. */
  readonly members: readonly string[]
}

const LOCK_FILES: readonly (readonly [string, PackageManager])[] = [
  ['pnpm-lock.yaml', 'pnpm'],
  ['pnpm-workspace.yaml', 'pnpm'],
  ['bun.lock', 'bun'],
  ['bun.lockb', 'bun'],
  ['yarn.lock', 'yarn'],
  ['package-lock.json', 'npm'],
]

/** The list under `packages:`, on one line or as a block. */
function pnpmPatterns(yaml: string): string[] {
  const [, inline, block] =
    /^["']?packages["']?:\s*(?:\[([^\]]*)\]|((?:\s*(?:-|#).*)+))/m.exec(yaml.replaceAll('\r', '')) ?? []
  const items = (inline ?? block ?? '').replace(/(?:^|\s)#.*/g, '').split(inline ? ',' : /(?:^|\n)\s*-/)
  return items.map((item) => item.trim().replace(/^["']|["']$/g, '')).filter(Boolean)
}

function patternsAt(folder: string): string[] {
  const { workspaces } = readJsonObject(join(folder, 'package.json')) ?? {}
  const listed: unknown = isRecord(workspaces) ? workspaces.packages : workspaces
  return [
    ...(Array.isArray(listed) ? listed.map(String) : []),
    ...pnpmPatterns(readIfPresent(join(folder, 'pnpm-workspace.yaml')) ?? ''),
  ]
}

function foldersBelow(root: string, path: string, depth: number): string[] {
  if (!statIfPresent(join(root, path))?.isDirectory()) return []
  const children = (depth > 0 ? readdirSync(join(root, path), { withFileTypes: true }) : []).filter(
    (entry) => entry.isDirectory() && entry.name !== 'node_modules' && !entry.name.startsWith('.'),
  )
  return [path, ...children.flatMap(({ name }) => foldersBelow(root, posix.join(path, name), depth - 1))]
}

function membersAt(root: string): string[] {
  const patterns = patternsAt(root).map((pattern) => pattern.replace(/^(!?)\.\//, '$1').replace(/\/$/, ''))
  const ignore = patterns.filter((pattern) => pattern.startsWith('!')).map((pattern) => pattern.slice(1))
  const matches = patterns
    .filter((pattern) => /^[^!]/.test(pattern))
    .flatMap((pattern) => {
      const { base, glob } = picomatch.scan(pattern)
      const depth = glob.includes('**') ? Infinity : glob.split('/').filter(Boolean).length
      const isMatch = picomatch(pattern, { ignore })
      return foldersBelow(root, base, depth).filter((path) => isMatch(path))
    })
  return [...new Set(matches.map((path) => join(root, path)))]
    .filter((folder) => folder !== root && statIfPresent(join(folder, 'package.json')))
    .sort()
}

/** The workspace that has this folder as its root or as a member. */
export function findWorkspace(folder: string): Workspace | undefined {
  for (const root of ancestry(folder)) {
    const members = membersAt(root)
    if (members.length > 0 && (root === folder || members.includes(folder))) return { root, members }
  }
  return undefined
}

/** `root` is the folder that holds the lock file. */
export function packageManagerAt(root: string): PackageManager {
  const declared = String(readJsonObject(join(root, 'package.json'))?.packageManager)
  return (
    LOCK_FILES.find(([, manager]) => declared.startsWith(`${manager}@`))?.[1] ??
    LOCK_FILES.find(([name]) => statIfPresent(join(root, name)))?.[1] ??
    'npm'
  )
}
