import type { Part } from '../values/boxes.js'
import { colorDistance, parseColor, printColor } from '../values/color.js'
import { parseQuantity } from '../values/text.js'
import { type Effect, outcomesOf } from './effect.js'
import { type Match, RANKS, type UtilityFinder } from './finder.js'

/** The furthest that a value moves: a fifth of a size, and for a colour about one shade of a palette. */
const REACH = { size: 0.2, color: 0.15 }

/** How far two canonical values are apart, where 1 is as far as a value may move. */
function distance(from: string, to: string): number {
  const [color, otherColor] = [parseColor(from), parseColor(to)]
  if (color && otherColor)
    return otherColor.alpha === 1 ? colorDistance(color, otherColor) / REACH.color : Infinity
  const [size, otherSize] = [parseQuantity(from), parseQuantity(to)]
  // `9999px` is how a pill was written before there was `infinity`.
  if (size?.unit === 'px' && size.amount >= 999 && to.includes('infinity')) return 0
  if (!size || size.unit !== otherSize?.unit) return Infinity
  return Math.abs(otherSize.amount / size.amount - 1) / REACH.size
}

/** These numbers count or rank things, so a close one is simply another. */
const COUNTS = /^(?:z-index|order|flex|grid|columns|tab-size|-webkit-line-clamp)/

function ownValue(effect: Effect | undefined, property: string): string | undefined {
  return outcomesOf(effect).find((one) => one.property === property && one.reads.length === 0)?.value
}

/** The value of the closest listed class, for a declaration that has none of its own. */
export function nearestValue({ property, value: written }: Part, finder: UtilityFinder): string | undefined {
  const { catalog } = finder
  // The line height that comes with `text-3xl` is no class for that line height.
  const isOwn = ({ effect, rank }: Match): boolean =>
    rank < RANKS.offScale && ownValue(effect, property) !== undefined
  if (COUNTS.test(property) || finder.find(property, written).some(isOwn)) return undefined
  const value = finder.canonical(property, written)
  let best: { value: string; distance: number } | undefined
  for (const { name, root } of catalog.listedFor(property)) {
    const listed = ownValue(catalog.effectOf(name), property)
    if (listed === undefined) continue
    // The token of the same name is what was meant: `ease-in-out`, `font-serif`.
    const isNamesake = /^[a-z-]+$/.test(value) && (name === value || name === `${root}-${value}`)
    const apart = isNamesake ? 0 : distance(value, listed)
    if (apart <= 1 && apart < (best?.distance ?? Infinity)) best = { value: listed, distance: apart }
  }
  const [from, to] = [parseColor(value), parseColor(best?.value ?? '')]
  return from && to ? printColor({ ...to, alpha: Math.round(from.alpha * 100) / 100 }) : best?.value
}
