import type { DesignSystem } from '../core/design-system.js'
import { escapeIdentifier } from '../core/text/escape.js'
import { rangeTemplate } from '../core/variants/widths.js'

/** Tailwind has no markers of responsive props, so each one that is used becomes a variant. */
function rangeVariants(classes: readonly string[], system: DesignSystem): string[] {
  const lines = classes.flatMap((className) => {
    const range = system.parse(className)?.range
    if (!range) return []
    const name = `range-${range.from ?? 'base'}${range.to ? `--${range.to}` : ''}`
    const [query] = rangeTemplate(range, system.breakpoints())
    return query?.kind === 'at-rule' ? `@custom-variant ${name} (@media ${query.params});` : []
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
