import { spend } from '../budget.js'
import { isGuessing, lazy, lazyRest } from './lazy.js'
import { isExact, isOpen } from './text.js'
import {
  ANY_COUNT,
  anyOfType,
  arrayOf,
  derive,
  each,
  external,
  giveUp,
  is,
  isPrimitive,
  isUnknown,
  listOf,
  mayBeTyped,
  OPAQUE,
  tupleOf,
  union,
  type Atom,
  type Item,
  type Lazy,
  type List,
  type Struct,
  type Unknown,
  type Value,
} from './value.js'

/** The keys that a value spells, or nothing when it may be any. */
export function exactKeys(key: Value): string[] | undefined {
  const keys = key.filter(isPrimitive).map(String)
  return keys.length > 0 && keys.length === key.length && keys.every(isExact) ? keys : undefined
}

/** To the type system, the key of `{ 2: … }` is the number. */
export const typeOfKey = (key: Atom): Atom => (String(Number(key)) === key ? Number(key) : key)

export const isFixed = ({ items }: List): boolean => items.every(({ count }) => count === 'one')

export const allItems = ({ items }: List): Value => union(items.map((item) => item.value()))

export function itemAt(list: List, index: number): Value {
  const loose = list.items.findIndex(({ count }) => count !== 'one')
  if (loose < 0 || index < loose) return list.items[index]?.value() ?? [undefined]
  return union([allItems(listOf(list.items.slice(loose))), [undefined]])
}

export function itemsFrom(list: List, start: number): List {
  const isExactCut = isFixed(listOf(list.items.slice(0, start)))
  return isExactCut ? listOf(list.items.slice(start)) : arrayOf(lazy(() => allItems(list)))
}

/** What `[...value]` adds to an array. */
export function spreadItems(value: Value): readonly Item[] {
  const [atom] = value
  if (value.length === 1 && is(atom, 'array')) return atom.items
  return [{ value: lazy(() => elementsOf(value)), count: 'many' }]
}

/** What `for (const x of value)` visits. */
export function elementsOf(value: Value): Value {
  return each(value, (atom) => {
    if (atom == null || typeof atom === 'boolean') return []
    if (typeof atom === 'string' && isExact(atom)) return Array.from(atom)
    if (is(atom, 'object') && atom.isMap)
      return [
        tupleOf(
          () => keysOf([atom]),
          () => valuesOf(atom),
        ),
      ]
    return is(atom, 'array') ? allItems(atom) : derive([atom])
  })
}

export function valuesOf({ fields, rest }: Struct): Value {
  return union([...Array.from(fields.values(), (field) => field()), rest?.() ?? []])
}

export function unlistedKeys({ rest, restKeys }: Struct): Value {
  return rest ? (restKeys?.() ?? derive(rest(), 'string')) : []
}

/** What `for (const key in value)` visits. */
export function keysOf(value: Value): Value {
  return each(value, (atom) => {
    if (isPrimitive(atom)) return []
    if (is(atom, 'object')) return [...atom.fields.keys(), ...unlistedKeys(atom)]
    return is(atom, 'array') && isFixed(atom) ? Object.keys(atom.items) : derive([atom], 'string')
  })
}

function memberOfUnknown(atom: Unknown, name: string): Value {
  if (name === 'length') return ANY_COUNT
  const { origin } = atom
  if (!origin) return derive([atom])
  const isWhole = origin.name === '*' || origin.name === 'default'
  return external(
    { specifier: origin.specifier, name: isWhole ? name : `${origin.name}.${name}` },
    !atom.isFinal,
  )
}

