import { integers } from '../builders/bare.js'
import { range } from '../builders/scales.js'
import { spacingUtilities } from '../builders/spacing.js'
import { keywordUtilities } from '../builders/static.js'
import { valueUtilities } from '../builders/value.js'
import type { Utility } from '../utility.js'

const OFFSETS = {
  inset: 'inset',
  'inset-x': 'inset-inline',
  'inset-y': 'inset-block',
  'inset-s': 'inset-inline-start',
  'inset-e': 'inset-inline-end',
  'inset-bs': 'inset-block-start',
  'inset-be': 'inset-block-end',
  top: 'top',
  right: 'right',
  bottom: 'bottom',
  left: 'left',
}

export const position: readonly Utility[] = [
  ...keywordUtilities('', 'position', 'static relative absolute fixed sticky'),
  ...Object.entries(OFFSETS).flatMap(([name, property]) =>
    spacingUtilities(name, {
      sets: property,
      namespaces: ['--inset', '--spacing'],
      keywords: 'auto',
      fractions: true,
      negative: true,
    }),
  ),
  ...valueUtilities('z', {
    sets: 'z-index',
    namespaces: ['--z-index'],
    keywords: 'auto',
    bare: integers(),
    listed: range(0, 50, 10),
    negative: true,
  }),
]
