import { integers } from '../builders/bare.js'
import { colorUtility } from '../builders/color.js'
import { colorOverload, overloadedUtility, valueOverload } from '../builders/overloaded.js'
import { keywordUtilities } from '../builders/static.js'
import { needsValue } from '../builders/value.js'
import type { Utility } from '../utility.js'

export const svg: readonly Utility[] = [
  ...keywordUtilities('fill', 'fill', 'none'),
  colorUtility('fill', { sets: 'fill', namespaces: ['--fill'] }),
  ...keywordUtilities('stroke', 'stroke', 'none'),
  overloadedUtility('stroke', [
    colorOverload({ sets: 'stroke', namespaces: ['--stroke'] }),
    valueOverload(['number', 'length', 'percentage'], {
      sets: 'stroke-width',
      namespaces: ['--stroke-width'],
      bare: integers(),
      listed: [0, 1, 2, 3],
      alone: needsValue,
    }),
  ]),
]
