import type { Theme } from '../../theme/theme.js'
import { isWholeNumber, isQuarterMultiple, isWholePercentage } from '../../values/number.js'
import { spacingMultiple } from '../../values/spacing.js'

/** Reads a value that needs no token, such as the `7` of `z-7`. `undefined` means that it is not one. */
export interface BareReader {
  read(text: string, theme: Theme): string | undefined
  /** For scales that have a shorter negative than `calc(… * -1)`. */
  readNegative?(text: string, theme: Theme): string | undefined
}

/** Whole numbers, in a unit. */
export function integers(unit = ''): BareReader {
  return { read: (text) => (isWholeNumber(text) ? text + unit : undefined) }
}

/** The `50%` of `from-50%`. */
export const percentages: BareReader = { read: (text) => (isWholePercentage(text) ? text : undefined) }

export const opacities: BareReader = { read: (text) => (isQuarterMultiple(text) ? `${text}%` : undefined) }

export const spacingSteps: BareReader = {
  read: (text, theme) => (isQuarterMultiple(text) ? spacingMultiple(text, theme) : undefined),
  readNegative: (text, theme) => (isQuarterMultiple(text) ? spacingMultiple(`-${text}`, theme) : undefined),
}

/** The `1/2` of `w-1/2`, as a share of the whole. */
export function shareOfWhole(numerator: string, denominator: string): string | undefined {
  const valid = isWholeNumber(numerator) && isWholeNumber(denominator)
  return valid ? `calc(${numerator} / ${denominator} * 100%)` : undefined
}
