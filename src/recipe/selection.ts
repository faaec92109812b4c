import { warn } from '../warn.js'
import { isRecord, own } from './layers.js'
import type { Variant } from './variants.js'

/** The key of the value in force for each variant, or `null` where it is off. */
export type Selection = readonly (string | null)[]

/** An omitted prop counts as `false`. */
export function keyOf(value: unknown = false): string | null {
  if (value === null) return null
  // Not every object can be turned into a string, and none names a value.
  return typeof value === 'object' ? '[object]' : String(value as string)
}

/** What a prop says at each width; `undefined` where it says nothing. */
function spread(value: unknown, { name, responsive }: Variant, widths: readonly string[]): unknown[] {
  if (!isRecord(value)) return widths.map(() => value)
  // The stylesheet has classes for the declared breakpoints only.
  const allowed = widths.filter(
    (width, index) => index === 0 || responsive === true || (responsive && responsive.includes(width)),
  )
  for (const width of Object.keys(value)) {
    if (!allowed.includes(width))
      warn(`"${name}" cannot change at "${width}". Check \`responsive\` and the theme's breakpoints.`)
  }
  let current: unknown
  return widths.map((width) => {
    const given = allowed.includes(width) ? own(value, width) : undefined
    return (current = given === undefined ? current : given)
  })
}

/** A boolean variant may list only one of its two values, and any variant may be omitted. */
function isKnown(key: string | null, keys: readonly string[]): boolean {
  return key === null || key === 'false' || keys.includes(key) || (key === 'true' && keys.includes('false'))
}

function keysByWidth(value: unknown, variant: Variant, widths: readonly string[]): Selection {
  const { name, keys, declared } = variant
  const defaults = spread(variant.default, variant, widths)
  const chosen = spread(value, variant, widths).map((given, width) =>
    keyOf(given === undefined || (given === '' && !keys.includes('')) ? defaults[width] : given),
  )
  for (const key of new Set(chosen)) {
    if (declared && !isKnown(key, keys))
      warn(`"${key}" is not a value of "${name}", which has: ${keys.join(', ')}.`)
  }
  return chosen
}

/** The selection at each width, or a single one when nothing is responsive. */
export function select(
  variants: readonly Variant[],
  values: readonly unknown[],
  allWidths: readonly string[],
): Selection[] {
  const responsive = variants.some((variant, index) => isRecord(values[index]) || isRecord(variant.default))
  const widths = responsive ? allWidths : ['base']
  const keys = variants.map((variant, index) => keysByWidth(values[index], variant, widths))
  return widths.map((_, width) => keys.map((byWidth) => byWidth[width] ?? null))
}
