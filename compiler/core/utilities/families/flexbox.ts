import { isWholeNumber } from '../../values/number.js'
import { integers } from '../builders/bare.js'
import { FRACTIONS, range } from '../builders/scales.js'
import { spacingUtilities } from '../builders/spacing.js'
import { keywordUtilities } from '../builders/static.js'
import { valueUtilities, type ValueSpec } from '../builders/value.js'
import type { Utility } from '../utility.js'

export function flexFactor(property: string): ValueSpec {
  return { sets: property, bare: integers(), alone: () => '1', listed: [0] }
}

/** The `1/2` of `flex-1/2`, written without spaces. */
export function compactShare(numerator: string, denominator: string): string | undefined {
  const valid = isWholeNumber(numerator) && isWholeNumber(denominator)
  return valid ? `calc(${numerator}/${denominator} * 100%)` : undefined
}

export const flexbox: readonly Utility[] = [
  ...keywordUtilities('flex', 'flex-direction', 'row row-reverse', {
    col: 'column',
    'col-reverse': 'column-reverse',
  }),
  ...keywordUtilities('flex', 'flex-wrap', 'wrap nowrap wrap-reverse'),
  ...keywordUtilities('flex', 'flex', 'auto none', { initial: '0 auto' }),
  ...valueUtilities('flex', {
    sets: 'flex',
    bare: integers(),
    fraction: compactShare,
    listed: [...range(1, 12), ...FRACTIONS],
  }),
  ...valueUtilities('grow', flexFactor('flex-grow')),
  ...valueUtilities('shrink', flexFactor('flex-shrink')),
  ...spacingUtilities('basis', {
    sets: 'flex-basis',
    namespaces: ['--flex-basis', '--spacing', '--container'],
    keywords: 'auto',
    fractions: true,
  }),
  ...valueUtilities('order', {
    sets: 'order',
    namespaces: ['--order'],
    keywords: { first: '-9999', last: '9999' },
    bare: integers(),
    listed: range(1, 12),
    negative: true,
  }),
]
