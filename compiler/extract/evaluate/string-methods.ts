import { spend } from '../budget.js'
import { ts } from '../program/parser.js'
import { lastName } from '../program/syntax.js'
import { HOLE, replacementShapes, wordsOf } from '../shape/shape.js'
import type { Invocation } from './arrays.js'
import type { Frame } from './frame.js'
import { hasHole } from './holes.js'
import { lazy } from './lazy.js'
import { itemAt } from './members.js'
import { concatAll, isExact, MOST_STRINGS, toTexts, type Texts } from './text.js'
import {
  anyOfType,
  arrayOf,
  BOOLEAN,
  derive,
  each,
  giveUp,
  is,
  isPrimitive,
  listOf,
  only,
  tupleOf,
  union,
  type Item,
  type Lazy,
  type List,
  type Primitive,
  type Value,
} from './value.js'

type Argument = Primitive | RegExp

/** Methods of strings and numbers that are pure, so the engine's own can work out the result. */
const PURE_METHODS = new Set(
  `toLowerCase toLocaleLowerCase toUpperCase trim trimStart trimEnd slice substring substr charAt at split
  replace replaceAll padStart padEnd toString toFixed valueOf indexOf lastIndexOf includes startsWith endsWith
  repeat normalize toLocaleUpperCase`.split(/\s+/),
)
const TESTS = new Set(['includes', 'startsWith', 'endsWith'])
const KEEPS_WORDS = new Set(['trim', 'trimStart', 'trimEnd', 'toString', 'valueOf', 'toLowerCase'])
const LONGEST_SUBJECT = 400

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

/** What is left of a string that an operation changes in a way that cannot be worked out. */
function approximate(receiver: string, name: string, invocation: Invocation): Value {
  const { args, place } = invocation
  if (TESTS.has(name)) return BOOLEAN
  if (KEEPS_WORDS.has(name)) return [receiver]
  if (name.endsWith('ndexOf')) return anyOfType('number')
  if (name === 'split' && splitsWords(args.items[0])) return [arrayOf(() => wordsOf(receiver))]
  // An open word stays open, so that its warning is not lost.
  const kept = name.startsWith('replace') || hasHole(receiver) ? [receiver] : []
  const rest = giveUp('operation', place)
  if (name === 'split') return [arrayOf(() => rest)]
  return union([kept, name.startsWith('replace') ? replaceInUnknown(rest, invocation) : rest])
}

const splitsWords = (separator: Item | undefined): boolean =>
  separator !== undefined &&
  (/^\/(?:\\s| )[+]?\/g?$/.test(regExpText(separator.place?.node) ?? '') ||
    separator.value().every((atom) => atom === ' '))

const regExpText = (node: ts.Node | undefined): string | undefined =>
  node && ts.isRegularExpressionLiteral(node) ? node.text : undefined

/** `color.replace('bg', 'text')` and `color.replace('500', '100')` build a class from an unknown one. */
export function replaceInUnknown(receiver: Value, { args, place, frame, apply }: Invocation): Value {
  const unknown = derive(receiver, 'string')
  const given = itemAt(args, 1)
  const fromCallback = apply(
    only(given, 'function'),
    tupleOf(() => unknown),
  )
  const { facts } = frame.evaluator.workspace
  const hole = toTexts(unknown, place, frame)
  const shapes = given
    .filter((atom) => typeof atom === 'string')
    .flatMap((text) => (isExact(text) && !text.includes('$') ? replacementShapes(text) : []))
    .filter((shape) => facts.mayBeClass(shape))
    .slice(0, 1)
  const built = shapes.flatMap((shape) => hole.map((mark) => shape.replaceAll(HOLE, mark)))
  return union([unknown, built, fromCallback.filter((atom) => typeof atom === 'string')])
}

/** The matches of a pattern in a string, each with its groups, if they can be worked out. */
function matchesIn(text: string, pattern: ts.Node, frame: Frame): RegExpExecArray[] | undefined {
  const [literal, ...others] = ts.isExpression(pattern) && !regExpText(pattern) ? frame.evaluate(pattern) : []
  const isLiteral = typeof literal === 'string' && isExact(literal) && others.length === 0
  const regExp = isLiteral ? new RegExp(literal.replace(/\W/g, '\\$&')) : harmlessRegExp(pattern)
  if (!regExp || !isExact(text) || text.length > LONGEST_SUBJECT || !spend(text.length / 8)) return undefined
  const isGlobal =
    regExp.global ||
    (ts.isCallExpression(pattern.parent) && lastName(pattern.parent.expression) === 'replaceAll')
  const all = [...text.matchAll(new RegExp(regExp, `${regExp.flags.replace('g', '')}g`))]
  return isGlobal ? all : all.slice(0, 1)
}

/** What `receiver.replace(pattern, callback)` passes to the callback, over all matches. */
export function replacerArguments(receiver: Lazy, pattern: ts.Node, frame: Frame): List {
  const group = (index: number): Lazy =>
    lazy(() =>
      each(receiver(), (atom) => {
        if (atom == null) return []
        const matches = typeof atom === 'string' ? matchesIn(atom, pattern, frame) : undefined
        if (matches) return matches.map((match) => (index < match.length ? match[index] : match.index))
        const isEachWord =
          typeof atom === 'string' && index === 0 && regExpText(pattern) === String.raw`/\S+/g`
        return isEachWord ? wordsOf(atom) : derive([atom], 'string')
      }),
    )
  return listOf([...tupleOf(...[0, 1, 2, 3].map(group)).items, ...arrayOf(() => anyOfType('string')).items])
}

/** `list.replace(/\S+/g, (word) => `hover:${word}`)`, and `'bg-HUE-500'.replace('HUE', hue)` with an open hue. */
function replaceMatches(text: string, { args, place, frame, apply }: Invocation): Value | undefined {
  const [pattern, replacement] = args.items
  const matches = pattern?.place && matchesIn(text, pattern.place.node, frame)
  if (!matches || !replacement) return undefined
  // `$1` in a replacement is left to the engine's own method.
  if (replacement.value().some((atom) => typeof atom === 'string' && atom.includes('$'))) return undefined
  const parts: Texts[] = []
  let end = 0
  for (const match of matches) {
    const groups = tupleOf(...[...match, match.index].map((group) => () => [group]))
    const filling = each(replacement.value(), (atom) =>
      is(atom, 'function') ? apply([atom], groups) : [atom],
    )
    parts.push([text.slice(end, match.index)], toTexts(filling, replacement.place ?? place, frame))
    end = match.index + match[0].length
  }
  return concatAll([...parts, [text.slice(end)]], place, frame)
}

export function callPrimitiveMethod(receiver: string | number, name: string, invocation: Invocation): Value {
  if (name === 'concat') return concatenate([receiver], invocation)
  const text = String(receiver)
  const isWorkable = PURE_METHODS.has(name) && isExact(text) && text.length <= LONGEST_SUBJECT
  const combinations = isWorkable ? exactArguments(invocation) : undefined
  if (combinations && spend(combinations.length * 4))
    return union(combinations.map((given) => callNative(receiver, name, given)))
  const replaced = name.startsWith('replace') ? replaceMatches(text, invocation) : undefined
  return replaced ?? approximate(text, name, invocation)
}

/** `'p-'.concat(n)`, which is how compilers write templates for old browsers. */
export function concatenate(receiver: Value, { args, place, frame }: Invocation): Value {
  const parts = args.items.map((item) =>
    toTexts(item.count === 'one' ? item.value() : derive([]), item.place ?? place, frame),
  )
  return concatAll([toTexts(receiver, place, frame), ...parts], place, frame)
}
