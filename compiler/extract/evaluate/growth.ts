// Whether a value that depends on itself has stopped growing, and what stands for it if it never does.

import { spend } from '../budget.js'
import { shapeOf } from './holes.js'
import {
  arrayOf,
  each,
  is,
  isUnknown,
  only,
  structOf,
  union,
  type Atom,
  type Lazy,
  type Rest,
  type Value,
} from './value.js'

/** The union of some values. It knows which, so that a copy of a copy of an object is seen to hold nothing new. */
export type Merged = Lazy & { readonly sources?: ReadonlySet<Rest> }

function sameSources({ sources: a }: Merged, { sources: b }: Merged = () => []): boolean {
  return !!a && a.size === b?.size && [...a].every((source) => b.has(source))
}

const sameItems = (a: readonly Lazy[], b: readonly Lazy[]): boolean =>
  a.length === b.length && a.every((item, index) => item === b[index] || sameSources(item, b[index]))

/** Each round makes new unknowns, holes and copies of arrays, which stand for the same as before. */
function isSame(a: Atom, b: Atom): boolean {
  if (typeof a === 'string' && typeof b === 'string') return shapeOf(a) === shapeOf(b)
  if (is(a, 'array') && is(b, 'array'))
    return sameItems(
      a.items.map(({ value }) => value),
      b.items.map(({ value }) => value),
    )
  if (is(a, 'object') && is(b, 'object'))
    return !a.rest === !b.rest && sameItems([...a.fields.values()], [...b.fields.values()])
  if (is(a, 'function') && is(b, 'function')) return a.node === b.node && a.frame === b.frame
  return Object.is(a, b) || (isUnknown(a) && isUnknown(b))
}

export function addsNothing(next: Value, guess: Value): boolean {
  const known = new Set(guess)
  return next.every(
    (atom) => known.has(atom) || (spend(guess.length / 8) && guess.some((other) => isSame(atom, other))),
  )
}

const isContainer = (atom: Atom): boolean =>
  is(atom, 'array') || (is(atom, 'object') && !atom.isMap && !atom.isDeclared && !atom.place)

interface Source {
  readonly compute: () => Value
  readonly lazy: (compute: () => Value) => Lazy
}

/** The parts of a summary may need summaries of their own, without end. */
const DEEPEST_SUMMARY = 3

let summaryDepth = 0

/**
 * One object and one list that stand for all those of a value which makes new ones in every round, as the state behind
 * `set((old) => ({ ...old }))` does. Each of their parts then settles on its own. There is none if the rest of the value
 * still grows too.
 */
export function summaryOf(last: Value, before: Value, { compute, lazy }: Source): Value | undefined {
  const others = last.filter((atom) => !isContainer(atom))
  if (summaryDepth >= DEEPEST_SUMMARY || !addsNothing(others, before)) return undefined
  const ownDepth = summaryDepth + 1
  const all = lazy(compute)
  const part = (pick: (atom: Atom) => Value): Lazy => {
    const value = lazy(() => each(all().filter(isContainer), pick))
    return () => {
      const outerDepth = summaryDepth
      summaryDepth = Math.max(outerDepth, ownDepth)
      try {
        return value()
      } finally {
        summaryDepth = outerDepth
      }
    }
  }
  const field = (name: string | undefined): Lazy =>
    part((atom) => {
      if (!is(atom, 'object')) return []
      return (
        (name === undefined ? undefined : atom.fields.get(name))?.() ?? [
          ...(atom.rest?.(name) ?? []),
          undefined,
        ]
      )
    })
  const structs = only(last.filter(isContainer), 'object')
  const names = new Set(structs.flatMap(({ fields }) => [...fields.keys()]))
  const unlisted = new Map<string | undefined, Lazy>()
  const readUnlisted: Rest = (name) => {
    const value = unlisted.get(name) ?? field(name)
    unlisted.set(name, value)
    return value()
  }
  const rest = structs.some(({ rest }) => rest) ? readUnlisted : undefined
  const elements = part((atom) => (is(atom, 'array') ? union(atom.items.map(({ value }) => value())) : []))
  return [
    ...others,
    ...(structs.length > 0
      ? [
          structOf(
            Array.from(names, (name) => [name, field(name)]),
            rest,
          ),
        ]
      : []),
    ...(last.some((atom) => is(atom, 'array')) ? [arrayOf(elements)] : []),
  ]
}
