import { NAMESPACE, type Link } from '../program/export-table.js'
import { ts } from '../program/parser.js'
import { mapItems, type Invocation } from './arrays.js'
import { CONTEXT } from './flow-paths.js'
import { valueOfLink } from './imports.js'
import { lazy } from './lazy.js'
import { allItems, elementsOf, itemAt, keysOf, member, refine, spreadItems, unlistedKeys } from './members.js'
import { calculate, maximum, minimum } from './numbers.js'
import { StructBuilder } from './objects.js'
import { isExact, isOpen, MOST_STRINGS, toTexts } from './text.js'
import { evaluateType } from './types.js'
import {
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
  OPAQUE,
  structOf,
  tupleOf,
  union,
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

/** `Size` in `useState<Size>()`. Without it, a literal first argument has a plain type, which bounds nothing. */
function typeArgumentOf({ place: { node }, frame }: Invocation): Lazy {
  if (!ts.isCallExpression(node)) return () => OPAQUE
  const [type] = node.typeArguments ?? []
  const [first] = node.arguments
  const isPlain = !first || ts.isLiteralExpression(first) || first.kind === ts.SyntaxKind.NullKeyword
  const plain = anyOfType(
    first && ts.isNumericLiteral(first)
      ? 'number'
      : first && ts.isStringLiteral(first)
        ? 'string'
        : 'unknown',
  )
  return lazy(() => (type ? evaluateType(type, frame) : isPlain ? plain : OPAQUE))
}

/** `require(…)` and `import(…)`. */
export const requireModule: Builtin = (first, { frame }) =>
  each(first, (specifier) =>
    typeof specifier === 'string' && isExact(specifier)
      ? valueOfLink({ specifier, name: NAMESPACE }, frame)
      : giveUp('external'),
  )

const parseNumbers = (texts: Value, parse: (text: string) => number): Value =>
  each(texts, (atom) =>
    isPrimitive(atom) && !isOpen(atom) ? [parse(String(atom))] : derive([atom], 'number'),
  )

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
    Boolean: (first) => each(first, (atom) => (isOpen(atom) ? BOOLEAN : [!!atom])),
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
    parseInt: (first, { args }) =>
      itemAt(args, 1).every((radix) => (radix ?? 10) === 10)
        ? parseNumbers(first, parseInt)
        : anyOfType('number'),
    parseFloat: (first) => parseNumbers(first, parseFloat),
    'Math.random': () => anyOfType('number'),
    'Date.now': () => anyOfType('number'),
    'Array.isArray': (first) => each(first, (atom) => (isUnknown(atom) ? BOOLEAN : [is(atom, 'array')])),
    require: requireModule,
  } satisfies Record<string, Builtin>),
)

/** A box whose content any code may set, such as a ref. Its type bounds it, and its first value is known. */
const boxOf =
  (field: string): Builtin =>
  (first, call) => [structOf([[field, lazy(() => union([first, typeArgumentOf(call)()]))]])]

/** A context holds its default, and the `value` of each of its providers. */
const createContext: Builtin = (first, call) => {
  const { place, frame } = call
  const provided = lazy(() => {
    const providers = ts.isCallExpression(place.node) ? frame.evaluator.callersOf(place.node, frame) : []
    return union([
      first,
      each(providers, (args) => (is(args, 'array') ? member(itemAt(args, 0), 'value') : [args])),
    ])
  })
  const value = lazy(() => refine(typeArgumentOf(call)(), provided))
  return [{ ...structOf([[CONTEXT, value]], () => giveUp('external')), place }]
}

const REACT = new Map<string, Builtin>(
  Object.entries({
    useMemo: (first, { apply }) => apply(first, tupleOf()),
    useCallback: same,
    useDeferredValue: same,
    memo: same,
    forwardRef: same,
    useId: () => anyOfType('string'),
    useRef: boxOf('current'),
    // Where the type does not bound the state, bindings.ts follows the setter.
    useState: (_, call) => [tupleOf(typeArgumentOf(call), () => anyOfType('Dispatch'))],
    createContext,
    useContext: (context) =>
      each(context, (atom) => (is(atom, 'object') && atom.fields.get(CONTEXT)?.()) || derive([atom])),
  } satisfies Record<string, Builtin>),
)

/** Vue's functions, whether imported or not, and Svelte's runes. */
const COMPONENT_SCRIPT = new Map<string, Builtin>(
  Object.entries({
    ref: boxOf('value'),
    shallowRef: boxOf('value'),
    computed: (first, { apply }) => [structOf([['value', lazy(() => apply(first, tupleOf()))]])],
    defineProps: (_, call) => typeArgumentOf(call)(),
    withDefaults: (first, { args }) => union([first, itemAt(args, 1)]),
    $props: (_, call) => typeArgumentOf(call)(),
    $state: same,
    $derived: same,
    '$derived.by': (first, { apply }) => apply(first, tupleOf()),
  } satisfies Record<string, Builtin>),
)

function builtinOf({ specifier, name }: Link): Builtin | undefined {
  const isGlobal = specifier === ''
  return (
    (isGlobal ? GLOBALS.get(name) : undefined) ??
    (isGlobal || specifier === 'vue' ? COMPONENT_SCRIPT.get(name) : undefined) ??
    REACT.get(name.replace(/^React\./, ''))
  )
}

export const isBuiltin = (link: Link): boolean => builtinOf(link) !== undefined

/** The result of a global function or a hook that the evaluator knows. */
export function callBuiltin(link: Link, invocation: Invocation): Value | undefined {
  return builtinOf(link)?.(itemAt(invocation.args, 0), invocation)
}
