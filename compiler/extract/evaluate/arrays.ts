import { isOutOfSteps, spend } from '../budget.js'
import type { Place } from '../program/module.js'
import type { Frame } from './frame.js'
import { lazy } from './lazy.js'
import { allItems, elementsOf, isFixed, itemAt, keysOf, spreadItems, valuesOf } from './members.js'
import { concat, isOpen, repeat, toTexts, type Texts } from './text.js'
import {
  ANY_COUNT,
  anyOfType,
  arrayOf,
  BOOLEAN,
  derive,
  each,
  giveUp,
  is,
  isPrimitive,
  isUnknown,
  listOf,
  OVER_BUDGET,
  tupleOf,
  union,
  type Atom,
  type Item,
  type Lazy,
  type List,
  type Struct,
  type Value,
} from './value.js'

/** One call of a built-in function or method. */
export interface Invocation {
  readonly args: List
  readonly place: Place
  readonly frame: Frame
  /** Calls a value, whatever kind of function it is. */
  readonly apply: (callee: Value, args: List) => Value
}

type Method = (list: List, invocation: Invocation) => Value

export const VISITING_METHODS: ReadonlySet<string> = new Set(
  'map flatMap forEach filter find findLast findIndex some every reduce reduceRight'.split(' '),
)

function indicesOf(list: List): Value {
  return list.items.some(({ count }) => count === 'many') ? ANY_COUNT : [...list.items.keys()]
}

/** What `receiver.map(callback)` and its like pass to the callback, over all rounds. */
export function callbackArguments(method: string, receiver: Lazy): List {
  const isMap = (atom: Atom): atom is Struct => is(atom, 'object') && !!atom.isMap
  const element = lazy(() => each(receiver(), (atom) => (isMap(atom) ? valuesOf(atom) : elementsOf([atom]))))
  const index = lazy(() =>
    each(receiver(), (atom) =>
      is(atom, 'array') ? indicesOf(atom) : isMap(atom) ? keysOf([atom]) : atom == null ? [] : ANY_COUNT,
    ),
  )
  return tupleOf(
    ...(method.startsWith('reduce') ? [() => anyOfType('unknown')] : []),
    element,
    index,
    receiver,
  )
}

export function mapItems(list: List, callback: Value, { apply }: Invocation): Item[] {
  const isExact = isFixed(list)
  return list.items.map(({ value, count }, index) => ({
    count,
    value: lazy(() =>
      apply(
        callback,
        tupleOf(
          value,
          () => (isExact ? [index] : indicesOf(list)),
          () => [list],
        ),
      ),
    ),
  }))
}

const mayDrop = (item: Item): Item => (item.count === 'one' ? { ...item, count: 'optional' } : item)

function flatten(items: readonly Item[]): Item[] {
  return items.flatMap((item): readonly Item[] => {
    const value = item.value()
    if (value.length > 0 && !value.some((atom) => is(atom, 'array') || isUnknown(atom))) return [item]
    if (item.count === 'one' && value.length === 1) return spreadItems(value)
    return arrayOf(() => each(item.value(), (atom) => (is(atom, 'array') ? allItems(atom) : [atom]))).items
  })
}

function filter({ items }: List, { args }: Invocation): Value {
  const isTruthTest = itemAt(args, 0).every((atom) => isUnknown(atom) && atom.origin?.name === 'Boolean')
  if (!isTruthTest) return [listOf(items.map(mayDrop))]
  const truthy = items.flatMap((item) => {
    const kept = item.value().filter(Boolean)
    const isSure = kept.length === item.value().length && !kept.some(isOpen)
    return kept.length === 0 ? [] : [{ ...(isSure ? item : mayDrop(item)), value: () => kept }]
  })
  return [listOf(truthy)]
}

function slice(list: List, { args }: Invocation): Value {
  const bounds = [itemAt(args, 0), itemAt(args, 1)].map((bound) => (bound.length === 1 ? bound[0] : null))
  const isExact = isFixed(list) && bounds.every((bound) => bound === undefined || typeof bound === 'number')
  return [listOf(isExact ? list.items.slice(...(bounds as (number | undefined)[])) : list.items.map(mayDrop))]
}

