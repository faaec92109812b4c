import fc from 'fast-check'
import { classList } from '../classes.js'

const SIZES = ['sm', 'md', 'lg']
const classesBySize = fc.record({ sm: classList, md: classList, lg: classList })

/** A config with two responsive variants, a plain one, and compounds across them. */
export const responsiveConfig = fc.record({
  base: classList,
  variants: fc.record({
    size: classesBySize,
    tone: fc.record({ solid: classList }),
    wide: fc.record({ true: classList }),
  }),
  compoundVariants: fc.tuple(
    fc.record({ size: fc.subarray(SIZES), wide: fc.boolean(), class: classList }),
    fc.record({ tone: fc.constant('solid'), class: classList }),
  ),
  defaultVariants: fc.record({ size: fc.constantFrom(...SIZES), tone: fc.constant('solid') }),
  responsive: fc.constant(['size', 'wide']),
})

export function responsiveProps(widths: string[]) {
  const byWidth = (...values) => fc.dictionary(fc.constantFrom(...widths), fc.constantFrom(...values))
  return fc.record({ size: byWidth(...SIZES, null), wide: byWidth(true, false) })
}

/** The plain props in force at one of the widths. */
export function propsAt(props, widths: string[], width: number) {
  const inForce = (value) => value[widths.slice(0, width + 1).findLast((name) => name in value) ?? 'none']
  return Object.fromEntries(Object.entries(props).map(([name, value]) => [name, inForce(value)]))
}

/** The extractor's record for such a config. */
export function recordOf({ base, variants, compoundVariants }, breakpoints?: string[]) {
  const split = (...lists) => lists.flatMap((list) => list.split(' ')).filter(Boolean)
  return {
    varying: split(...Object.values(variants.size), variants.wide.true, compoundVariants[0].class),
    steady: split(base, variants.tone.solid, compoundVariants[1].class),
    breakpoints,
  }
}
