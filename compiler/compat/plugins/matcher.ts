import type { ArbitraryValue, ClassModifier, UtilityArguments } from '../../core/candidate/candidate.js'
import type { CssNode } from '../../core/css/ast.js'
import { own } from '../../core/own.js'
import { inferDataType, isDataType } from '../../core/values/data-type.js'
import type { Values } from '../theme/values.js'

/** A root with a table of values, as `matchUtilities` defines one. */
export interface Matcher {
  readonly name: string
  readonly values: Values
  /** Of arbitrary values. `any` takes them all. */
  readonly types: readonly string[]
  readonly modifiers?: 'any' | Values | undefined
  readonly negative?: boolean | undefined
  /** `undefined` or an empty list means that the class gets no CSS. */
  styles(value: unknown, modifier: string | null): readonly CssNode[] | undefined
}

/** A function in `values` that reads names which the table does not list, such as the `77` of `duration-77`. */
export const BARE_VALUE = '__BARE_VALUE__'

type OpenNameReader = (value: { value: string; fraction: string | null }) => string | undefined

export interface Found {
  readonly value: unknown
  /** `undefined` when the slash was part of the name, as in `w-1/2`. */
  readonly modifier: ClassModifier | undefined
}

export function hasType({ text, hint }: ArbitraryValue, types: readonly string[]): boolean {
  return hint === undefined
    ? inferDataType(text, types.filter(isDataType)) !== undefined
    : types.includes(hint)
}

/** The value that a class names. An arbitrary one is taken as it is: its type is the caller's to check. */
export function findValue(values: Values, { value, modifier }: UtilityArguments): Found | undefined {
  if (value?.kind === 'arbitrary') return { value: value.text, modifier }
  if (value?.text === 'DEFAULT' || value?.text === BARE_VALUE) return undefined
  const whole = value?.fraction === undefined ? undefined : own(values, value.fraction)
  if (whole !== undefined) return { value: whole, modifier: undefined }
  const listed = own(values, value?.text ?? 'DEFAULT')
  if (listed != null) return { value: listed, modifier }
  const readBare = own(values, BARE_VALUE)
  if (!value || typeof readBare !== 'function') return undefined
  const bare = (readBare as OpenNameReader)({ value: value.text, fraction: value.fraction ?? null })
  if (bare === undefined) return undefined
  return { value: bare, modifier: value.fraction && bare.includes('/') ? undefined : modifier }
}

/** What `modifiers` makes of the text after a slash. */
export function findModifier({ modifiers }: Matcher, { kind, text }: ClassModifier): string | undefined {
  return modifiers === 'any' || kind === 'arbitrary' ? text : (own(modifiers, text) as string | undefined)
}

export function listValues(values: Values): string[] {
  return Object.keys(values).flatMap((key) => (key === BARE_VALUE ? [] : key === 'DEFAULT' ? '' : key))
}
