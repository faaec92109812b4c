import { ts } from 'ts-morph'
import { endsMidClass, wordsOf } from '../shape/shape.js'
import type { Invocation } from './arrays.js'
import { itemAt } from './members.js'
import { concat, concatAll, isExact, MOST_STRINGS, toTexts } from './text.js'
import {
  anyOfType,
  arrayOf,
  BOOLEAN,
  derive,
  isPrimitive,
  tupleOf,
  union,
  type Atom,
  type Primitive,
  type Value,
} from './value.js'

type Argument = Primitive | RegExp

/** Methods of strings and numbers that are pure, so the engine's own can work out the result. */
const PURE_METHODS = new Set(
  `toLowerCase toLocaleLowerCase toUpperCase trim trimStart trimEnd slice substring substr charAt at split
  replace replaceAll padStart padEnd toString toFixed valueOf indexOf lastIndexOf`.split(/\s+/),
)
const TESTS = new Set(['includes', 'startsWith', 'endsWith'])
const KEEPS_WORDS = new Set(['trim', 'trimStart', 'trimEnd', 'toString', 'valueOf', 'toLowerCase'])
const LONGEST_SUBJECT = 400

const isShade = (atom: Atom): atom is string =>
  typeof atom === 'string' && /^-?(?:50|[1-9]00|950)$/.test(atom)

/** A regular expression that cannot backtrack much: no repeated group, and at most two repeats. */
function harmlessRegExp(node: ts.Node | undefined): RegExp | undefined {
  if (!node || !ts.isRegularExpressionLiteral(node)) return undefined
  const [, source = '', flags] = /^\/(.*)\/(\w*)$/.exec(node.text) ?? []
  if (source.length > 60 || /\)[*+{]/.test(source) || (source.match(/[*+{?]/g)?.length ?? 0) > 2)
    return undefined
  try {
    return new RegExp(source, flags)
  } catch {
    return undefined
  }
}

/** Every combination of arguments, or nothing unless all are known. */
function exactArguments({ args }: Invocation): Argument[][] | undefined {
  let combinations: Argument[][] = [[]]
  for (const { value, count, place } of args.items) {
    const pattern = harmlessRegExp(place?.node)
    const options = pattern ? [pattern] : value().filter(isPrimitive)
    const isSmall = (option: Argument): boolean =>
      typeof option === 'string' ? isExact(option) : typeof option !== 'number' || option <= LONGEST_SUBJECT
    if (count !== 'one' || (!pattern && options.length < value().length) || !options.every(isSmall))
      return undefined
    if (combinations.length * options.length > MOST_STRINGS) return undefined
    combinations = combinations.flatMap((earlier) => options.map((option) => [...earlier, option]))
  }
  return combinations
}

function callNative(receiver: string | number, name: string, args: Argument[]): Value {
  try {
    const method = (Object(receiver) as Record<string, (...args: Argument[]) => Primitive | string[]>)[name]
    const result = method?.apply(receiver, args)
    return [Array.isArray(result) ? tupleOf(...result.map((part) => () => [part])) : result]
  } catch {
    // The program would throw here too.
    return []
  }
}

/** The words that the result may keep of a string that is not known exactly. */
function approximate(receiver: string, name: string, invocation: Invocation): Value {
  if (KEEPS_WORDS.has(name)) return [receiver]
  const [separator] = itemAt(invocation.args, 0)
  if (name === 'split' && separator === ' ') return [arrayOf(() => wordsOf(receiver))]
  return name.startsWith('replace')
    ? union([[receiver], replaceInUnknown(anyOfType('string'), invocation)])
    : derive([])
}

/** `color.replace('bg-', 'text-')` and `color.replace('500', '100')` build a class from an unknown one. */
export function replaceInUnknown(receiver: Value, { args, place, frame }: Invocation): Value {
  const starts = itemAt(args, 1)
    .filter((atom) => typeof atom === 'string')
    .filter(endsMidClass)
  const unknown = derive(receiver, 'string')
  if (starts.length > 0) return concat(starts, toTexts(unknown, place, frame), place, frame)
  const ends = itemAt(args, 0).some(isShade) ? itemAt(args, 1).filter(isShade) : []
  const shades = ends.map((shade) => shade.replace(/^-?/, '-'))
  return shades.length > 0 ? concat(toTexts(unknown, place, frame), shades, place, frame) : unknown
}

export function callPrimitiveMethod(
  receiver: string | number,
  name: string,
  invocation: Invocation,
): Value | undefined {
  const { args, place, frame } = invocation
  if (TESTS.has(name)) return BOOLEAN
  if (name === 'concat') return concatenate([receiver], invocation)
  if (!PURE_METHODS.has(name)) return undefined
  const text = String(receiver)
  const combinations =
    isExact(text) && text.length <= LONGEST_SUBJECT ? exactArguments(invocation) : undefined
  if (combinations && frame.evaluator.spend(combinations.length * 4))
    return union(combinations.map((given) => callNative(receiver, name, given)))

  // `'bg-HUE-500'.replace('HUE', hue)`, with a hue that has holes.
  const [pattern, ...others] = itemAt(args, 0)
  if (
    name.startsWith('replace') &&
    typeof pattern === 'string' &&
    pattern &&
    others.length === 0 &&
    text.includes(pattern)
  ) {
    const filling = toTexts(itemAt(args, 1), args.items[1]?.place ?? place, frame)
    const parts = text.split(pattern).flatMap((part, index) => (index === 0 ? [[part]] : [filling, [part]]))
    return union([[text], concatAll(parts, place, frame)])
  }
  return approximate(text, name, invocation)
}

/** `'p-'.concat(n)`, which is how compilers write templates for old browsers. */
export function concatenate(receiver: Value, { args, place, frame }: Invocation): Value {
  const parts = args.items.map((item) =>
    toTexts(item.count === 'one' ? item.value() : derive([]), item.place ?? place, frame),
  )
  return concatAll([toTexts(receiver, place, frame), ...parts], place, frame)
}
