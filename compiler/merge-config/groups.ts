// Sorts classes into merge groups, and works out which group overrides which.

import { classShape } from '../../src/merge/class-shape.js'
import type { MergeConfig } from '../../src/merge/config.js'
import { type Footprint, overrides, sets, setsOnlyVariables } from './footprint.js'
import { commonest, groupBy, type Member } from './families.js'
import type { Sample } from './samples.js'

/** Custom classes with one footprint. */
interface CustomGroup {
  readonly id: string
  readonly footprint: Footprint
  readonly names: readonly string[]
}

/** What tells the members of a family apart. */
interface Behaviour {
  /** The ids of custom groups. */
  readonly overrides: readonly string[]
  readonly overriddenBy: readonly string[]
  /** A font size token without a line height, which leaves `leading-*` alone. */
  readonly keepsLeading: boolean
}

/** The members of a family that behave alike. The main branch has the family's own id. */
interface Branch extends Behaviour {
  readonly id: string
  readonly family: string
  /** Those that the config must list. */
  readonly names: readonly string[]
}

export interface Groups {
  readonly classes: Record<string, string[]>
  readonly conflictingClassGroups: Record<string, string[]>
  readonly conflictingClassGroupModifiers: Record<string, string[]>
}

const PLAIN: Behaviour = { overrides: [], overriddenBy: [], keepsLeading: false }

/** `tilt-3` goes without saying beside `tilt-<integer>`. */
function fewestNames(samples: readonly Sample[]): string[] {
  const names = new Set(samples.map(({ name }) => name))
  return [...names].filter(
    (name) => /[<[]/.test(name) || classShape(name) === name || !names.has(classShape(name)),
  )
}

function customGroups(samples: readonly Sample[]): CustomGroup[] {
  return [...groupBy(samples, ({ footprint }) => footprint.key).values()].flatMap((alike) =>
    alike[0] ? { id: `.${alike[0].name}`, footprint: alike[0].footprint, names: fewestNames(alike) } : [],
  )
}

/** A class of variables alone, such as `fade-in`, tunes a class that gives them defaults: `animate-in`. */
function replacesCustom(later: Footprint, earlier: Footprint): boolean {
  return overrides(later, earlier) && (setsOnlyVariables(later) || !setsOnlyVariables(earlier))
}

function behaviourOf({ footprint, family, origin }: Member, custom: readonly CustomGroup[]): Behaviour {
  const idsWhere = (test: (other: Footprint) => boolean): string[] =>
    custom.filter((group) => test(group.footprint)).map(({ id }) => id)
  return {
    overrides: idsWhere((other) => overrides(footprint, other)),
    overriddenBy: idsWhere((other) => overrides(other, footprint)),
    keepsLeading: origin === 'token' && family === 'font-size' && !sets(footprint, 'line-height'),
  }
}

/**
 * The members that speak for the classes that were not sampled, which fall to the main branch. Arbitrary
 * values come second because tailwind-merge misplaces some: it takes `shadow-[1px]` for a colour.
 */
function typicalOf<One extends Member>(members: readonly One[]): One[] {
  const stock = members.filter(({ origin }) => origin === 'stock')
  const withValue = stock.filter((member) => !member.static)
  const named = withValue.filter(({ name }) => !name.includes('['))
  return [named, withValue].find((choice) => choice.length > 0) ?? stock
}

/** `transition` and `transition-none` are one family, but a custom `transition-property` overrides only one. */
function branchesOf(family: string, members: readonly Member[], custom: readonly CustomGroup[]): Branch[] {
  const behaving = [...groupBy(members, ({ footprint, origin }) => origin + footprint.key).values()].flatMap(
    (alike) => {
      const behaviour = alike[0] ? behaviourOf(alike[0], custom) : PLAIN
      const key = JSON.stringify(behaviour)
      return alike.map((member) => ({ ...member, behaviour, key }))
    },
  )
  const mainKey = commonest(typicalOf(behaving), ({ key }) => key) ?? JSON.stringify(PLAIN)
  return [...groupBy(behaving, ({ key }) => key)].map(([key, alike], index) => {
    // A stock `bg-[*]` or `[color:a]` stands for too many kinds of value to be listed.
    const listed = alike.filter(({ guessed, name, origin }) =>
      key === mainKey ? !guessed : origin === 'token' || !/\[\*]$|^\[/.test(name),
    )
    const id = key === mainKey ? family : `${family}~${index}`
    return { ...(alike[0]?.behaviour ?? PLAIN), id, family, names: listed.map(({ name }) => name) }
  })
}

function withoutEmpty(entries: readonly (readonly [string, readonly string[]])[]): Record<string, string[]> {
  const merged = [...groupBy(entries, ([id]) => id)].map(([id, lists]): [string, string[]] => [
    id,
    [...new Set(lists.flatMap(([, list]) => list))],
  ])
  return Object.fromEntries(merged.filter(([, list]) => list.length > 0))
}

/** A branch overrides what its family does, and is overridden by whatever overrides its family. */
function inheritedConflicts(
  stockConflicts: MergeConfig['conflictingClassGroups'],
  sideBranches: readonly Branch[],
  { ofFamily }: { ofFamily: boolean },
): [string, string[]][] {
  const targetsOf = (family: string): string[] => [
    ...(ofFamily ? [family] : []),
    ...(stockConflicts[family] ?? []),
  ]
  const sidesOf = (families: readonly string[]): string[] =>
    sideBranches.filter(({ family }) => families.includes(family)).map(({ id }) => id)
  const families = new Set([...Object.keys(stockConflicts), ...sideBranches.map(({ family }) => family)])
  return [
    ...[...families].map((family): [string, string[]] => [family, sidesOf(targetsOf(family))]),
    ...sideBranches.map(({ id, family, keepsLeading }): [string, string[]] => {
      const targets = ofFamily && keepsLeading ? [family] : targetsOf(family)
      return [id, [...targets, ...sidesOf(targets).filter((other) => other !== id)]]
    }),
  ]
}

/** What a config must add to `stock` for these members of its families and these custom classes. */
export function groupsOf(
  members: readonly Member[],
  customSamples: readonly Sample[],
  stock: MergeConfig,
): Groups {
  const custom = customGroups(customSamples.filter(({ component }) => !component))
  // A component conflicts only with those of its own group: `btn-sm` with `btn-lg`.
  const components = customGroups(customSamples.filter(({ component }) => component))
  const branches = [...groupBy(members, ({ family }) => family)]
    .flatMap(([family, ofFamily]) => branchesOf(family, ofFamily, custom))
    .filter(({ id, family, names }) => id === family || names.length > 0)
  const sideBranches = branches.filter(({ id, family }) => id !== family)
  const overriddenBy = (later: CustomGroup): string[] =>
    [
      ...branches.filter((branch) => branch.overriddenBy.includes(later.id)),
      ...custom.filter((earlier) => earlier !== later && replacesCustom(later.footprint, earlier.footprint)),
    ].map(({ id }) => id)

  return {
    classes: withoutEmpty([...branches, ...custom, ...components].map(({ id, names }) => [id, names])),
    conflictingClassGroups: withoutEmpty([
      ...inheritedConflicts(stock.conflictingClassGroups, sideBranches, { ofFamily: true }),
      ...branches.map((branch) => [branch.id, branch.overrides] as const),
      ...custom.map((group) => [group.id, overriddenBy(group)] as const),
    ]),
    conflictingClassGroupModifiers: withoutEmpty(
      inheritedConflicts(stock.conflictingClassGroupModifiers, sideBranches, { ofFamily: false }),
    ),
  }
}
