import { createRanges, type Ranges, readRange } from '../ranges.js'

/** Joins lists of classes, and drops each class that a later one overrides. */
export type Merge = (...lists: string[]) => string

/** All that `cn` and `recipe` need to know about a theme. */
export interface Merger<Breakpoint extends string = string> {
  readonly merge: Merge
  readonly ranges: Ranges<Breakpoint>
}

export interface MergerOptions<Breakpoint extends string> {
  /** Narrowest first. */
  readonly breakpoints: readonly Breakpoint[]
  /** The `ui` of `prefix(ui)`. */
  readonly prefix?: string | undefined
}

export function splitClasses(classes: string): string[] {
  return classes.match(/\S+/g) ?? []
}

/** `orange-500` is no marker. */
const hasMarker = (list: string): boolean => list.includes('range-') && /\brange-/.test(list)

/**
 * Merges each width alone. A class goes when it is overridden wherever it holds, so `px-8` drops
 * `range-md:px-4`, as it would drop `px-4`.
 */
function mergeMarked(written: readonly string[], merge: Merge, ranges: Ranges): string {
  const ranged = written.map((className) => readRange(ranges, className))
  const kept: (string | undefined)[] = []
  ranges.widths.forEach((_, width) => {
    const present = ranged.map(([className, from, to]) => (from <= width && width < to ? className : ''))
    const survivors = splitClasses(merge(present.join(' ')))
    // From the end, because of two equal classes it is the later one that survives.
    for (let index = present.length; index--;) {
      if (present[index] === survivors.at(-1)) kept[index] = survivors.pop()
    }
  })
  return written.filter((_, index) => kept[index]).join(' ')
}

/** Teaches a merger about the range markers of responsive props. */
export function withRangeMarkers<Breakpoint extends string>({
  merge,
  ranges,
}: Merger<Breakpoint>): Merger<Breakpoint> {
  return {
    ranges,
    merge: (...lists) =>
      lists.some(hasMarker) ? mergeMarked(splitClasses(lists.join(' ')), merge, ranges) : merge(...lists),
  }
}

export function createMerger<Breakpoint extends string>(
  merge: Merge,
  { breakpoints, prefix }: MergerOptions<Breakpoint>,
): Merger<Breakpoint> {
  return withRangeMarkers({ merge, ranges: createRanges(breakpoints, prefix) })
}