function join({ items }: List, { args, place, frame }: Invocation): Value {
  const given = itemAt(args, 0).map((atom) => (atom === undefined ? ',' : atom))
  const separators = toTexts(given, args.items[0]?.place ?? place, frame)
  const append = (start: Texts, end: Texts): Texts =>
    start.length > 0 ? concat(start, end, place, frame) : []
  let mayBeEmpty = true
  let joined: Texts = []
  for (const { value, count, place: itemPlace } of items) {
    if (isOutOfSteps()) return union([joined, OVER_BUDGET])
    if (count !== 'one' && value().length === 0) continue
    const texts = toTexts(
      value().map((atom) => atom ?? ''),
      itemPlace ?? place,
      frame,
    )
    const further = append(separators, texts)
    let longer = [...append(joined, further), ...(mayBeEmpty ? texts : [])]
    if (count === 'many') longer = [...append(longer, repeat(further, place, frame))]
    joined = count === 'one' ? longer : [...new Set([...joined, ...longer])]
    mayBeEmpty &&= count !== 'one'
  }
  return mayBeEmpty ? ['', ...joined] : joined
}

/** The accumulator is followed round by round if the length is known. Otherwise one round shows what is added. */
function reduce(list: List, { args, apply }: Invocation): Value {
  if (!isFixed(list) || list.items.length + args.items.length < 2) {
    const added = apply(
      itemAt(args, 0),
      callbackArguments('reduce', () => [list]),
    )
    return union([giveUp('recursion'), added.filter((atom) => typeof atom === 'string')])
  }
  const hasStart = args.items.length > 1
  let result = hasStart ? itemAt(args, 1) : itemAt(list, 0)
  for (const [index, { value }] of [...list.items.entries()].slice(hasStart ? 0 : 1)) {
    const earlier = result
    result = apply(
      itemAt(args, 0),
      tupleOf(
        () => earlier,
        value,
        () => [index],
      ),
    )
  }
  return result
}

function includes(list: List, { args }: Invocation): Value {
  const [wanted, ...others] = itemAt(args, 0)
  if (others.length > 0 || !isPrimitive(wanted) || isOpen(wanted) || allItems(list).some(isOpen))
    return BOOLEAN
  const isSure = list.items.some(
    ({ count, value }) => count === 'one' && value().every((item) => item === wanted),
  )
  return isSure ? [true] : allItems(list).includes(wanted) ? BOOLEAN : [false]
}

const anyItem: Method = (list) => union([allItems(list), [undefined]])
const anyOrder: Method = (list) => [arrayOf(lazy(() => allItems(list)))]
const truth: Method = () => BOOLEAN

const METHODS = new Map<string, Method>(
  Object.entries({
    map: (list, call) => [listOf(mapItems(list, itemAt(call.args, 0), call))],
    flatMap: (list, call) => [listOf(flatten(mapItems(list, itemAt(call.args, 0), call)))],
    flat: ({ items }, { args }) => (args.items.length === 0 ? [listOf(flatten(items))] : derive([])),
    concat: ({ items }, { args }) => [listOf([...items, ...flatten(args.items)])],
    values: (list) => [list],
    splice: anyOrder,
    keys: (list) => [
      listOf(
        list.items.map(({ count }, index) => ({
          count,
          value: () => (isFixed(list) ? [index] : indicesOf(list)),
        })),
      ),
    ],
    entries: (list) => [
      arrayOf(() => [
        tupleOf(
          () => indicesOf(list),
          () => allItems(list),
        ),
      ]),
    ],
    fill: ({ items }, { args }) => [
      listOf(items.map((item) => ({ ...item, value: lazy(() => union([item.value(), itemAt(args, 0)])) }))),
    ],
    indexOf: (list) => union([indicesOf(list), [-1]]),
    findIndex: (list) => union([indicesOf(list), [-1]]),
    filter,
    slice,
    join,
    reduce,
    at: anyItem,
    find: anyItem,
    findLast: anyItem,
    pop: anyItem,
    shift: anyItem,
    sort: anyOrder,
    toSorted: anyOrder,
    reverse: ({ items }) => [listOf(items.toReversed())],
    toReversed: ({ items }) => [listOf(items.toReversed())],
    includes,
    some: truth,
    every: truth,
  } satisfies Record<string, Method>),
)

export function callArrayMethod(list: List, name: string, invocation: Invocation): Value | undefined {
  return spend(list.items.length) ? METHODS.get(name)?.(list, invocation) : OVER_BUDGET
}
