import { longhandsOf } from '../../merge-config/shorthands.js'
import { isList, wordsOf } from './text.js'

/** A longhand with its value. */
export interface Part {
  readonly property: string
  readonly value: string
  /** The shorthand left this longhand out, and so set it to its initial value. */
  readonly isReset?: boolean
}

const SIDES = ['top', 'right', 'bottom', 'left']
const BOX = /^(?:(?:scroll-)?(?:margin|padding)|inset|border-(?:width|style|color|radius))$/
const AXIS =
  /^(?:(?:scroll-)?(?:margin|padding)|inset|border(?=-\w+-(?:width|style|color)))-(?:inline|block)(?:-(?:width|style|color))?$/
const PAIR = /^(?:gap|overflow|overscroll-behavior)$/

/** `padding-inline`, `inline-size` and others whose sides turn with the writing mode. */
export function isLogical(property: string): boolean {
  return /(?:^|-)(?:inline|block)(?:-|$)/.test(property) && !property.startsWith('--')
}

/** `border-width` for `border-top-width`. Any property that is no side or axis of another stays itself. */
export function shorthandOf(property: string): string {
  const whole = property.replace(/-(?:top|right|bottom|left|[xy])\b/, '')
  return BOX.test(whole) || PAIR.test(whole) ? whole : property
}

/** The longhands in the order that the shorthand takes their values. */
function longhandsInOrder(property: string, words: number): string[] | undefined {
  const longhands = longhandsOf(property)
  if (PAIR.test(property) || property === 'border-radius') return longhands
  if (BOX.test(property)) return SIDES.flatMap((side) => longhands.filter((name) => name.includes(side)))
  if (!AXIS.test(property)) return undefined
  // Left and right are start and end in either order, so only equal values can name them.
  const hasEdges = words > 1 && property.includes('inline')
  return hasEdges ? ['start', 'end'].map((edge) => property.replace('inline', `inline-${edge}`)) : longhands
}

/**
 * Splits a shorthand that takes a value for each side, corner or axis. Lines of text are taken to be
 * horizontal, so `padding-block` is the top and the bottom. Nothing for any other declaration.
 */
export function splitBox(property: string, value: string): Part[] | undefined {
  const words = wordsOf(value)
  const longhands = longhandsInOrder(property, words.length)
  const hasSlash = words.some((word) => /^[^(]*\/|\)\/[^)]*$/.test(word))
  if (!longhands || words.length > longhands.length || hasSlash || isList(value)) return undefined
  return longhands.map((longhand, index) => ({
    property: longhand,
    value: words[index] ?? words[index - 2] ?? words[0] ?? value,
  }))
}
