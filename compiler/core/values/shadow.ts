import { splitTopLevel } from '../text/split.js'
import { isColor } from './color-syntax.js'
import { alphaPercentage, withAlpha } from './color.js'

const KEYWORD = /^(?:inset|inherit|initial|revert|unset)$/i
const OFFSET = /^(?:-?\.?\d|(?:calc|min|max|clamp|--spacing)\()/i
const NEWER_COLOR_FUNCTION = /^(?:contrast-color|device-cmyk)\(/i

/** Where a shadow's colour stands among its parts: past the end if it has none, -1 if there is no telling. */
function colorIndex(parts: readonly string[]): number {
  const certain = parts.findIndex((part) => isColor(part) || NEWER_COLOR_FUNCTION.test(part))
  if (certain !== -1) return certain
  if (parts.filter((part) => OFFSET.test(part)).length < 2) return -1
  // In `0 0 var(--a)` the variable is taken for the colour. In `0 0 var(--a) var(--b)` either may be.
  const [unknown, ...others] = parts.filter((part) => !OFFSET.test(part) && !KEYWORD.test(part))
  if (unknown === undefined) return parts.length
  return others.length === 0 ? parts.indexOf(unknown) : -1
}

/** The layers of a shadow, each with its colour replaced. A layer without one has `currentcolor`. */
export function recolorShadow(shadow: string, replace: (color: string) => string): string[] {
  return splitTopLevel(shadow, ',').map((layer) => {
    const parts = splitTopLevel(layer.trim().replace(/\s+/g, ' '), ' ')
    const index = colorIndex(parts)
    if (index !== -1) parts[index] = replace(parts[index] ?? 'currentcolor')
    return parts.join(' ')
  })
}

/** Sets a colour's alpha, whatever it was: the shadow of `shadow-lg/50` is half opaque. */
export function replaceAlpha(color: string, alpha: string): string {
  // Safari cannot derive a relative colour from `currentcolor`.
  if (color.startsWith('current')) return withAlpha(color, alpha)
  return `oklab(from ${color} l a b / ${alphaPercentage(alpha)})`
}
