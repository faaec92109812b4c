import { descend, spend } from '../budget.js'
import { addsNothing, summaryOf, type Merged } from './growth.js'
import { giveUp, OVER_BUDGET, union, type Lazy, type Rest, type Value } from './value.js'

/** Literal data is seldom nested deeper. A value that still grows then, such as `depth + 1`, has no end. */
const MOST_ROUNDS = 24

/** How many values are being computed. */
let depth = 0
/** The depth of the outermost unfinished value that the present computation has read. */
let outermostRead = Infinity
/** Changes whenever a guess is replaced, which outdates all that was computed from it. */
let epoch = 0

/** Whether the present computation rests on a guess. An empty value then means "nothing so far". */
export const isGuessing = (): boolean => outermostRead !== Infinity

const sourcesOf = (value: Rest): Iterable<Rest> => (value as Merged).sources ?? [value]

/** The value of the field `name`, which any of these may give. */
export function lazyField(name: string, values: readonly Rest[]): Lazy {
  const sources = new Set<Rest>()
  for (const value of values) for (const source of sourcesOf(value)) sources.add(source)
  spend(sources.size / 8)
  return Object.assign(
    lazy(() => union(Array.from(sources, (source) => source(name)))),
    { sources },
  )
}

/**
 * Computes a value once, when it is first needed. A value that depends on itself, as the props of a tree component
 * do, starts as empty and is computed again until it stops growing.
 */
export function lazy(compute: () => Value): Lazy {
  let value: Value = []
  let state: 'new' | 'running' | 'guessed' | 'done' = 'new'
  /** While running, its own depth. Once guessed, that of the value which it waits for. */
  let restsOn = 0
  let guessedIn = 0
  let wasRead = false
  spend(1 / 4)

  function solve(): Value {
    wasRead = false
    value = []
    const first = compute()
    if (!wasRead) return first
    let next = first
    for (let round = 0; round < MOST_ROUNDS; round++, next = compute()) {
      epoch++
      if (addsNothing(next, value)) return next
      value = next
    }
    epoch++
    return summaryOf(next, value, { compute, lazy }) ?? [...first, ...giveUp('recursion')]
  }

  return () => {
    if (state === 'done') return value
    if (state === 'running' || (state === 'guessed' && guessedIn === epoch)) {
      wasRead = true
      outermostRead = Math.min(outermostRead, restsOn)
      return value
    }
    const outerRead = outermostRead
    const ownDepth = (restsOn = depth++)
    outermostRead = Infinity
    state = 'running'
    try {
      value = descend(solve) ?? OVER_BUDGET
    } finally {
      depth--
      state = outermostRead < ownDepth ? 'guessed' : 'done'
      restsOn = outermostRead
      guessedIn = epoch
      outermostRead = Math.min(outerRead, state === 'guessed' ? restsOn : Infinity)
    }
    return value
  }
}

/** Like `lazy`, for each name. */
export function lazyRest(compute: Rest): Rest {
  const values = new Map<string | undefined, Lazy>()
  return (name) => {
    const value = values.get(name) ?? lazy(() => compute(name))
    values.set(name, value)
    return value()
  }
}
