import type { NamedValue, UtilityArguments } from '../../candidate/candidate.js'
import { spaceMathOperators } from '../../candidate/math-spacing.js'
import { own } from '../../own.js'
import type { Theme } from '../../theme/theme.js'
import { negate } from '../../values/number.js'
import type { FunctionalUtility, StaticUtility, Styles } from '../utility.js'
import type { BareReader } from './bare.js'
import { write, type ValueTarget } from './body.js'
import { keywordMap, type Keywords } from './static.js'

/** What a root does with its value. Most roots have one meaning; `text` has two, a colour and a size. */
export type RootMeaning = Pick<FunctionalUtility, 'styles' | 'listedValues' | 'namespaces'>

export function functionalUtility(name: string, meaning: RootMeaning): FunctionalUtility {
  return { kind: 'functional', name, ...meaning }
}

/** A utility that takes one value and no modifier. An arbitrary value is always accepted. */
export interface ValueSpec {
  readonly sets: ValueTarget
  /** Where a name is looked up, first match first. A token outranks a keyword or bare value of its name. */
  readonly namespaces?: readonly string[]
  readonly keywords?: Keywords
  /** Keywords with a rule of their own, which does not go through `sets`: `transition-none`. */
  readonly exceptions?: Readonly<Record<string, StaticUtility['styles']>>
  readonly bare?: BareReader
  /** Reads `1/2`. */
  readonly fraction?: (numerator: string, denominator: string) => string | undefined
  /** The value of the root alone, as in `border`. Without this it is a namespace's own token: `--radius`. */
  readonly alone?: (theme: Theme) => string | undefined
  /** The bare values and fractions to list. */
  readonly listed?: readonly (string | number)[]
  /** Adds the root with a leading dash: `-m-4`. */
  readonly negative?: boolean
}

function namedValue(spec: ValueSpec, { text, fraction }: NamedValue, theme: Theme): string | undefined {
  const token = theme.resolve(fraction ?? text, spec.namespaces ?? [])
  if (token !== undefined) return token
  return fraction ? spec.fraction?.(text, fraction.slice(text.length + 1)) : spec.bare?.read(text, theme)
}

/** The CSS value that a class asks for, keywords aside. */
function resolveValue(spec: ValueSpec, args: UtilityArguments, theme: Theme): string | undefined {
  const { value, modifier } = args
  if (value?.kind === 'named') return modifier && !value.fraction ? undefined : namedValue(spec, value, theme)
  if (modifier) return undefined
  if (value) return value.text
  return spec.alone ? spec.alone(theme) : theme.resolve(undefined, spec.namespaces ?? [])
}

function keywordStyles(spec: ValueSpec, { value, modifier }: UtilityArguments, theme: Theme): Styles {
  if (value?.kind !== 'named' || modifier) return undefined
  const keyword = own(keywordMap(spec.keywords ?? {}), value.text)
  return keyword === undefined
    ? own(spec.exceptions ?? {}, value.text)?.(theme)
    : write(spec.sets, keyword, theme)
}

function resolveNegative(spec: ValueSpec, args: UtilityArguments, theme: Theme): string | undefined {
  const positive = resolveValue(spec, args, theme)
  if (positive === undefined) return undefined
  const { value } = args
  const isBare =
    value?.kind === 'named' && !value.fraction && !theme.findKey(value.text, spec.namespaces ?? [])
  return (
    (isBare ? spec.bare?.readNegative?.(value.text, theme) : undefined) ??
    spaceMathOperators(negate(positive))
  )
}

/** The values that have a negative too: everything but keywords. */
function listSigned(spec: ValueSpec, theme: Theme): string[] {
  const alone = resolveValue(spec, {}, theme) === undefined ? [] : ['']
  const bare = (spec.listed ?? [])
    .map(String)
    .filter((text) => text.includes('/') || spec.bare?.read(text, theme))
  return [...alone, ...bare, ...theme.names(spec.namespaces ?? [])]
}

export function valueMeaning(spec: ValueSpec): RootMeaning {
  return {
    namespaces: spec.namespaces ?? [],
    listedValues: (theme) => [
      ...listSigned(spec, theme),
      ...Object.keys({ ...keywordMap(spec.keywords ?? {}), ...spec.exceptions }),
    ],
    styles(args, theme) {
      const value = resolveValue(spec, args, theme)
      return value === undefined ? keywordStyles(spec, args, theme) : write(spec.sets, value, theme)
    },
  }
}

function negativeMeaning(spec: ValueSpec): RootMeaning {
  return {
    namespaces: spec.namespaces ?? [],
    listedValues: (theme) => listSigned(spec, theme),
    styles(args, theme) {
      const value = resolveNegative(spec, args, theme)
      return value === undefined ? undefined : write(spec.sets, value, theme)
    },
  }
}

/** Rejects every slash, so that not even a token can be named `1/2`. */
export function withoutFractions<Root extends RootMeaning>(meaning: Root): Root {
  const styles: RootMeaning['styles'] = (args, theme) =>
    args.modifier ? undefined : meaning.styles(args, theme)
  return { ...meaning, styles }
}

/** The root, and its negative if it has one. */
export function valueUtilities(name: string, spec: ValueSpec): FunctionalUtility[] {
  const positive = functionalUtility(name, valueMeaning(spec))
  return spec.negative ? [positive, functionalUtility(`-${name}`, negativeMeaning(spec))] : [positive]
}

/** For `alone`: the root means nothing without a value, whatever the theme holds. */
export const needsValue = (): undefined => undefined

/** For `alone`: a theme setting such as `--default-border-width`, or else a fixed value. */
export function themeDefault(key: string, otherwise: string): (theme: Theme) => string {
  return (theme) => theme.get(key) ?? otherwise
}