function memberOfAtom(atom: Atom, name: string): Value {
  if (atom == null) return [undefined]
  if (is(atom, 'object'))
    return atom.fields.get(name)?.() ?? union([atom.rest?.(name) ?? [], atom.isDeclared ? [] : [undefined]])
  if (isUnknown(atom)) return memberOfUnknown(atom, name)
  const isIndex = /^\d+$/.test(name)
  if (is(atom, 'array')) {
    if (name === 'length') return isFixed(atom) ? [atom.items.length] : ANY_COUNT
    return isIndex ? itemAt(atom, Number(name)) : giveUp('operation')
  }
  if (typeof atom !== 'string') return isPrimitive(atom) ? [undefined] : OPAQUE
  if (name === 'length') return isExact(atom) ? [atom.length] : ANY_COUNT
  return isIndex && isExact(atom) ? [atom[Number(name)]] : anyOfType('string')
}

/** `value.name`. */
export function member(value: Value, name: string): Value {
  const found = each(value, (atom) => memberOfAtom(atom, name))
  return found.length > 0 || isGuessing() ? found : OPAQUE
}

/** `value[key]`. A key that is not known may be any that the value has. */
export function lookUp(value: Value, key: Value): Value {
  const keys = exactKeys(key)
  if (keys) return union(keys.map((name) => member(value, name)))
  const found = each(value, (atom) => (is(atom, 'object') ? valuesOf(atom) : elementsOf([atom])))
  if (found.length === 0) return isGuessing() ? [] : OPAQUE
  return union([found, [undefined]])
}

export const isPlainType = (type: string | undefined): boolean => type === 'string' || type === 'number'

/** Refining copies each object, and the copies consult one another, so a value of many is left as it is. */
const MOST_REFINED = 32

/**
 * Two accounts of one value, such as its type and its call sites. The second is consulted only where
 * the first is unbounded, field by field.
 */
export function refine(first: Value, second: Lazy): Value {
  const withRefinedParts = (value: Value): Value =>
    value.length > MOST_REFINED ? value : value.map((atom) => refineParts(atom, second))
  if (!first.some(isOpen)) return withRefinedParts(first)
  const other = second()
  if (other.length === 0 && !isGuessing()) return first
  if (!other.some(isOpen)) return union([withRefinedParts(first.filter((atom) => !isOpen(atom))), other])
  // Each account limits the other: what is passed for a `number` is a number, and bounding either bounds both.
  const [ours, theirs] = [first.filter(isUnknown), other.filter(isUnknown)]
  const type = [...ours, ...theirs].find((atom) => atom.type)?.type
  const isFinal = !mayBeTyped(ours) && !mayBeTyped(theirs)
  return union([first, other]).map((atom) =>
    isUnknown(atom) ? { ...atom, type: atom.type ?? type, isFinal } : atom,
  )
}

function refineParts(atom: Atom, given: Lazy): Atom {
  if (!is(atom, 'array') && !is(atom, 'object')) return atom
  spend(is(atom, 'array') ? atom.items.length : atom.fields.size / 4)
  const refined = (part: Lazy, other: Lazy): Lazy => lazy(() => refine(part(), lazy(other)))
  if (is(atom, 'array')) {
    const isTuple = isFixed(atom)
    const items = atom.items.map((item, index) => ({
      ...item,
      value: refined(item.value, () => (isTuple ? member(given(), String(index)) : elementsOf(given()))),
    }))
    return listOf(items)
  }
  // A recursive component is passed parts of its own prop. Refining those by the same type again would never end.
  const second = lazy(() =>
    each(given(), (other) =>
      is(other, 'object') && other.refined?.base === atom ? other.refined.by() : [other],
    ),
  )
  const fields = new Map<string, Lazy>()
  for (const [name, field] of atom.fields)
    fields.set(
      name,
      refined(field, () => member(second(), name)),
    )
  const { rest: unlisted } = atom
  const rest =
    unlisted &&
    lazyRest((name) => refine(unlisted(name), () => lookUp(second(), name === undefined ? OPAQUE : [name])))
  const restKeys = refined(
    () => unlistedKeys(atom),
    () => keysOf(second()),
  )
  return { ...atom, fields, rest, restKeys, refined: { base: atom, by: second } }
}
