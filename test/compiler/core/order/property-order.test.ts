import { expect, it } from 'vitest'
import { propertyRank } from '../../../../compiler/core/order/property-order.js'

it.each([
  ['margin', 'margin-inline', 'margin-inline-start', 'margin-left'],
  ['inset', 'inset-block', 'top'],
  ['border-radius', 'border-start-start-radius', 'border-top-left-radius'],
  ['font-size', 'line-height'],
])('ranks %s before the properties that refine it', (...properties) => {
  const ranks = properties.map((property) => propertyRank(property) ?? NaN)
  for (let index = 1; index < ranks.length; index++) expect(ranks[index]).toBeGreaterThan(ranks[index - 1])
})

it('has no rank for other properties', () => {
  expect(['anchor-name', '--brand', 'constructor', ''].map(propertyRank)).toEqual(Array(4).fill(undefined))
})
