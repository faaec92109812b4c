import { createRequire } from 'node:module'
import { join } from 'node:path'
import { readJsonObject } from '../../io/json.js'
import { packageRoot } from '../../io/package-root.js'

export type Version = readonly [major: number, minor: number]

function versionSeenFrom(folder: string): Version | undefined {
  try {
    const manifest = readJsonObject(createRequire(join(folder, 'package.json')).resolve('next/package.json'))
    const [, major, minor] = /^(\d+)\.(\d+)/.exec(String(manifest?.version)) ?? []
    return major && minor ? [Number(major), Number(minor)] : undefined
  } catch {
    return undefined
  }
}

/** The project's Next.js, or else the one that is installed beside Windlass. */
export function nextVersion(root: string): Version | undefined {
  return versionSeenFrom(root) ?? versionSeenFrom(packageRoot())
}

export function isBefore([major, minor]: Version, [otherMajor, otherMinor]: Version): boolean {
  return major < otherMajor || (major === otherMajor && minor < otherMinor)
}
