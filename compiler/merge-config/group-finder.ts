import { createTailwindMerge } from 'tailwind-merge'
import type { MergeConfig } from '../../src/merge/config.js'

export type GroupFinder = (className: string) => string | undefined

/**
 * tailwind-merge does not tell a class's group, but it asks its config for that group's conflicts.
 * So a merge of the class alone, under a config that listens, reveals the group.
 */
export function createGroupFinder(config: MergeConfig): GroupFinder {
  let asked: string | undefined
  const listener = new Proxy({}, { get: (_, group: string) => void (asked = group) })
  const merge = createTailwindMerge(() => ({ ...config, cacheSize: 0, conflictingClassGroups: listener }))
  return (className) => {
    asked = undefined
    merge(className)
    return asked
  }
}
