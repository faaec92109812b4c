import { shapeOf } from '../evaluate/text.js'
import type { Module } from '../program/module.js'
import { HOLE, wordsOf } from '../shape/shape.js'
import type { Facts } from '../store/facts.js'
import type { Gap } from './inquiry.js'

/**
 * A string may reach its class position by a way that cannot be followed: a store, context, a library.
 * So one that gives itself away as a class is reported wherever it stands.
 */

const DESIGN_VALUE =
  /(?:colou?r|hue|shade|tone|accent|gap|spacing|padding|margin|radius|background|align(?:ment)?)$/i
/** A config's safelist and a test's expectation name classes without putting them on a page. */
const OFF_PAGE = /\.(?:config|test|spec)\.\w+$|[\\/]__tests__[\\/]/

export const mayReachPage = ({ path }: Module): boolean => !OFF_PAGE.test(path)

/** By its own text (`bg-${x}-500`), by what fills it (`bg-${color}`), or by its company (`px-2 text-${x}`). */
export function isEvidentClass({ word, holes }: Gap, texts: readonly string[], facts: Facts): boolean {
  const shape = shapeOf(word)
  if (facts.mustBeClass(shape)) return true
  if (shape.startsWith(HOLE)) return false
  const isClass = (other: string): boolean =>
    other.includes('-') && !other.includes(HOLE) && facts.mayBeClass(other)
  return (
    holes.some(({ place }) => DESIGN_VALUE.test(place.module.textOf(place.node).slice(-20))) ||
    texts.some((text) => text.includes(word) && wordsOf(text).some(isClass))
  )
}
