import { ts } from 'ts-morph'
import { NAMESPACE, type Link } from '../program/export-table.js'
import { mapItems, type Invocation } from './arrays.js'
import { valueOfLink } from './imports.js'
import { allItems, elementsOf, itemAt, keysOf, member, spreadItems, unlistedKeys } from './members.js'
import { StructBuilder } from './objects.js'
import { calculate, maximum, minimum } from './numbers.js'
import { MOST_STRINGS, toTexts } from './text.js'
import { evaluateType } from './types.js'
import {
  arrayOf,
  BOOLEAN,
  each,
  is,
  isPrimitive,
  lazy,
  listOf,
  OPAQUE,
  structOf,
  tupleOf,
  type Item,
  type Lazy,
  type Value,
} from './value.js'

type Builtin = (first: Value, invocation: Invocation) => Value

/** The items of an array of one of these lengths. */
function blankItems(lengths: Value): readonly Item[] {
  const counts = lengths.filter((length) => typeof length === 'number')
  const blank = (): Value => [undefined]
  const isBounded =
    counts.length > 0 && counts.length === lengths.length && counts.every((count) => count <= MOST_STRINGS)
  if (!isBounded) return arrayOf(blank).items
  const shortest = Math.min(...counts)
  return Array.from({ length: Math.max(...counts) }, (_, index) => ({
    value: blank,
    count: index < shortest ? 'one' : 'optional',
  }))
}

/** `Array.from(list)` and `Array.from({ length: 3 })`. */
export function itemsOfArrayFrom(source: Value): readonly Item[] {
  return source.every((atom) => is(atom, 'object') && atom.fields.has('length'))
    ? blankItems(member(source, 'length'))
    : spreadItems(source)
}

/** `Object.keys` and its like. The order of keys is not followed. */
function listProperties(source: Value, toItem: (key: Lazy, value: Lazy) => Value): Value {
  const items = lazy(() =>
    each(source, (atom) => {
      if (isPrimitive(atom)) return []
      if (!is(atom, 'object'))
        return toItem(
          () => keysOf([atom]),
          () => elementsOf([atom]),
        )
      const known = Array.from(atom.fields, ([name, field]) => toItem(() => [name], field))
      const { rest } = atom
      return [...known.flat(), ...(rest ? toItem(() => unlistedKeys(atom), rest) : [])]
    }),
  )
  return [arrayOf(items)]
}

export function fromEntries(entries: Value): Value {
  const builder = new StructBuilder()
  for (const entry of elementsOf(entries)) {
    const single = new StructBuilder()
    single.setComputed(
      member([entry], '0'),
      lazy(() => member([entry], '1')),
    )
    builder.spread([single.build()])
  }
  return [builder.build()]
}

function assign(first: Value, { args }: Invocation): Value {
  if (!first.some((atom) => is(atom, 'object'))) return first
  const builder = new StructBuilder()
  builder.spread(allItems(args))
  return [builder.build()]
}

/** `Size` in `useState<Size>()`. */
function typeArgumentOf({ place: { node }, frame }: Invocation): Lazy {
  const type = ts.isCallExpression(node) ? node.typeArguments?.[0] : undefined
  return lazy(() => (type ? evaluateType(type, frame) : OPAQUE))
}

/** The field under which a context is taken to hold its value. */
const CONTEXT_VALUE = '[[value]]'

const same: Builtin = (first) => first
const argumentsOf = ({ args }: Invocation): Value[] =>
  args.items.map((item) => (item.count === 'one' ? item.value() : OPAQUE))
const arithmetic =
  (operation: (number: number) => number): Builtin =>
  (first) =>
    calculate([first], operation)

const GLOBALS = new Map<string, Builtin>(
  Object.entries({
    String: (first, { args, place, frame }) => toTexts(first, args.items[0]?.place ?? place, frame),
    Number: (first) => calculate([first], (number) => number),
    Boolean: () => BOOLEAN,
    Array: (first, { args }) => [args.items.length === 1 ? listOf(blankItems(first)) : args],
    'Array.of': (_, { args }) => [args],
    'Array.from': (first, call) => {
      const list = listOf(itemsOfArrayFrom(first))
      return [call.args.items.length > 1 ? listOf(mapItems(list, itemAt(call.args, 1), call)) : list]
    },
    'Object.keys': (first) => listProperties(first, (key) => key()),
    'Object.values': (first) => listProperties(first, (_, value) => value()),
    'Object.entries': (first) => listProperties(first, (key, value) => [tupleOf(key, value)]),
    'Object.fromEntries': fromEntries,
    'Object.assign': assign,
    'Object.freeze': same,
    structuredClone: same,
    'Math.min': (_, call) => minimum(argumentsOf(call)),
    'Math.max': (_, call) => maximum(argumentsOf(call)),
    'Math.abs': arithmetic(Math.abs),
    'Math.round': arithmetic(Math.round),
    'Math.floor': arithmetic(Math.floor),
    'Math.ceil': arithmetic(Math.ceil),
    'Math.trunc': arithmetic(Math.trunc),
    require: (first, { frame }) =>
      each(first, (specifier) =>
        typeof specifier === 'string' ? valueOfLink({ specifier, name: NAMESPACE }, frame) : OPAQUE,
      ),
  } satisfies Record<string, Builtin>),
)

const REACT = new Map<string, Builtin>(
  Object.entries({
    useMemo: (first, { apply }) => apply(first, tupleOf()),
    useCallback: same,
    useDeferredValue: same,
    memo: same,
    forwardRef: same,
    // Where the type does not bound the state, bindings.ts follows the setter.
    useState: (_, call) => [tupleOf(typeArgumentOf(call), () => OPAQUE)],
    createContext: (_, call) => [structOf([[CONTEXT_VALUE, typeArgumentOf(call)]], () => OPAQUE)],
    useContext: (context) =>
      each(context, (atom) => (is(atom, 'object') && atom.fields.get(CONTEXT_VALUE)?.()) || OPAQUE),
  } satisfies Record<string, Builtin>),
)

/** The result of a global function or a React hook that the evaluator knows. */
export function callBuiltin({ specifier, name }: Link, invocation: Invocation): Value | undefined {
  const builtin = (specifier === '' && GLOBALS.get(name)) || REACT.get(name.replace(/^React\./, ''))
  return builtin?.(itemAt(invocation.args, 0), invocation)
}
