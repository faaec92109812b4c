import type { UtilityValue } from '../candidate/candidate.js'
import { splitTopLevel, unquote } from '../text/split.js'
import type { Theme } from '../theme/theme.js'
import { inferDataType, isDataType } from '../values/data-type.js'
import { isQuarterMultiple, isWholeNumber, isWholePercentage } from '../values/number.js'

/** One argument of `--value()` or `--modifier()`: a kind of value that the utility accepts. */
export type Accepted =
  | { readonly kind: 'literal' | 'default'; readonly text: string }
  | { readonly kind: 'theme'; readonly namespace: string; readonly subKey: string }
  | { readonly kind: 'bare' | 'arbitrary'; readonly type: string }

export interface ArgumentMatch {
  readonly text: string
  readonly isRatio?: boolean
}

const BARE_TYPES: ReadonlyMap<string, (text: string) => boolean> = new Map([
  ['integer', isWholeNumber],
  ['number', isQuarterMultiple],
  ['percentage', isWholePercentage],
])

export const BARE_TYPE_NAMES: readonly string[] = [...BARE_TYPES.keys(), 'ratio']

function readArgument(argument: string): Accepted {
  const literal = unquote(argument)
  if (literal !== undefined) return { kind: 'literal', text: literal }
  if (argument.startsWith('--default('))
    return { kind: 'default', text: argument.slice('--default('.length, -1).trim() }
  // Formatters write `--text-*--line-height` as `--text- * --line-height`, or escape the star.
  const compact = argument
    .replaceAll('\\*', '*')
    .replace(/(?<=\w)\s+(?=--)/, '-*')
    .replace(/\s+/g, '')
  if (compact.startsWith('[')) return { kind: 'arbitrary', type: compact.slice(1, -1) }
  if (!compact.startsWith('--')) return { kind: 'bare', type: compact }
  const [namespace = '', ...subKeys] = compact.split('-*')
  return { kind: 'theme', namespace, subKey: subKeys.join('') }
}

export function readAccepted(args: string): Accepted[] {
  return splitTopLevel(args, ',').map((argument) => readArgument(argument.trim()))
}

function matchRatio(fraction: string | undefined): ArgumentMatch | undefined {
  const parts = fraction?.split('/')
  return parts?.every(isWholeNumber) ? { text: parts.join(' / '), isRatio: true } : undefined
}

function hasType(value: string, hint: string | undefined, type: string): boolean {
  if (type === '*') return true
  return hint === undefined ? isDataType(type) && inferDataType(value, [type]) !== undefined : hint === type
}

function matchOne(
  accepted: Accepted,
  value: UtilityValue | undefined,
  theme: Theme,
): ArgumentMatch | undefined {
  if (!value) return accepted.kind === 'default' ? accepted : undefined
  if (value.kind === 'arbitrary') {
    return accepted.kind === 'arbitrary' && hasType(value.text, value.hint, accepted.type) ? value : undefined
  }
  switch (accepted.kind) {
    case 'literal':
      return accepted.text === value.text ? value : undefined
    case 'bare':
      if (accepted.type === 'ratio') return matchRatio(value.fraction)
      return BARE_TYPES.get(accepted.type)?.(value.text) ? value : undefined
    case 'theme': {
      const key = theme.findKey(value.text, [accepted.namespace])
      const text = key === undefined ? undefined : theme.use(key + accepted.subKey)
      return text === undefined ? undefined : { text }
    }
    default:
      return undefined
  }
}

/** The CSS for a class's value or modifier, by the first argument that accepts it. */
export function matchAccepted(
  list: readonly Accepted[],
  value: UtilityValue | undefined,
  theme: Theme,
): ArgumentMatch | undefined {
  for (const accepted of list) {
    const match = matchOne(accepted, value, theme)
    if (match) return match
  }
  return undefined
}
