import type { DesignSystem } from '../core/design-system.js'
import { escapeIdentifier } from '../core/text/escape.js'

/** Tailwind has no markers of responsive props, so each one that is used becomes a variant. */
function rangeVariants(classes: readonly string[], system: DesignSystem): string[] {
  const widths = new Map(system.breakpoints().map(({ name, value }) => [name, value]))
  const lines = classes.flatMap((className) => {
    const { from, to } = system.parse(className)?.range ?? {}
    if (from === undefined && to === undefined) return []
    const bounds = [from && `(width >= ${widths.get(from)})`, to && `(width < ${widths.get(to)})`]
    const name = `range-${from ?? 'base'}${to ? `--${to}` : ''}`
    return `@custom-variant ${name} (@media ${bounds.filter(Boolean).join(' and ')});`
  })
  return [...new Set(lines)]
}

/** `inline(…)` expands braces and has no escapes, so a class that it cannot spell gets a rule instead. */
function lineFor(className: string): string {
  const quote = ['"', "'"].find((mark) => !className.includes(mark))
  if (quote && !/[{}]/.test(className)) return `@source inline(${quote}${className}${quote});`
  return `@layer utilities { .${escapeIdentifier(className)} { @apply ${className}; } }`
}

/** A stylesheet that makes a stock Tailwind 4 build emit these classes. */
export function tailwindSafelist(classes: readonly string[], system: DesignSystem): string {
  return [...rangeVariants(classes, system), ...classes.map(lineFor)].map((line) => `${line}\n`).join('')
}
