// The merger of a production build. The compiler lists the utilities that the app has CSS for, so no
// class grammar is needed. compiler/merge-config/table.ts writes what this file reads.

import { createCache } from '../cache.js'
import { createRanges } from '../ranges.js'
import { type Merge, type Merger, type MergerOptions, splitClasses } from './merge.js'

export interface MergeTable<Breakpoint extends string = string> extends MergerOptions<Breakpoint> {
  /** Generated modules keep a table, so every later release must read this format. */
  readonly version: 1
  /**
   * A word for each group of utilities that replace each other: their root, and then each value.
   * `mt|1|-1|auto` is `mt-1`, `-mt-1` and `mt-auto`. Either part may be empty: `border||2`, `|flex|grid`.
   */
  readonly utilities: string
  /** Takes the place of `|` when a utility has one in its name. */
  readonly delimiter?: string | undefined
  /** For each group, the others that it overrides, by their distance from it. The rest override none. */
  readonly overrides: readonly (readonly number[])[]
  /** Variants that the app writes in several orders with one meaning: `['md:hover:*', 'hover:md:*']`. */
  readonly sameVariants?: readonly (readonly [written: string, usual: string])[] | undefined
  /** Tailwind 3's `separator`, when it is not a colon. */
  readonly separator?: string | undefined
}

/** A class that has been looked up. One that the table lacks has nothing but its text. */
interface Token {
  readonly text: string
  /** With a space after it, which saves a join in each merge. */
  readonly spaced?: string
  readonly group?: number
  /** For each group, the last merge in which it was overridden. Classes with the same variants share this. */
  readonly overriddenIn?: number[]
}

/** Variants such as `data-[id=7]:` make endless classes of one utility, so only this many are remembered. */
const MAX_CLASSES = 10_000

function groupsByUtility({ utilities, delimiter = '|' }: MergeTable): Map<string, number> {
  const groups = new Map<string, number>()
  utilities.split(' ').forEach((word, group) => {
    const [root, ...values] = word.split(delimiter)
    for (const value of values) {
      if (!root || !value) groups.set(root + value, group)
      else groups.set(value[0] === '-' ? `-${root}${value}` : `${root}-${value}`, group)
    }
  })
  return groups
}

function createTableMerge(table: MergeTable, prefix: string): Merge {
  const { overrides, separator = ':' } = table
  const groups = groupsByUtility(table)
  const usualOrder = new Map(table.sameVariants)
  // New calls are mostly new combinations of known lists, and new lists of known classes.
  const lists = createCache<Token[]>()
  const classes = new Map<string, Token>()
  const overriddenUnder = new Map<string, number[]>()
  let mergeCount = 0

  function remember(text: string, group: number, variants: string, important: boolean): Token {
    const scope = `${usualOrder.get(variants) ?? variants} ${important}`
    const token = { text, spaced: `${text} `, group, overriddenIn: overriddenUnder.get(scope) ?? [] }
    overriddenUnder.set(scope, token.overriddenIn)
    classes.set(text, token)
    return token
  }

  /** The utility is the whole class, or what follows one of its separators: `[&:hover]:[color:red]`. */
  function lookUp(text: string): Token {
    let variants = ''
    for (const part of text.split(separator)) {
      const rest = text.slice(variants.length)
      const utility = rest.replace(/^!|!$/, '')
      const group = groups.get(utility)
      if (group !== undefined) return remember(text, group, `${variants}*`, utility !== rest)
      variants += part + separator
    }
    return { text }
  }

  const readClass = (text: string): Token =>
    classes.get(text) ?? (text.startsWith(prefix) ? lookUp(text) : { text })

  function readBackward(list: string): Token[] {
    const node = lists.child(lists.root, list)
    return node.value ?? lists.store(node, splitClasses(list).reverse().map(readClass))
  }

  return (...given) => {
    if (classes.size > MAX_CLASSES) {
      lists.root = {}
      classes.clear()
      overriddenUnder.clear()
    }
    const thisMerge = ++mergeCount
    let merged = ''
    for (const list of given.reverse()) {
      for (const { text, spaced = `${text} `, group = 0, overriddenIn } of readBackward(list)) {
        if (overriddenIn) {
          if (overriddenIn[group] === thisMerge) continue
          overriddenIn[group] = thisMerge
          for (const distance of overrides[group] ?? []) overriddenIn[group + distance] = thisMerge
        }
        merged = merged ? spaced + merged : text
      }
    }
    return merged
  }
}

/**
 * A merger that knows the utilities of one app. Any other class passes through. An app with responsive
 * props adds `withRangeMarkers`.
 */
export function mergerFromTable<const Breakpoint extends string>(
  table: MergeTable<Breakpoint>,
): Merger<Breakpoint> {
  const ranges = createRanges(table.breakpoints, table.prefix)
  return { merge: createTableMerge(table, ranges.lead), ranges }
}
