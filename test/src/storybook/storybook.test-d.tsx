import type { Meta } from '@storybook/react-vite'
import type { ReactNode } from 'react'
import { expectTypeOf, it } from 'vitest'
import { recipe, type VariantProps } from '../../../src/index.js'
import { styled } from '../../../src/react/index.js'
import { argTypes, VariantMatrix, type VariantMatrixProps } from '../../../src/storybook/index.js'

const button = recipe({
  variants: { tone: { solid: '', ghost: '' }, busy: { true: '' } },
  required: ['tone'],
})
const Button = styled('button', button)

it('fits the argTypes of a typed meta', () => {
  expectTypeOf(argTypes(button)).toExtend<Meta<typeof Button>['argTypes']>()
  expectTypeOf<keyof ReturnType<typeof argTypes<typeof button>>>().toEqualTypeOf<'tone' | 'busy'>()
})

it('gives render the variant props', () => {
  const matrix = VariantMatrix({
    recipe: button,
    render: (props) => {
      expectTypeOf(props).toEqualTypeOf<VariantProps<typeof button>>()
      return <Button {...props} />
    },
  })
  expectTypeOf(matrix).toEqualTypeOf<ReactNode>()
})

it('takes only variants as an axis', () => {
  expectTypeOf<Extract<VariantMatrixProps<typeof button>['rows'], string>>().toEqualTypeOf<'tone' | 'busy'>()
})
