// Compiles a theme's merge rules and an app's classes into the table that src/merge/table.ts reads.

import type { StylesConfig } from '../../src/create-styles.js'
import { createMergeConfig } from '../../src/merge/config.js'
import type { MergeTable } from '../../src/merge/table.js'
import type { ClassSyntax } from '../core/candidate/syntax.js'
import { compareText } from '../core/text/compare.js'
import { groupBy } from './families.js'
import { type Conflicts, createConflictFinder } from './group-finder.js'
import { sameVariantsAmong } from './variant-order.js'

/** Utilities that behave alike in every merge. */
interface Row extends Conflicts {
  readonly utilities: readonly string[]
}

const unsigned = (utility: string): string => utility.replace(/^-/, '')

/** The longest start of all the utilities that ends at a dash, or is a whole one of them. */
function rootOf(utilities: readonly string[]): string {
  const fits = (root: string, utility: string): boolean =>
    utility === root ||
    (unsigned(utility).startsWith(root) && /^-[^-]/.test(unsigned(utility).slice(root.length)))
  const parts = unsigned(utilities[0] ?? '').split('-')
  const starts = parts.map((_, index) => parts.slice(0, index + 1).join('-'))
  return starts.findLast((root) => utilities.every((utility) => fits(root, utility))) ?? ''
}

/** The root, and then each value with its sign. */
function partsOf({ utilities }: Row): string[] {
  const root = rootOf(utilities)
  const valueOf = (utility: string): string =>
    (utility[0] === '-' ? '-' : '') + unsigned(utility).slice(root.length + 1)
  return [root, ...(root === '' ? utilities : utilities.map(valueOf))]
}

function overriddenBy(row: Row, rows: readonly Row[]): Row[] {
  return rows.filter(
    (other) => other !== row && (other.group === row.group || row.overrides.includes(other.group)),
  )
}

/** Each row that overrides others is followed by them. Distances then repeat, and most rows need no list. */
function inCompactOrder(rows: readonly Row[]): Row[] {
  const families = rows.map((row) => [row, ...overriddenBy(row, rows)]).filter(({ length }) => length > 1)
  return [...new Set([...families.sort((a, b) => b.length - a.length).flat(), ...rows])]
}

function overridesOf(rows: readonly Row[]): number[][] {
  const all = rows.map((row, index) => overriddenBy(row, rows).map((other) => rows.indexOf(other) - index))
  return all.slice(0, all.findLastIndex(({ length }) => length > 0) + 1)
}

/** A table that merges these classes as `config` does. They have no range markers, and may be in any order. */
export function mergeTableOf(
  { breakpoints = [], ...rules }: StylesConfig,
  classes: readonly string[],
  syntax: ClassSyntax,
): MergeTable {
  const { prefix, separator } = rules
  const config = createMergeConfig(rules)
  const findConflicts = createConflictFinder(config)
  const known = new Map<string, Conflicts>()
  const variantLists: (readonly string[])[] = []
  // A selector can name a class with a space in it, which no list of classes can hold.
  for (const className of new Set(classes.filter((name) => /^\S+$/.test(name)))) {
    const parts = syntax.split(className)
    const conflicts = parts && (known.get(parts.name) ?? findConflicts(className))
    if (!conflicts) continue
    known.set(parts.name, conflicts)
    variantLists.push(parts.variants)
  }

  const sorted = [...known].sort(([a], [b]) => compareText(unsigned(a), unsigned(b)) || compareText(a, b))
  const rows = inCompactOrder(
    [...groupBy(sorted, ([, conflicts]) => JSON.stringify(conflicts)).values()].flatMap((alike): Row | [] =>
      alike[0] ? { ...alike[0][1], utilities: alike.map(([utility]) => utility) } : [],
    ),
  )
  const sameVariants = sameVariantsAmong(variantLists, config.orderSensitiveModifiers, syntax)
  // No class ends at a `|`, so a scan of the module finds none. No name holds a tab.
  const delimiter = sorted.some(([utility]) => utility.includes('|')) ? '|\t|' : '|'
  return {
    version: 1,
    breakpoints,
    ...(prefix !== undefined && { prefix }),
    ...(separator !== undefined && { separator }),
    ...(sameVariants.length > 0 && { sameVariants }),
    ...(delimiter !== '|' && { delimiter }),
    overrides: overridesOf(rows),
    utilities: rows.map((row) => partsOf(row).join(delimiter)).join(' '),
  }
}
