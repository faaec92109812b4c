import { type Merge, splitClasses } from '../merge/merge.js'
import type { Ranges } from '../ranges.js'

/**
 * One order for the classes of all widths in which each width's own survive another merge: `p-4` must
 * stay before `px-2`, or `cn(button(…))` would lose the latter. A class that is lost moves to the end.
 */
function commonOrder(lists: readonly string[][], merge: Merge): string[] {
  const order = new Set(lists.flat())
  for (let passes = order.size, moved = true; moved && passes--;) {
    moved = false
    for (const list of lists) {
      const present = [...order].filter((name) => list.includes(name))
      const kept = splitClasses(merge(present.join(' ')))
      for (const name of present.filter((name) => !kept.includes(name))) {
        moved = order.delete(name)
        order.add(name)
      }
    }
  }
  return [...order]
}

/**
 * Merges each width as the plain call would. What all widths share is written as it is, and the rest
 * gets a range marker. The caller's classes hold at every width, so they are never marked.
 */
export function mergeWidths(
  byWidth: readonly string[],
  override: string,
  merge: Merge,
  { mark }: Ranges,
): string {
  const lists = byWidth.map((classes) =>
    splitClasses(merge(`${classes} ${override}`)).filter((name) => !splitClasses(override).includes(name)),
  )
  const marked = commonOrder(lists, merge).flatMap((name) => {
    const has = [...lists.map((list) => list.includes(name)), false]
    return has.flatMap((present, from) =>
      present && !has[from - 1] ? mark(name, from, has.indexOf(false, from)) : [],
    )
  })
  // This last merge matters when the caller's classes have markers of their own.
  return merge(`${marked.join(' ')} ${override}`)
}
