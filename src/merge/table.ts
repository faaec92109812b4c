// The merger of a production build. The compiler lists the utilities that the app has CSS for, so no
// class grammar is needed. compiler/merge-config/table.ts writes what this file reads.

import { partsOf } from './class-parts.js'
import { createMerger, type Merge, type Merger, type MergerOptions, splitClasses } from './merge.js'

export interface MergeTable<Breakpoint extends string = string> extends MergerOptions<Breakpoint> {
  /** Generated modules keep a table, so every later release must read this format. */
  readonly version: 1
  /**
   * A line for each group of utilities that replace each other: the start that they share, and then the sign
   * and the rest of each. `mt- +1 -1 +auto` stands for `mt-1`, `-mt-1` and `mt-auto`.
   */
  readonly groups: string
  /** For each group, the other groups that it overrides, by their distance from it in lines. */
  readonly overrides: readonly (readonly number[])[]
  /** The variants whose place among the others matters, such as `before`. */
  readonly orderSensitive: readonly string[]
  /** Tailwind 3's `separator`, when it is not a colon. */
  readonly separator?: string | undefined
}

/** A class that has been looked up. One that the table lacks has nothing but its text. */
interface Token {
  readonly text: string
  readonly group?: number
  /** For each group, the last merge in which it was overridden. Classes with the same variants share this. */
  readonly overriddenIn?: number[]
}

// How much text of class lists is remembered before the merger starts afresh, and what each list counts besides.
const CAPACITY = 500_000
const LIST_SIZE = 100

function groupsByUtility(table: MergeTable): Map<string, number> {
  const groups = new Map<string, number>()
  table.groups.split('\n').forEach((line, group) => {
    const [start, ...rests] = line.split(' ')
    for (const rest of rests) groups.set(`${rest[0] === '-' ? '-' : ''}${start}${rest.slice(1)}`, group)
  })
  return groups
}

/** The same for `md:hover:` and `hover:md:`, but not for `before:hover:` and `hover:before:`. */
function variantsKey(variants: readonly string[], { orderSensitive }: MergeTable): string {
  // Each order-sensitive variant starts a section, and only within a section is the order free.
  let section = 0
  const placed = variants.map((variant) => {
    if (variant[0] === '[' || orderSensitive.includes(variant)) section++
    return `${section} ${variant}`
  })
  return placed.sort().join(' ')
}

function memoize<Value>(compute: (key: string) => Value): (key: string) => Value {
  const known = new Map<string, Value>()
  return (key) => {
    let value = known.get(key)
    if (!value) known.set(key, (value = compute(key)))
    return value
  }
}

function createTableMerge(table: MergeTable): Merge {
  const groups = groupsByUtility(table)
  let remembered = 0
  let mergeCount = 0

  /** New calls are mostly new combinations of known lists, and new lists of known classes. */
  function createReader(): (list: string) => Token[] {
    remembered = 0
    const overriddenUnder = memoize((): number[] => [])
    const readClass = memoize((text): Token => {
      const { variants, utility, important } = partsOf(text, table.separator)
      const group = groups.get(utility)
      if (group === undefined || (table.prefix && variants[0] !== table.prefix)) return { text }
      return { text, group, overriddenIn: overriddenUnder(`${important} ${variantsKey(variants, table)}`) }
    })
    return memoize((list) => {
      remembered += LIST_SIZE + list.length
      return splitClasses(list).reverse().map(readClass)
    })
  }

  let readBackward = createReader()
  return (...lists) => {
    if (remembered > CAPACITY) readBackward = createReader()
    const thisMerge = ++mergeCount
    let merged = ''
    for (const list of lists.reverse()) {
      for (const { text, group = 0, overriddenIn } of readBackward(list)) {
        if (overriddenIn) {
          if (overriddenIn[group] === thisMerge) continue
          overriddenIn[group] = thisMerge
          for (const distance of table.overrides[group] ?? []) overriddenIn[group + distance] = thisMerge
        }
        merged = merged ? `${text} ${merged}` : text
      }
    }
    return merged
  }
}

/** A merger that knows the utilities of one app. Any other class passes through. */
export function mergerFromTable<const Breakpoint extends string>(
  table: MergeTable<Breakpoint>,
): Merger<Breakpoint> {
  return createMerger(createTableMerge(table), table)
}
