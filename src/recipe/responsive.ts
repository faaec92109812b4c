import { type Merge, type Merger, splitClasses } from '../merge/merge.js'
import { markRange } from '../ranges.js'

/**
 * One order for the classes of all widths in which each width's own survive another merge: `p-4` must
 * stay before `px-2`, or `cn(button(…))` would lose the latter. A class that is lost moves to the end.
 */
function commonOrder(lists: readonly string[][], merge: Merge): string[] {
  const order = new Set(lists.flat())
  // Widths can ask for opposite orders, so the number of passes is limited.
  let moved = true
  for (let pass = 0; moved && pass < order.size; pass++) {
    moved = false
    for (const list of lists) {
      const present = [...order].filter((name) => list.includes(name))
      const kept = splitClasses(merge(present.join(' ')))
      for (const name of present.filter((name) => !kept.includes(name))) {
        order.delete(name)
        order.add(name)
        moved = true
      }
    }
  }
  return [...order]
}

/**
 * Merges each width as the plain call would. What all widths share is written as it is, and the rest
 * gets a range marker. The caller's classes hold at every width, so they are never marked.
 */
export function mergeWidths(byWidth: readonly string[], override: string, { merge, ranges }: Merger): string {
  const callers = splitClasses(override)
  const lists = byWidth.map((classes) =>
    splitClasses(merge(classes, override)).filter((name) => !callers.includes(name)),
  )
  const marked = commonOrder(lists, merge).flatMap((name) => {
    // The last `false` ends a run of widths that reaches the widest.
    const holds = [...lists.map((list) => list.includes(name)), false]
    return holds.flatMap((holdsHere, from) => {
      const startsRun = holdsHere && !holds[from - 1]
      return startsRun ? markRange(ranges, name, from, holds.indexOf(false, from)) : []
    })
  })
  // This last merge matters when the caller's classes have markers of their own.
  return merge(marked.join(' '), override)
}
