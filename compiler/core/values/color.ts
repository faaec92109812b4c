import type { ClassModifier } from '../candidate/candidate.js'
import type { Theme } from '../theme/theme.js'
import { isQuarterMultiple } from './number.js'

/** `0.5` reads `50%`; anything that is not a plain number stays as it is. */
export function alphaPercentage(alpha: string): string {
  const fraction = Number(alpha)
  return Number.isNaN(fraction) ? alpha : `${fraction * 100}%`
}

/** Makes a colour more transparent. `alpha` is a fraction, a percentage or an expression. */
export function withAlpha(color: string, alpha: string): string {
  const percentage = alphaPercentage(alpha)
  return percentage === '100%' ? color : `color-mix(in oklab, ${color} ${percentage}, transparent)`
}

/** Applies the `/50` of `bg-black/50`. `undefined` when the modifier is no opacity. */
export function applyOpacity(
  color: string,
  modifier: ClassModifier | undefined,
  theme: Theme,
): string | undefined {
  if (!modifier) return color
  if (modifier.kind === 'arbitrary') return withAlpha(color, modifier.text)
  const token = theme.resolve(modifier.text, ['--opacity'])
  if (token) return withAlpha(color, token)
  return isQuarterMultiple(modifier.text) ? withAlpha(color, `${modifier.text}%`) : undefined
}
