import { expect, it } from 'vitest'
import { recolorShadow } from '../../../../compiler/core/values/shadow.js'

const marked = (shadow: string) => recolorShadow(shadow, (color) => `<${color}>`).join(', ')

it('finds the colour wherever it stands in each layer', () => {
  expect(marked('red 0 0,inset 0 1px rgb(0, 0, 0)')).toBe('<red> 0 0, inset 0 1px <rgb(0, 0, 0)>')
})

it('gives a layer without a colour the current one', () => {
  expect(marked('0 0 calc(1px * 2)')).toBe('0 0 calc(1px * 2) <currentcolor>')
})

it('takes a lone variable after the offsets for the colour', () => {
  expect(marked('0 0 var(--glow)')).toBe('0 0 <var(--glow)>')
})

it.each(['var(--shadow)', '0 0 var(--blur) var(--glow)', 'none'])('leaves %s alone', (shadow) => {
  expect(marked(shadow)).toBe(shadow)
})

it('reads a token that is written over several lines', () => {
  expect(marked('0 1px\n    red,\r\n\t0 2px\tblue')).toBe('0 1px <red>, 0 2px <blue>')
})
