// How Tailwind 3 reads the value of a class, for built-in utilities and those of plugins alike.

import type { ArbitraryValue, UtilityArguments } from '../../core/candidate/candidate.js'
import { isContained } from '../../core/candidate/contained.js'
import { once } from '../../core/once.js'
import { own } from '../../core/own.js'
import { splitTopLevel } from '../../core/text/split.js'
import type { FunctionalUtility, Styles } from '../../core/utilities/utility.js'
import { inferDataType } from '../../core/values/data-type.js'
import { negate } from '../../core/values/number.js'
import { findModifier, findValue, type Found, hasType, listValues, type Matcher } from '../plugins/matcher.js'
import { textOf, type Values } from '../theme/values.js'
import { withOpacity } from './colors.js'

export interface Version3Matcher extends Matcher, Pick<FunctionalUtility, 'mergeGroup'> {
  /** Whether a value is one that the config added. */
  readonly isAdded?: ((key: string) => boolean) | undefined
  /** Narrows `types`, where two utilities of one name would both take a value. */
  readonly accepts?: ((value: ArbitraryValue) => boolean) | undefined
}

export interface MatchSettings {
  readonly prefix: string
  /** The names that an opacity modifier may have. */
  readonly opacities: Values
}

function isShadow(text: string): boolean {
  const offsets = (layer: string): number =>
    splitTopLevel(layer, ' ').filter((part) => /^(?:-?\.?\d|calc\()/.test(part)).length
  return splitTopLevel(text, ',').some((layer) => offsets(layer) >= 2)
}

function isOfType(value: ArbitraryValue, types: readonly string[]): boolean {
  if (value.hint !== undefined) return types.includes(value.hint)
  if (types.includes('shadow') && isShadow(value.text)) return true
  if (value.text === '0' && (types.includes('length') || types.includes('position'))) return true
  // A colour or a gradient may hold a `calc()`, which would pass for a length.
  const kind = inferDataType(value.text, ['color', 'url', 'image'])
  if (kind === 'color' && types.includes('family-name') && /^[a-z]+$/i.test(value.text)) return true
  return kind ? types.includes(kind) && !isShadow(value.text) : hasType(value, types)
}

/** `undefined` for a value that has no negative, such as `auto`. */
function negative(value: unknown): string | undefined {
  const text = textOf(value) ?? ''
  if (text === '0') return text
  if (/^[+-]?\d*\.?\d+(?:e[+-]?\d+)?(?:%|[a-z]+)?$/i.test(text))
    return text[0] === '-' ? text.slice(1) : `-${text.replace('+', '')}`
  return /(?:var|calc|min|max|clamp)\(/.test(text) ? negate(text) : undefined
}

/** A theme may also list a negative under its own key: `zIndex: { '-1': '-1' }` makes `-z-1`. */
function negativeValues({ values, negative: hasNegatives }: Matcher): Values {
  const entries = Object.entries(values)
  const turned = hasNegatives ? entries.map(([key, value]) => [key, negative(value)] as const) : []
  const listed = entries.flatMap(([key, value]) =>
    key[0] === '-' ? [[key.slice(1) || 'DEFAULT', value] as const] : [],
  )
  return Object.fromEntries(
    [...turned, ...listed].filter(([key, value]) => value !== undefined && key[0] !== '-'),
  )
}

function stylesOf(matcher: Version3Matcher, found: Found, { opacities }: MatchSettings): Styles {
  const { value, modifier } = found
  // A bracket left open in the config would swallow the rules that follow. A stray `;` is harmless.
  if (typeof value === 'string' && !isContained(value.replaceAll(';', ''), 'value')) return undefined
  if (!modifier) return matcher.styles(value, null)
  if (matcher.modifiers) {
    const text = findModifier(matcher, modifier)
    if (text !== undefined) return matcher.styles(value, text)
  }
  if (!matcher.types.includes('color') && !matcher.types.includes('any')) return undefined
  const alpha = modifier.kind === 'arbitrary' ? modifier.text : textOf(own(opacities, modifier.text))
  const faded = alpha === undefined ? undefined : withOpacity(value, alpha)
  return faded === undefined ? undefined : matcher.styles(faded, null)
}

/** An arbitrary value goes to the utility of its type. Only if there is none does it go to one that takes `any`. */
function signedUtilities(
  matcher: Version3Matcher,
  name: string,
  isNegative: boolean,
  settings: MatchSettings,
): FunctionalUtility[] {
  const { types, accepts, mergeGroup } = matcher
  const values = once(() => (isNegative ? negativeValues(matcher) : matcher.values))
  const styles = (args: UtilityArguments): Styles => {
    const found = findValue(values(), args)
    const turns = isNegative && args.value?.kind === 'arbitrary'
    const value = turns ? negative(found?.value) : found?.value
    return found && value !== undefined ? stylesOf(matcher, { ...found, value }, settings) : undefined
  }
  const listedValues = (): string[] => listValues(values()).filter((key) => key[0] !== '-')
  const fits = ({ value }: UtilityArguments): boolean =>
    value?.kind !== 'arbitrary' || (isOfType(value, types) && accepts?.(value) !== false)
  const typed: FunctionalUtility = {
    kind: 'functional',
    name,
    mergeGroup,
    listedValues,
    projectValues: () => listedValues().filter((key) => matcher.isAdded?.(key)),
    styles: (args) => (fits(args) ? styles(args) : undefined),
  }
  const untyped: FunctionalUtility = {
    kind: 'functional',
    name,
    mergeGroup,
    lastResort: true,
    listedValues: () => [],
    styles: (args) => (args.value?.kind === 'arbitrary' ? styles(args) : undefined),
  }
  return types.includes('any') ? [typed, untyped] : [typed]
}

/** With a prefix, a negative is written `-tw-mt-1` or `tw--mt-1`. */
export function utilitiesOf(matcher: Version3Matcher, settings: MatchSettings): FunctionalUtility[] {
  const { prefix } = settings
  const hasNegatives = matcher.negative || Object.keys(matcher.values).some((key) => key[0] === '-')
  const negatives = hasNegatives ? new Set([`-${prefix}${matcher.name}`, `${prefix}-${matcher.name}`]) : []
  return [
    ...signedUtilities(matcher, prefix + matcher.name, false, settings),
    ...[...negatives].flatMap((name) => signedUtilities(matcher, name, true, settings)),
  ]
}
