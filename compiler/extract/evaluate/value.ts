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

/** Any value at all. */
export interface Unknown {
  readonly kind: 'unknown'
  /** The type checker would know no more. */
  readonly isFinal: boolean
  readonly type?: string | undefined
  /** Set for a global or an import from a package, such as `Object.keys` or clsx. */
  readonly origin?: Link
  /** It is a length or an index: a whole number from zero up. */
  readonly isCount?: boolean
  /** Set when the evaluator stopped at one of its own limits. */
  readonly limit?: 'size' | 'effort'
}

export interface Struct {
  readonly kind: 'object'
  readonly fields: ReadonlyMap<string, Lazy>
  readonly rest?: Rest | undefined
  /** The keys that `rest` stands for, where call sites tell more than a type such as `Record<string, …>`. */
  readonly restKeys?: Lazy | undefined
  /** It comes from a type, so a missing field is unknown, not undefined. */
  readonly isDeclared?: boolean | undefined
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
}

type Compound = Exclude<Atom, Primitive>

export const OPAQUE: Value = [{ kind: 'unknown', isFinal: false }]
export const BOOLEAN: Value = [true, false]
export const ANY_COUNT: Value = [{ kind: 'unknown', isFinal: true, type: 'number', isCount: true }]
export const TOO_MANY: Value = [{ kind: 'unknown', isFinal: true, limit: 'size' }]
export const TOO_COMPLEX: Value = [{ kind: 'unknown', isFinal: false, limit: 'effort' }]

export const anyOfType = (type: string): Value => [{ kind: 'unknown', isFinal: true, type }]

export const external = (origin: Link): Value => [{ kind: 'unknown', isFinal: false, origin }]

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

export function union(values: readonly Value[]): Value {
  if (values.length === 1) return values[0] ?? []
  const atoms = new Set<Atom>()
  // `flat` is several times slower.
  for (const value of values) for (const atom of value) atoms.add(atom)
  return [...atoms]
}

/** Applies an operation to each alternative. */
export function each(value: Value, operation: (atom: Atom) => Value): Value {
  return union(value.map(operation))
}

/** The unknown result of an operation on these operands. */
export function derive(operands: Value, type?: string): Value {
  const unknowns = operands.filter(isUnknown)
  const limit = unknowns.find((unknown) => unknown.limit)?.limit
  const isFinal = unknowns.length > 0 && unknowns.every((unknown) => unknown.isFinal)
  return [{ kind: 'unknown', isFinal, type, ...(limit && { limit }) }]
}

/** Deferred values may wait on one another in a chain that no count of depth has seen. */
function withinStack(compute: () => Value): Value {
  try {
    return compute()
  } catch (error) {
    if (error instanceof RangeError) return TOO_COMPLEX
    throw error
  }
}

/**
 * Computes a value once. If it turns out to depend on itself, the inner use is unknown. A use that only
 * passes it around, as a recursive component passes on a prop, adds nothing and is dropped.
 */
export function lazy(compute: () => Value): Lazy {
  let value: Value | undefined
  return () => {
    if (value) return value
    const itself: Unknown = { kind: 'unknown', isFinal: true }
    value = [itself]
    const result = withinStack(compute)
    const rest = result.includes(itself) ? result.filter((atom) => atom !== itself) : result
    return (value = rest.length > 0 ? rest : result)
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

export const listOf = (items: readonly Item[]): List => ({ kind: 'array', items })

export const tupleOf = (...values: Lazy[]): List => listOf(values.map((value) => ({ value, count: 'one' })))

/** An array of any length and order. */
export const arrayOf = (element: Lazy): List => listOf([{ value: element, count: 'many' }])

export const structOf = (fields: Iterable<readonly [string, Lazy]>, rest?: Rest): Struct => ({
  kind: 'object',
  fields: new Map(fields),
  rest,
})
