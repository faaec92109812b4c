import { longhandsInOrder } from '../../merge-config/shorthands.js'
import { isList, wordsOf } from './text.js'

/** A longhand with its value. */
export interface Part {
  readonly property: string
  readonly value: string
  /** The shorthand left this longhand out, and so set it to its initial value. */
  readonly isReset?: boolean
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
