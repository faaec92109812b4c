import { LIMITS } from '../../core/limits.js'
import { spend } from '../budget.js'
import type { Place } from '../program/module.js'
import { firstWord, HOLE, lastWord, wordsOf } from '../shape/shape.js'
import type { Frame } from './frame.js'
import { hasHole, shapeOf } from './holes.js'
import { is, isPrimitive, isUnknown, mergeUnknowns, type Atom, type Unknown, type Value } from './value.js'

/**
 * Sets of strings. Two marks may stand in a string. A hole is text that could not be bounded, and carries
 * a number that leads to its cause. A blur is a space in a string that stands for many: it has the right
 * words, and the right first and last word, but is not one that the program could build.
 */
export type Texts = readonly string[]

/** A set past this size is reported, not expanded. */
export const MOST_STRINGS = 4096
/** Past this size, combinations of whole words are blurred: twenty optional classes are not a million. */
const MOST_EXACT_STRINGS = 64
const LONGEST_WORD = 4 * LIMITS.classLength

const BLUR = '\u2029'

export const isExact = (text: string): boolean => !hasHole(text) && !text.includes(BLUR)

/** Whether part of the atom is missing. */
export const isOpen = (atom: Atom): boolean => (typeof atom === 'string' ? hasHole(atom) : isUnknown(atom))

const distinct = (texts: Iterable<string>): string[] => [...new Set(texts)]

function limitHole(cause: 'size' | 'budget', place: Place, frame: Frame): string {
  return frame.evaluator.holes.mark({ place, cause: { kind: 'unknown', isFinal: true, reason: { cause } } })
}

/** It is `number` only if every one is, since a number can make fewer classes than text. */
function typeOf(unknowns: readonly Unknown[]): string | undefined {
  const others = unknowns.filter(({ type }) => type !== 'number')
  return (others.length > 0 ? others.find(({ type }) => type) : unknowns[0])?.type
}

/** `${value}`. All that is unknown becomes one hole, which is blamed on `place`. */
export function toTexts(value: Value, place: Place, frame: Frame): Texts {
  const texts = distinct(value.filter(isPrimitive).map(String))
  if (texts.length > MOST_STRINGS) return [limitHole('size', place, frame)]
  const unknowns = value.filter(isUnknown)
  // Nobody means `[object Object]`: beside primitives, an object is one that a condition has ruled out.
  if (texts.length > 0 && unknowns.length === 0) return texts
  const type = typeOf(unknowns) ?? (value.some((atom) => is(atom, 'object')) ? 'object' : undefined)
  const cause = mergeUnknowns(unknowns, type)
  return [...texts, frame.evaluator.holes.mark({ place, cause })]
}

/** Strings by what matters when they are joined: their ends, and the words that are safe inside. */
interface Outline {
  /** The strings without a space. */
  readonly solid: Texts
  readonly heads: Texts
  readonly inner: Texts
  readonly tails: Texts
}

function outlineOf(texts: Texts): Outline {
  const spaced = texts.filter((text) => /\s/.test(text))
  const middle = (text: string): string =>
    text.slice(firstWord(text).length, text.length - lastWord(text).length)
  return {
    solid: texts.filter((text) => !/\s/.test(text)),
    heads: distinct(spaced.map(firstWord)),
    inner: distinct(spaced.flatMap((text) => wordsOf(middle(text)))),
    tails: distinct(spaced.map(lastWord)),
  }
}

function fromOutline({ solid, heads, inner, tails }: Outline): Texts {
  const spaced = Array.from({ length: Math.max(heads.length, tails.length) }, (_, index) =>
    [heads[index % heads.length], ...(index === 0 ? inner : []), tails[index % tails.length]].join(BLUR),
  )
  return [...solid, ...spaced]
}

const lengthOf = (texts: Texts): number => texts.reduce((sum, text) => sum + text.length, 0)

/** Each start with each end. Past a limit the ends become one hole, so the word is reported and not lost. */
function joinWords(starts: Texts, ends: Texts, place: Place, frame: Frame): string[] {
  const count = starts.length * ends.length
  const grows = starts.length > 1 && ends.length > 1
  const isAffordable = spend(Math.min(count, MOST_STRINGS) / 8) || !grows || count <= MOST_EXACT_STRINGS
  const isShort = (texts: Texts): boolean => texts.every((text) => text.length <= LONGEST_WORD)
  const limit =
    count > MOST_STRINGS ? 'size' : isAffordable && isShort(starts) && isShort(ends) ? undefined : 'budget'
  if (!limit) return starts.flatMap((start) => ends.map((end) => start + end))
  const hole = limitHole(limit, place, frame)
  return starts.map(
    (start) =>
      (start.length > LONGEST_WORD ? shapeOf(start).split(HOLE, 1).join().slice(0, 40) : start) + hole,
  )
}

export function concat(left: Texts, right: Texts, place: Place, frame: Frame): Texts {
  const size = lengthOf(left) + lengthOf(right)
  spend(size / 32)
  if (left.length * right.length <= MOST_EXACT_STRINGS && size <= LONGEST_WORD)
    return distinct(left.flatMap((start) => right.map((end) => start + end)))

  const pairs = (starts: Texts, ends: Texts): string[] =>
    ends.length > 0 ? joinWords(starts, ends, place, frame) : []
  const [a, b] = [outlineOf(left), outlineOf(right)]
  const bothSpaced = a.tails.length > 0 && b.heads.length > 0
  return fromOutline({
    solid: distinct(pairs(a.solid, b.solid)),
    heads: distinct([...a.heads, ...pairs(a.solid, b.heads)]),
    inner: distinct([...a.inner, ...(bothSpaced ? pairs(a.tails, b.heads) : []), ...b.inner]),
    tails: distinct([...pairs(a.tails, b.solid), ...b.tails]),
  })
}

/** Halving keeps a chain of thousands of parts from copying its start as many times. */
export function concatAll(parts: readonly Texts[], place: Place, frame: Frame): Texts {
  if (parts.length <= 1) return parts[0] ?? ['']
  const half = Math.ceil(parts.length / 2)
  return concat(
    concatAll(parts.slice(0, half), place, frame),
    concatAll(parts.slice(half), place, frame),
    place,
    frame,
  )
}

/** These strings, any number of times in a row. */
export function repeat(texts: Texts, place: Place, frame: Frame): Texts {
  const pieces = texts.filter((text) => text !== '')
  const cause: Unknown = { kind: 'unknown', isFinal: true, type: 'string' }
  // A piece with a space ends the word that it touches, so a third round builds no new word.
  const spaced = pieces.filter((text) => /\s/.test(text)).map((text) => text.replace(/\s/g, BLUR))
  const solid = pieces.filter((text) => !/\s/.test(text))
  const once = [...spaced, ...solid]
  const again = solid.length > 0 ? [...spaced, frame.evaluator.holes.mark({ place, cause })] : spaced
  return distinct(['', ...once, ...concat(once, again, place, frame)])
}

/** Strings that stand for any selection of these words, with any of them first or last. */
export function anyOfWords(given: Texts): Texts {
  const words = distinct(given)
  return fromOutline({ solid: [''], heads: words, inner: words, tails: words })
}
