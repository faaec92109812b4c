// `md:hover:p-1` and `hover:md:p-2` conflict. The compiler finds such pairs among an app's classes, so that
// the page can compare variants as plain text.

import type { ClassSyntax } from '../core/candidate/syntax.js'
import { compareText } from '../core/text/compare.js'
import { groupBy } from './families.js'

/** The same for `md:hover:` and `hover:md:`, but not for `before:hover:` and `hover:before:`. */
function meaningOf(variants: readonly string[], orderSensitive: readonly string[]): string {
  // Each order-sensitive variant starts a section, and only within a section is the order free.
  let section = 0
  const placed = variants.map((variant) => {
    if (variant[0] === '[' || orderSensitive.includes(variant)) section++
    return `${section} ${variant}`
  })
  return placed.sort().join(' ')
}

/** Pairs each way of writing a list of variants with the first, by the alphabet, that means the same. */
export function sameVariantsAmong(
  lists: readonly (readonly string[])[],
  orderSensitive: readonly string[],
  syntax: ClassSyntax,
): [written: string, usual: string][] {
  // Without the `*`, a scan of the module would warn of a class that is built from parts.
  const textOf = (variants: readonly string[]): string =>
    syntax.join({ variants, name: '*', important: false })
  return [...groupBy(lists, (variants) => meaningOf(variants, orderSensitive)).values()]
    .flatMap((alike) => {
      const [usual = '', ...others] = [...new Set(alike.map(textOf))].sort(compareText)
      return others.map((written): [string, string] => [written, usual])
    })
    .sort(([a], [b]) => compareText(a, b))
}
