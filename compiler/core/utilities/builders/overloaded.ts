import type { ArbitraryValue, UtilityArguments } from '../../candidate/candidate.js'
import type { Theme } from '../../theme/theme.js'
import { inferDataType, isDataType, type DataType } from '../../values/data-type.js'
import type { FunctionalUtility, Styles } from '../utility.js'
import { colorMeaning, type ColorSpec } from './color.js'
import {
  functionalUtility,
  valueMeaning,
  withoutFractions,
  type RootMeaning,
  type ValueSpec,
} from './value.js'

/** One of a root's meanings, with the arbitrary values that choose it. */
export interface Overload extends RootMeaning {
  /** Inferred from the value, or named by a hint: `text-[length:var(--x)]`. `size` is only ever a hint. */
  readonly types: readonly (DataType | 'size')[]
  /** Also takes the arbitrary values that are of no listed type, such as `var(--x)`. */
  readonly catchAll?: boolean
}

export function valueOverload(types: Overload['types'], spec: ValueSpec): Overload {
  return { ...withoutFractions(valueMeaning(spec)), types }
}

/** What an arbitrary value is taken for unless it looks like something else. */
export function colorOverload(spec: ColorSpec): Overload {
  return { ...colorMeaning(spec), types: ['color'], catchAll: true }
}

/** An overload that only an arbitrary value can choose: `bg-[center_top]`. */
export function arbitraryOverload(types: Overload['types'], property: string): Overload {
  return valueOverload(types, { sets: property })
}

/** The type that a hint names, or else the first of `types` that the value looks like. */
export function arbitraryType(
  { text, hint }: ArbitraryValue,
  types: readonly DataType[],
): string | undefined {
  return hint ?? inferDataType(text, types)
}

function overloadFor(value: ArbitraryValue, overloads: readonly Overload[]): Overload | undefined {
  const catchAll = overloads.find((overload) => overload.catchAll)
  // Its types are tried first, or the colour `rgb(calc(…) 0 0)` would pass for a length.
  const types = [catchAll, ...overloads].flatMap((overload) => overload?.types ?? []).filter(isDataType)
  const type = arbitraryType(value, types)
  return overloads.find((overload) => overload.types.some((accepted) => accepted === type)) ?? catchAll
}

/** The same name, as if the class ended before its slash. */
function unmodified({ value }: UtilityArguments): UtilityArguments {
  return { value: value && { kind: 'named', text: value.text } }
}

function namedStyles(args: UtilityArguments, overloads: readonly Overload[], theme: Theme): Styles {
  for (const overload of overloads) {
    const styles = overload.styles(args, theme)
    if (styles) return styles
    // A wrong modifier does not turn a width into a colour. It can turn a colour into a size: `text-lg/tight`.
    const ownsName =
      args.modifier && !overload.types.includes('color') && overload.styles(unmodified(args), theme)
    if (ownsName) return undefined
  }
  return undefined
}

/** A name goes to the first overload that accepts it, and an arbitrary value to the one for its type. */
export function overloadedUtility(name: string, overloads: readonly Overload[]): FunctionalUtility {
  return functionalUtility(name, {
    namespaces: overloads.flatMap((overload) => overload.namespaces ?? []),
    listedValues: (theme) => overloads.flatMap((overload) => overload.listedValues(theme)),
    styles: (args, theme) =>
      args.value?.kind === 'arbitrary'
        ? overloadFor(args.value, overloads)?.styles(args, theme)
        : namedStyles(args, overloads, theme),
  })
}
