/**
 * The classes of an element as its component puts them together, before any merge. It is a list of words, so that the
 * evaluator can pass it through templates and helpers like any string. These marks give it its structure.
 */
export type ClassTree = string

const [MERGE, END_MERGE, EITHER, OR, END_EITHER] = ['\ufdd2', '\ufdd3', '\ufdd4', '\ufdd5', '\ufdd6']
/** Stands beside the caller's classes, and so shows which elements they reach. */
export const FROM_CALLER = '\ufdd7'
/** Opens a list that goes through tailwind-merge as it comes, which does not know the theme's names. */
export const WITHOUT_THEME = '\ufdd8'
/** More would take long to try, and a report would seldom hold for them all. */
const MOST_OUTCOMES = 64

export const merged = (tree: ClassTree): ClassTree => `${MERGE} ${tree} ${END_MERGE}`

export function either(options: readonly ClassTree[]): ClassTree {
  const distinct = [...new Set(options.map((option) => option.trim()))]
  return distinct.length > 1 ? `${EITHER} ${distinct.join(` ${OR} `)} ${END_EITHER}` : (distinct[0] ?? '')
}

export interface Outcome {
  /** What the element gets. */
  readonly kept: readonly string[]
  /** The same before any merge. */
  readonly given: readonly string[]
}

/** Each list of classes that the tree may come to. Words that `isRelevant` rejects are left out, which keeps them few. */
export function outcomesOf(
  tree: ClassTree,
  merge: (classes: readonly string[]) => string[],
  isRelevant: (word: string) => boolean,
): Outcome[] {
  const words = tree.split(/\s+/).reverse()
  const distinct = (outcomes: Outcome[]): Outcome[] =>
    [
      ...new Map(
        outcomes.map((outcome) => [`${outcome.kept.join(' ')}\n${outcome.given.join(' ')}`, outcome]),
      ).values(),
    ].slice(0, MOST_OUTCOMES)

  function readList(): Outcome[] {
    let outcomes: Outcome[] = [{ kept: [], given: [] }]
    while (words.length > 0 && ![END_MERGE, OR, END_EITHER].includes(words.at(-1) ?? '')) {
      const next = readItem(words.pop() ?? '')
      if (next.length === 0) continue
      outcomes = distinct(
        outcomes.flatMap((a) =>
          next.map((b) => ({ kept: [...a.kept, ...b.kept], given: [...a.given, ...b.given] })),
        ),
      )
    }
    return outcomes
  }

  function readItem(word: string): Outcome[] {
    if (word !== MERGE && word !== EITHER)
      return word !== '' && isRelevant(word) ? [{ kept: [word], given: [word] }] : []
    const options = readList()
    while (words.pop() === OR) options.push(...readList())
    return distinct(
      word === MERGE ? options.map(({ kept, given }) => ({ kept: merge(kept), given })) : options,
    )
  }

  return readList()
}
