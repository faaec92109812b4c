// Help for untyped callers. A production bundle leaves all of it out.

import { isRecord, type Props } from './layers.js'
import { canChangeAt } from './selection.js'
import type { Variant } from './variants.js'

function valueProblems(value: unknown, { name, classes }: Variant): string[] {
  const keys = Object.keys(classes)
  // Any variant may be left out or turned off, and a boolean one may list only one of its values.
  if (value == null || value === '' || value === false || (value === true && keys.includes('false')))
    return []
  const key = typeof value === 'object' ? '[object]' : String(value as string)
  return keys.includes(key) ? [] : [`"${key}" is not a value of "${name}", which has: ${keys.join(', ')}.`]
}

function responsiveProblems(byWidth: Props, variant: Variant, widths: readonly string[]): string[] {
  return Object.entries(byWidth).flatMap(([width, value]) =>
    widths.includes(width) && canChangeAt(variant, width)
      ? valueProblems(value, variant)
      : `"${variant.name}" cannot change at "${width}". Check \`responsive\` and the theme's breakpoints.`,
  )
}

export function warnOfProblems(
  variants: readonly Variant[],
  values: readonly unknown[],
  widths: readonly string[],
): void {
  variants.forEach((variant, index) => {
    if (Object.keys(variant.classes).length === 0) return
    const value = values[index] === undefined ? variant.default : values[index]
    const problems = isRecord(value)
      ? responsiveProblems(value, variant, widths)
      : valueProblems(value, variant)
    for (const problem of problems) console.warn(`[windlass] ${problem}`)
  })
}
