import { isRecord, own } from './layers.js'
import type { Variant } from './variants.js'

/** The value in force for each variant: `null` where it is off, `undefined` where it is omitted. */
export type Selection = readonly unknown[]

/** The stylesheet has classes for the declared breakpoints only. */
export const canChangeAt = ({ responsive }: Variant, width: string): boolean =>
  width === 'base' || responsive.includes(true) || responsive.includes(width)

/** What a prop says at the last of these widths. */
function valueAt(value: unknown, variant: Variant, widths: readonly string[]): unknown {
  if (!isRecord(value)) return value
  return widths
    .filter((width) => canChangeAt(variant, width))
    .map((width) => own(value, width))
    .findLast((given) => given !== undefined)
}

/** The selection at each width, or a single one when nothing is responsive. */
export function select(
  variants: readonly Variant[],
  values: readonly unknown[],
  widths: readonly string[],
): Selection[] {
  const responsive = variants.some((variant, index) => isRecord(values[index]) || isRecord(variant.default))
  return (responsive ? widths : ['base']).map((_, width) =>
    variants.map((variant, index) => {
      const upTo = widths.slice(0, width + 1)
      const value = valueAt(values[index], variant, upTo)
      const omitted = value === undefined || (value === '' && !Object.hasOwn(variant.classes, ''))
      return omitted ? valueAt(variant.default, variant, upTo) : value
    }),
  )
}
