import { describe, expect, it } from 'vitest'
import {
  inferDataType,
  isDataType,
  isZeroLength,
  type DataType,
} from '../../../../compiler/core/values/data-type.js'

const EXAMPLES: Record<DataType, { is: string[]; isNot: string[] }> = {
  color: { is: ['#0af', 'RebeccaPurple', 'Canvas', 'oklch(70% 0.1 200)'], isNot: ['inherit', 'reddish'] },
  length: { is: ['-1.5rem', '10dvh', 'calc(1px + 2%)', '--spacing(2)'], isNot: ['0', '5%', '1fr'] },
  percentage: { is: ['2.5%', 'min(1%, 2%)'], isNot: ['5', '%'] },
  number: { is: ['.5', '-1e3'], isNot: ['1.', '1px'] },
  integer: { is: ['0', '12'], isNot: ['-1', '1.5', '01'] },
  ratio: { is: ['16/9', '4 / 3'], isNot: ['16', 'a/b'] },
  angle: { is: ['45deg', '-0.5turn'], isNot: ['45', 'calc(1deg)'] },
  vector: { is: ['1 0 0.5'], isNot: ['1 0', '1 0 0 45deg'] },
  url: { is: ['url(/a.png)'], isNot: ['/a.png'] },
  image: { is: ['linear-gradient(red,blue),url(a)', 'url(a),var(--b)'], isNot: ['url(a),red'] },
  position: { is: ['center', 'top 1rem', 'left var(--y)'], isNot: ['top middle'] },
  'bg-size': { is: ['cover', 'auto 50%'], isNot: ['1px 2px 3px', 'big'] },
  'line-width': { is: ['thin', '0 2px'], isNot: ['bold'] },
  'family-name': { is: ['Inter', "'Open Sans',serif"], isNot: ['550'] },
  'generic-name': { is: ['serif', 'ui-monospace'], isNot: ['Inter'] },
  'absolute-size': { is: ['medium', 'xxx-large'], isNot: ['xxx-small'] },
  'relative-size': { is: ['larger'], isNot: ['large'] },
}

describe('inferDataType', () => {
  it.each(Object.keys(EXAMPLES))('recognises a value of type %s', (type) => {
    if (!isDataType(type)) expect.fail(`${type} is no data type.`)
    const { is, isNot } = EXAMPLES[type]
    expect([...is, ...isNot].filter((value) => inferDataType(value, [type]))).toEqual(is)
  })

  it('gives an ambiguous value the first type asked for', () => {
    expect(inferDataType('calc(1px)', ['color', 'percentage', 'length'])).toBe('percentage')
  })

  it('never guesses at a variable', () => {
    expect(inferDataType('var(--size, calc(1px))', ['length', 'family-name'])).toBeUndefined()
  })
})

it('takes no inherited name for a type', () => {
  expect(['color', 'any', 'constructor'].filter(isDataType)).toEqual(['color'])
})

it('knows a zero length from a list that starts with zero', () => {
  expect(['0', '0.0rem', '0%', '0 calc(1px)'].filter(isZeroLength)).toEqual(['0', '0.0rem'])
})
