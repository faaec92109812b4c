// tailwind-merge does not tell a class's group, but it asks its config for that group's conflicts. So a
// merge of the class alone, under a config that listens, reveals the group. That is no promise of its API,
// which is one reason why package.json names an exact version.

import { createTailwindMerge } from 'tailwind-merge'
import type { MergeConfig } from '../../src/merge/config.js'

export type GroupFinder = (className: string) => string | undefined

export interface Conflicts {
  readonly group: string
  /** The other groups that the class overrides. `text-lg/7` may override more of them than `text-lg`. */
  readonly overrides: readonly string[]
}

/** The function returns `undefined` for a class that tailwind-merge passes through. */
export function createConflictFinder(config: MergeConfig): (className: string) => Conflicts | undefined {
  let found: Conflicts | undefined
  const listenTo = (lists: MergeConfig['conflictingClassGroups']): typeof lists =>
    new Proxy(
      {},
      {
        get(_, group: string): undefined {
          found = { group, overrides: [...(found?.overrides ?? []), ...(lists[group] ?? [])] }
        },
      },
    )
  const merge = createTailwindMerge(() => ({
    ...config,
    cacheSize: 0,
    conflictingClassGroups: listenTo(config.conflictingClassGroups),
    conflictingClassGroupModifiers: listenTo(config.conflictingClassGroupModifiers),
  }))
  return (className) => {
    found = undefined
    merge(className)
    return found
  }
}

export function createGroupFinder(config: MergeConfig): GroupFinder {
  const findConflicts = createConflictFinder(config)
  return (className) => findConflicts(className)?.group
}
