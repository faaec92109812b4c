import type { Diagnostic } from '../diagnostics/diagnostic.js'
import { diagnose } from '../diagnostics/locate.js'
import { compareText } from '../text/compare.js'
import type { Theme } from './theme.js'

export interface Breakpoint {
  readonly name: string
  /** The minimum width, such as `48rem`. */
  readonly value: string
  /** `value` is a maximum instead, as in a desktop-first `screens` config. */
  readonly isMaximum?: boolean
}

/** `rem` of `48rem`, and `calc` of `calc(…)`. */
export function unitOf(width: string): string {
  const paren = width.indexOf('(')
  return paren === -1 ? width.replace(/[\d.]+/g, '') : width.slice(0, paren)
}

/** By unit, then by size: widths in different units have no certain order. */
export function compareWidths(a: string, b: string, direction: 1 | -1 = 1): number {
  const bySize = (parseFloat(a) - parseFloat(b)) * direction
  return compareText(unitOf(a), unitOf(b)) || (Number.isNaN(bySize) ? compareText(a, b) : bySize)
}

/** In a media query `em` and `rem` are the browser's default font size. */
export const approximatePixels = (width: string): number =>
  parseFloat(width) * (width.endsWith('em') ? 16 : 1)

/** Narrowest first. */
export function breakpointsOf(theme: Theme): Breakpoint[] {
  return theme
    .names(['--breakpoint'])
    .map((name) => ({ name, value: theme.get(`--breakpoint-${name}`) ?? '' }))
    .sort(
      (a, b) => approximatePixels(a.value) - approximatePixels(b.value) || compareWidths(a.value, b.value),
    )
}

export function checkBreakpointUnits(theme: Theme): Diagnostic[] {
  const tokens = theme.names(['--breakpoint']).flatMap((name) => {
    const token = theme.tokens.get(`--breakpoint-${name}`)
    return token ? { name, ...token } : []
  })
  // A default token sets the expected unit, so that the warning points at the project's own token.
  const standard = tokens.find((token) => token.options.default) ?? tokens[0]
  const odd = tokens.find((token) => standard && unitOf(token.value) !== unitOf(standard.value))
  if (!standard || !odd) return []
  const problem = {
    code: 'mixed-breakpoint-units',
    message: `The breakpoint \`${odd.name}\` is ${odd.value}, but \`${standard.name}\` is ${standard.value}. Breakpoints in different units are not sorted by width, so a narrower one can override a wider one.`,
    hint: `Write every breakpoint in ${unitOf(standard.value)}.`,
  }
  return [diagnose('warning', problem, odd.source)]
}
