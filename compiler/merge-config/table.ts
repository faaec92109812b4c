// Compiles a theme's merge rules and an app's classes into the table that src/merge/table.ts reads.

import type { StylesConfig } from '../../src/create-styles.js'
import { partsOf } from '../../src/merge/class-parts.js'
import { createMergeConfig } from '../../src/merge/config.js'
import type { MergeTable } from '../../src/merge/table.js'
import { compareText } from '../core/text/compare.js'
import { groupBy } from './families.js'
import { type Conflicts, createConflictFinder } from './group-finder.js'

/** Utilities that behave alike in every merge. */
interface Line extends Conflicts {
  readonly utilities: readonly string[]
}

const unsigned = (utility: string): string => utility.replace(/^-/, '')

/** No word of a line is a class, so scanning a generated module adds no CSS. */
function lineText({ utilities }: Line): string {
  const names = utilities.map(unsigned)
  let start = names[0] ?? ''
  while (start !== '' && !(start.endsWith('-') && names.every((name) => name.startsWith(start))))
    start = start.slice(0, -1)
  const rests = utilities.map(
    (utility) => (utility[0] === '-' ? '-' : '+') + unsigned(utility).slice(start.length),
  )
  return [start, ...rests].join(' ')
}

/** The distances from a line to the others that it overrides. */
function distancesFrom({ group, overrides }: Line, index: number, lines: readonly Line[]): number[] {
  return lines.flatMap((other, otherIndex) =>
    otherIndex !== index && (other.group === group || overrides.includes(other.group))
      ? otherIndex - index
      : [],
  )
}

/** A table that merges these classes as `config` does. Their order makes no difference to it. */
export function mergeTableOf(
  { breakpoints = [], ...rules }: StylesConfig,
  classes: readonly string[],
): MergeTable {
  const { prefix, separator } = rules
  const config = createMergeConfig(rules)
  const findConflicts = createConflictFinder(config)
  const known = new Map<string, Conflicts>()
  const variantsInUse = new Set<string>()
  // A selector can name a class with a space in it, which no list of classes can hold.
  for (const className of classes.filter((name) => /^\S+$/.test(name))) {
    const { variants, utility } = partsOf(className, separator)
    const conflicts = known.get(utility) ?? findConflicts(className)
    if (!conflicts) continue
    known.set(utility, conflicts)
    for (const variant of variants) variantsInUse.add(variant)
  }

  const sorted = [...known].sort(([a], [b]) => compareText(unsigned(a), unsigned(b)) || compareText(a, b))
  const lines = [...groupBy(sorted, ([, conflicts]) => JSON.stringify(conflicts)).values()].flatMap(
    (alike): Line | [] => (alike[0] ? { ...alike[0][1], utilities: alike.map(([utility]) => utility) } : []),
  )
  return {
    version: 1,
    breakpoints,
    ...(prefix !== undefined && { prefix }),
    ...(separator !== undefined && { separator }),
    orderSensitive: config.orderSensitiveModifiers.filter((variant) => variantsInUse.has(variant)),
    overrides: lines.map(distancesFrom),
    groups: lines.map(lineText).join('\n'),
  }
}
