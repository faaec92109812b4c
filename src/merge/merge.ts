import type { Ranges } from '../ranges.js'

/** Takes classes separated by white space, and drops those that a later one overrides. */
export type Merge = (classes: string) => string

export function splitClasses(classes: string): string[] {
  return classes.match(/\S+/g) ?? []
}

/**
 * Teaches a merge about range markers: each width is merged alone, and a class goes when it is
 * overridden wherever it holds. So `px-8` drops `range-md:px-4`, as it would drop `px-4`.
 */
export function withRanges(merge: Merge, { widths, read }: Ranges): Merge {
  return (text) => {
    if (!text.includes('range-')) return merge(text)
    const written = splitClasses(text)
    const ranged = written.map(read)
    const kept: (string | undefined)[] = []
    widths.forEach((_, width) => {
      const present = ranged.map(([className, from, to]) => (from <= width && width < to ? className : ''))
      const survivors = splitClasses(merge(present.join(' ')))
      // From the end, because of two equal classes it is the later one that survives.
      for (let index = present.length; index--;) {
        if (present[index] === survivors.at(-1)) kept[index] = survivors.pop()
      }
    })
    return written.filter((_, index) => kept[index]).join(' ')
  }
}
