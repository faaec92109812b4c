import { type Merge, splitClasses } from '../merge/merge.js'
import type { Ranges } from '../ranges.js'

/**
 * One order for the classes of all widths in which each width's own survive another merge: `p-4` must
 * stay before `px-2`, or `cn(button(…))` would lose the latter.
 */
function commonOrder(lists: readonly string[][], merge: Merge): string[] {
  const order = new Set(lists.flat())
  for (let passes = order.size, moved = true; moved && passes > 0; passes--) {
    moved = false
    for (const list of lists) {
      const present = [...order].filter((className) => list.includes(className))
      const kept = splitClasses(merge(present.join(' ')))
      for (const className of present.filter((name) => !kept.includes(name))) {
        order.delete(className)
        order.add(className)
        moved = true
      }
    }
  }
  return [...order]
}

/** The class once for each run of widths that have it. */
function markRuns(className: string, byWidth: readonly string[][], ranges: Ranges): string[] {
  const has = byWidth.map((list) => list.includes(className))
  return has.flatMap((present, from) =>
    present && !has[from - 1]
      ? ranges.mark({ className, from, to: [...has, false].indexOf(false, from) })
      : [],
  )
}

/**
 * Merges each width as the plain call would. What all widths share is written as it is, and the rest
 * gets a range marker. The caller's classes hold at every width, so they are never marked.
 */
export function mergeWidths(
  byWidth: readonly string[],
  override: string,
  merge: Merge,
  ranges: Ranges,
): string {
  const overrideCount = splitClasses(merge(override)).length
  const merged = new Map<string, string[]>()
  for (const classes of new Set(byWidth)) {
    const kept = splitClasses(merge(`${classes} ${override}`))
    merged.set(classes, kept.slice(0, kept.length - overrideCount))
  }
  const lists = byWidth.map((classes) => merged.get(classes) ?? [])
  const marked = commonOrder([...merged.values()], merge).flatMap((name) => markRuns(name, lists, ranges))
  // This last merge matters when the caller's classes have markers of their own.
  return merge(`${marked.join(' ')} ${override}`)
}
