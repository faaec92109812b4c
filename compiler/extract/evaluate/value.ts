import { spend } from '../budget.js'
import type { Link } from '../program/export-table.js'
import type { Place } from '../program/module.js'
import type { FunctionNode } from '../program/syntax.js'
import type { Frame } from './frame.js'

/** Everything that an expression may be at run time. It may list too much, never too little. */
export type Value = readonly Atom[]
export type Lazy = () => Value
/** What an object may hold under a key that it does not list: under `name`, or under any. */
export type Rest = (name?: string) => Value

/** A string may contain holes: see text.ts. */
export type Primitive = string | number | boolean | null | undefined
export type Atom = Primitive | Unknown | Struct | List | Closure | Recipe

/** Why evaluation gave up. `analyze/reasons.ts` puts each in words. */
export interface Reason {
  readonly cause:
    | 'budget'
    | 'size'
    | 'recursion'
    | 'callers'
    | 'changed'
    | 'operation'
    | 'fragment'
    | 'external'
  readonly at?: Place | undefined
}

/** Any value at all. */
export interface Unknown {
  readonly kind: 'unknown'
  /** The type checker would know no more. */
  readonly isFinal: boolean
  readonly type?: string | undefined
  /** Without one, the value is just as open as its type says. */
  readonly reason?: Reason | undefined
  /** Set for a global or an import from a package, such as `Object.keys` or clsx. */
  readonly origin?: Link
  /** It is a length or an index: a whole number from zero up. */
  readonly isCount?: boolean
  /** What a call of it gives, if it is declared as a function. */
  readonly returns?: Lazy
}

export interface Struct {
  readonly kind: 'object'
  readonly fields: ReadonlyMap<string, Lazy>
  readonly rest?: Rest | undefined
  /** The keys that `rest` stands for, where call sites tell more than a type such as `Record<string, …>`. */
  readonly restKeys?: Lazy | undefined
  /** It comes from a type, so a missing field is unknown, not undefined. */
  readonly isDeclared?: boolean | undefined
  /** It stands for a `Map`, whose keys are its fields. */
  readonly isMap?: boolean
  /** Where it is made, if something has to follow it from there. */
  readonly place?: Place
  /** Set by `refine`: it is `base`, with the open parts filled in from `by`. */
  readonly refined?: { readonly base: Struct; readonly by: Lazy } | undefined
}

export interface Item {
  readonly value: Lazy
  readonly count: 'one' | 'optional' | 'many'
  readonly place?: Place | undefined
}

export interface List {
  readonly kind: 'array'
  readonly items: readonly Item[]
}

export interface Closure {
  readonly kind: 'function'
  readonly node: FunctionNode
  readonly frame: Frame
}

/** The result of `recipe`, `cva` or `tv`. */
export interface Recipe {
  readonly kind: 'recipe'
  readonly args: List
  readonly place: Place
  /** Only a render tells cva's recipes, which do not merge, from the others. */
  readonly merges?: boolean
  /** Set in a render for the function of one slot. */
  readonly bound?: { readonly slot: string; readonly props: Value }
}

type Compound = Exclude<Atom, Primitive>

export const OPAQUE: Value = [{ kind: 'unknown', isFinal: false }]
export const BOOLEAN: Value = [true, false]
export const ANY_COUNT: Value = [{ kind: 'unknown', isFinal: true, type: 'number', isCount: true }]

export const anyOfType = (type: string): Value => [{ kind: 'unknown', isFinal: true, type }]

/** The one way to give up. A type may still bound a value that was only too costly to follow. */
export const giveUp = (cause: Reason['cause'], at?: Place): Value => [
  { kind: 'unknown', isFinal: cause !== 'budget', reason: { cause, at } },
]

export const OVER_BUDGET = giveUp('budget')
export const TOO_MANY = giveUp('size')

/** `hasTypes` says whether the type checker could find a declaration of it. */
export const external = (origin: Link, hasTypes: boolean): Value => [
  { kind: 'unknown', isFinal: !hasTypes, origin, reason: { cause: 'external' } },
]

export function isPrimitive(atom: Atom): atom is Primitive {
  return atom === null || typeof atom !== 'object'
}

export function is<Kind extends Compound['kind']>(atom: Atom, kind: Kind): atom is Compound & { kind: Kind } {
  return !isPrimitive(atom) && atom.kind === kind
}

export function only<Kind extends Compound['kind']>(value: Value, kind: Kind): (Compound & { kind: Kind })[] {
  return value.filter((atom) => is(atom, kind))
}

export const isUnknown = (atom: Atom): atom is Unknown => is(atom, 'unknown')

const FEW_ATOMS = 8

export function union(values: readonly Value[]): Value {
  if (values.length === 1) return values[0] ?? []
  const atoms = new Set<Atom>()
  // `flat` is several times slower.
  for (const value of values) for (const atom of value) atoms.add(atom)
  spend(atoms.size / 8)
  return atoms.size > FEW_ATOMS ? withoutRepeatedUnknowns(atoms) : [...atoms]
}

/** Each operation on an unknown makes a new one, and hundreds that say the same only cost time. */
function withoutRepeatedUnknowns(atoms: ReadonlySet<Atom>): Value {
  const seen = new Set<string>()
  return [...atoms].filter((atom) => {
    if (!isUnknown(atom) || atom.origin || atom.returns) return true
    const key = `${atom.isFinal} ${atom.isCount} ${atom.type} ${atom.reason?.cause}`
    return !seen.has(key) && seen.add(key)
  })
}

/** Applies an operation to each alternative. */
export function each(value: Value, operation: (atom: Atom) => Value): Value {
  return union(value.map(operation))
}

export const isLimit = (reason: Reason | undefined): boolean =>
  reason?.cause === 'budget' || reason?.cause === 'size'

/** Whether the type checker could bound all of these. One that it cannot leaves the whole value open. */
export const mayBeTyped = (unknowns: readonly Unknown[]): boolean =>
  unknowns.length > 0 && unknowns.every(({ isFinal }) => !isFinal)

/** One unknown that stands for all of these. */
export function mergeUnknowns(unknowns: readonly Unknown[], type: string | undefined): Unknown {
  const reasons = unknowns.flatMap(({ reason }) => reason ?? [])
  const reason = reasons.find(isLimit) ?? reasons.find(({ at }) => at) ?? reasons[0]
  return { kind: 'unknown', isFinal: !mayBeTyped(unknowns), type, reason }
}

/** The unknown result of an operation on these operands. */
export const derive = (operands: Value, type?: string): Value => [
  mergeUnknowns(operands.filter(isUnknown), type),
]

export const listOf = (items: readonly Item[]): List => ({ kind: 'array', items })

export const tupleOf = (...values: Lazy[]): List => listOf(values.map((value) => ({ value, count: 'one' })))

/** An array of any length and order. */
export const arrayOf = (element: Lazy): List => listOf([{ value: element, count: 'many' }])

export const structOf = (fields: Iterable<readonly [string, Lazy]>, rest?: Rest): Struct => ({
  kind: 'object',
  fields: new Map(fields),
  rest,
})
