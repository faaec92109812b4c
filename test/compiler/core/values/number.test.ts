import { expect, it } from 'vitest'
import {
  isCount,
  isWholeNumber,
  isQuarterMultiple,
  isWholePercentage,
} from '../../../../compiler/core/values/number.js'

const TEXTS = [
  '0',
  '4',
  '2.5',
  '0.75',
  '0.3',
  '50%',
  '2.5%',
  '-1',
  '04',
  '4.0',
  '.5',
  '1e3',
  '0x10',
  'Infinity',
  '',
]

it('accepts each number in one spelling only', () => {
  expect(TEXTS.filter(isWholeNumber)).toEqual(['0', '4'])
  expect(TEXTS.filter(isCount)).toEqual(['4'])
  expect(TEXTS.filter(isQuarterMultiple)).toEqual(['0', '4', '2.5', '0.75'])
  expect(TEXTS.filter(isWholePercentage)).toEqual(['50%'])
})
