import { approximatePixels, type Breakpoint } from '../../core/theme/breakpoints.js'
import { isRecord } from '../../io/json.js'
import { listOf, recordOf, textOf } from './values.js'

export interface Range {
  readonly min: string | undefined
  readonly max: string | undefined
  readonly raw: string | undefined
}

export interface ParsedScreen {
  readonly name: string
  /** The screen applies when any of these ranges matches. */
  readonly ranges: readonly Range[]
  /** Its minimum width, if it has no other condition. */
  readonly from: string | undefined
}

function readRange(value: unknown): Range {
  if (!isRecord(value)) return { min: textOf(value), max: undefined, raw: undefined }
  return { min: textOf(value.min ?? value['min-width']), max: textOf(value.max), raw: textOf(value.raw) }
}

/** `screens` as an object, or as the list that `container.screens` may be. */
export function readScreens(screens: unknown): ParsedScreen[] {
  const entries = Array.isArray(screens)
    ? listOf(screens).map((value): [string, unknown] => [textOf(value) ?? '', value])
    : Object.entries(recordOf(screens))
  return entries.flatMap(([name, value]) => {
    const ranges = listOf(value)
      .map(readRange)
      .filter(({ min, max, raw }) => min ?? max ?? raw)
    const [first, second] = ranges
    if (!first) return []
    return { name, ranges, from: second || first.max || first.raw ? undefined : first.min }
  })
}

/**
 * The screens that responsive props can name. They must form a ladder on which each step overrides the
 * one before, so they are of one kind: minimums if there are any, or else bands, or else maximums.
 */
export function breakpointsOfScreens(screens: readonly ParsedScreen[]): Breakpoint[] {
  const ladder = (widthOf: (range: Range) => string | undefined): Breakpoint[] =>
    screens
      .flatMap(({ name, ranges: [range, another] }) => {
        const value = range && !another && !range.raw ? widthOf(range) : undefined
        return value === undefined ? [] : { name, value }
      })
      .sort((a, b) => approximatePixels(a.value) - approximatePixels(b.value))
  const ladders = [
    ladder(({ min, max }) => (max ? undefined : min)),
    ladder(({ min }) => min),
    ladder(({ max }) => max)
      .map((step) => ({ ...step, isMaximum: true }))
      .reverse(),
  ]
  // A band has a minimum and a maximum. The widest must have no maximum: `{ sm: { min, max }, md: { min, max
  // }, lg: { min } }`.
  const [minimums = [], bands = []] = ladders
  if (minimums.length === 1 && bands.at(-1)?.name === minimums[0]?.name) return bands
  return ladders.find((steps) => steps.length > 0) ?? []
}
