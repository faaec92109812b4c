import type { StylesConfig } from '../../src/create-styles.js'
import { createMergeConfig, type MergeConfig } from '../../src/merge/config.js'
import type { ClassSyntax } from '../core/candidate/syntax.js'
import { compareText } from '../core/text/compare.js'
import { splitTopLevel } from '../core/text/split.js'
import { groupBy } from './families.js'
import { createGroupFinder } from './group-finder.js'

interface Listing {
  readonly name: string
  readonly group: string
}

/** The names to list so that tailwind-merge finds a class's group: `bg-black` serves `bg-black/50` too. */
function listingsOf(utility: string, findGroup: (name: string) => string | undefined): Listing[] {
  const group = findGroup(utility)
  if (group === undefined) return []
  const stem = splitTopLevel(utility, '/').slice(0, -1).join('/')
  const stemGroup = stem ? findGroup(stem) : undefined
  if (stemGroup === group) return [{ name: stem, group }]
  return [{ name: utility, group }, ...(stemGroup === undefined ? [] : [{ name: stem, group: stemGroup }])]
}

/** A whole merge config that knows just these classes, and merges them as the theme's full config does. */
export function pruneConfig(
  { prefix, ...rules }: StylesConfig,
  classes: readonly string[],
  syntax: ClassSyntax,
): MergeConfig {
  const full = createMergeConfig(rules)
  const findGroup = createGroupFinder(full)
  const parsed = classes.flatMap((className) => syntax.split(className) ?? [])
  const utilities = [...new Set(parsed.map(({ name }) => name))].sort(compareText)
  const listings = utilities.flatMap((utility) => listingsOf(utility, findGroup))
  const byGroup = groupBy(listings, ({ group }) => group)

  // An id is glued to a class's variants, so it starts with a character that they cannot end in.
  // tailwind-merge names the groups of arbitrary properties itself.
  const isArbitrary = (group: string): boolean => byGroup.get(group)?.[0]?.name[0] === '['
  const ids = new Map(
    [...byGroup.keys()].map((group, index) => [group, isArbitrary(group) ? group : `$${index.toString(36)}`]),
  )
  const idsOf = (groups: readonly string[] = []): string[] => groups.flatMap((group) => ids.get(group) ?? [])
  const byId = (listOf: (group: string) => string[]): Record<string, string[]> =>
    Object.fromEntries(
      [...ids].map(([group, id]) => [id, listOf(group)] as const).filter(([, list]) => list.length > 0),
    )
  // A leading dash is skipped in a lookup.
  const namesOf = (group: string): string[] => [
    ...new Set(byGroup.get(group)?.map(({ name }) => name.replace(/^-/, ''))),
  ]
  const variants = new Set(parsed.flatMap((parts) => parts.variants))
  const stems = new Set(
    listings.flatMap(({ name }) => findGroup(splitTopLevel(name, '/').slice(0, -1).join('/')) ?? []),
  )

  return {
    cacheSize: full.cacheSize,
    ...(prefix !== undefined && { prefix }),
    theme: {},
    classGroups: byId((group) => (isArbitrary(group) ? [] : namesOf(group))),
    conflictingClassGroups: byId((group) => idsOf(full.conflictingClassGroups[group])),
    conflictingClassGroupModifiers: byId((group) => idsOf(full.conflictingClassGroupModifiers[group])),
    // Where a class and its stem are of different groups, as `@container/main` and `@container` are.
    postfixLookupClassGroups: idsOf([...stems]),
    orderSensitiveModifiers: full.orderSensitiveModifiers.filter((variant) => variants.has(variant)),
  }
}
