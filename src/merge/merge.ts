import type { Ranges } from '../ranges.js'

/** Takes classes separated by white space, and drops those that a later one overrides. */
export type Merge = (classes: string) => string

export function splitClasses(classes: string): string[] {
  return classes.match(/\S+/g) ?? []
}

/** Which of the classes survive a merge, by position. Of two equal classes it is the later one. */
export function survivors(classes: readonly string[], merge: Merge): boolean[] {
  const kept = splitClasses(merge(classes.join(' ')))
  const survives = classes.map(() => false)
  for (let index = classes.length; index--;) {
    survives[index] = classes[index] === kept.at(-1)
    if (survives[index]) kept.pop()
  }
  return survives
}

/**
 * Teaches a merge about range markers: each width is merged alone, and a class goes when it is
 * overridden wherever it holds. So `px-8` drops `range-md:px-4`, as it would drop `px-4`.
 */
export function withRanges(merge: Merge, ranges: Ranges): Merge {
  return (text) => {
    if (!text.includes('range-')) return merge(text)
    const classes = splitClasses(text).map((written) => ({ ...ranges.read(written), written, kept: false }))
    const starts = new Set(classes.flatMap(({ from, to }) => [from, to]))
    for (const width of starts) {
      const present = classes.filter(({ from, to }) => from <= width && width < to)
      const names = present.map(({ className }) => className)
      const survives = survivors(names, merge)
      present.forEach((entry, index) => (entry.kept ||= !!survives[index]))
    }
    return classes.flatMap(({ written, kept }) => (kept ? written : [])).join(' ')
  }
}
