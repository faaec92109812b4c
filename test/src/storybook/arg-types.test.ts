import { describe, expect, it } from 'vitest'
import { recipe } from '../../../src/index.js'
import { argTypes } from '../../../src/storybook/index.js'

const button = recipe({
  variants: {
    tone: { solid: 'bg-black', ghost: 'bg-transparent' },
    size: { sm: 'h-8', lg: 'h-12' },
    busy: { true: 'opacity-50' },
    gap: { 0: '', 1: '', 2: '', 3: '', 4: '', 6: '' },
  },
  defaultVariants: { size: 'sm', gap: 0 },
  required: ['tone'],
  responsive: ['size'],
})

describe('argTypes', () => {
  it('offers a few values as radio buttons, and marks a required variant', () => {
    expect(argTypes(button).tone).toEqual({
      control: { type: 'inline-radio' },
      options: ['solid', 'ghost'],
      type: { name: 'enum', value: ['solid', 'ghost'], required: true },
      table: { category: 'Variants', type: { summary: '"solid" | "ghost"' } },
    })
  })

  it('offers many values as a list, and keeps numbers and a default of 0', () => {
    expect(argTypes(button).gap).toMatchObject({
      control: { type: 'select' },
      options: [0, 1, 2, 3, 4, 6],
      table: { defaultValue: { summary: '0' } },
    })
  })

  it('offers a boolean as a toggle that is off by default', () => {
    expect(argTypes(button).busy).toEqual({
      control: { type: 'boolean' },
      type: { name: 'boolean', required: false },
      table: { category: 'Variants', type: { summary: 'boolean' }, defaultValue: { summary: 'false' } },
    })
  })

  it('offers booleans among other values as a choice', () => {
    const box = recipe({ variants: { checked: { true: '', mixed: '' } } })
    expect(argTypes(box).checked.options).toEqual([true, false, 'mixed'])
  })

  it('says that a variant is responsive, and writes a responsive default as code', () => {
    const panel = recipe({
      variants: { side: { top: '', left: '' } },
      responsive: { side: ['2xl'] },
      defaultVariants: { side: { base: 'top', '2xl': 'left' } },
    })
    expect(argTypes(button).tone.description).toBeUndefined()
    expect(argTypes(panel).side.description).toMatch(/^Responsive/)
    expect(argTypes(panel).side.table.defaultValue).toEqual({ summary: '{ base: "top", "2xl": "left" }' })
  })

  it('includes inherited variants, with the newest default', () => {
    const wide = recipe({
      extend: button,
      variants: { size: { xl: 'h-14' } },
      defaultVariants: { size: 'xl' },
    })
    expect(Object.keys(argTypes(wide)).sort()).toEqual(['busy', 'gap', 'size', 'tone'])
    expect(argTypes(wide).size).toMatchObject({
      options: ['sm', 'lg', 'xl'],
      table: { defaultValue: { summary: '"xl"' } },
    })
  })

  it('is empty for a recipe without variants', () => {
    expect(argTypes(recipe('flex'))).toEqual({})
  })

  it.each([undefined, () => null, { variants: {} }])('refuses %o, which is no recipe', (value) => {
    expect(() => argTypes(value as never)).toThrow('Expected a recipe')
  })
})
