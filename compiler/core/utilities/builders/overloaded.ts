import type { ArbitraryValue } from '../../candidate/candidate.js'
import { inferDataType, isDataType, type DataType } from '../../values/data-type.js'
import type { FunctionalUtility } from '../utility.js'
import { colorMeaning, type ColorSpec } from './color.js'
import { functionalUtility, valueMeaning, type Meaning, type ValueSpec } from './value.js'

/** One of a root's meanings, with the arbitrary values that choose it. */
export interface Overload extends Meaning {
  /** Inferred from the value, or named by a hint: `text-[length:var(--x)]`. `size` is only ever a hint. */
  readonly types: readonly (DataType | 'size')[]
  /** Also takes the arbitrary values that are of no listed type, such as `var(--x)`. */
  readonly catchAll?: boolean
}

export function valueOverload(types: Overload['types'], spec: ValueSpec): Overload {
  return { ...valueMeaning(spec), types }
}

/** What an arbitrary value is taken for unless it looks like something else. */
export function colorOverload(spec: ColorSpec): Overload {
  return { ...colorMeaning(spec), types: ['color'], catchAll: true }
}

/** An overload that only an arbitrary value can choose: `bg-[center_top]`. */
export function arbitraryOverload(types: Overload['types'], property: string): Overload {
  return valueOverload(types, { sets: property })
}

function overloadFor(value: ArbitraryValue, overloads: readonly Overload[]): Overload | undefined {
  const types = overloads.flatMap((overload) => overload.types).filter((type) => isDataType(type))
  // `rgb(calc(…) 0 0)` would pass for a length too, so colours are recognised first.
  const type = value.hint ?? inferDataType(value.text, types.includes('color') ? ['color', ...types] : types)
  return (
    overloads.find((overload) => overload.types.some((accepted) => accepted === type)) ??
    overloads.find((overload) => overload.catchAll)
  )
}

/** A name goes to the first overload that accepts it, and an arbitrary value to the one for its type. */
export function overloadedUtility(name: string, overloads: readonly Overload[]): FunctionalUtility {
  return functionalUtility(name, {
    namespaces: overloads.flatMap((overload) => overload.namespaces ?? []),
    listedValues: (theme) => overloads.flatMap((overload) => overload.listedValues(theme)),
    styles(args, theme) {
      if (args.value?.kind === 'arbitrary') return overloadFor(args.value, overloads)?.styles(args, theme)
      for (const overload of overloads) {
        const styles = overload.styles(args, theme)
        if (styles) return styles
      }
      return undefined
    },
  })
}
