'use client'

import { Checkbox as Primitive } from 'radix-ui'
import type { ComponentProps, ReactNode } from 'react'
import type { VariantProps } from 'windlass'
import { checkbox } from './checkbox.recipe.js'

export interface CheckboxProps
  extends
    Omit<ComponentProps<typeof Primitive.Root>, 'children' | 'asChild'>,
    VariantProps<typeof checkbox> {}

export function Checkbox({ size, className, ...props }: CheckboxProps): ReactNode {
  const slots = checkbox({ size })
  return (
    <Primitive.Root {...props} className={slots.base({ className })}>
      <Primitive.Indicator asChild>
        <svg
          viewBox="0 0 16 16"
          strokeLinecap="round"
          strokeLinejoin="round"
          aria-hidden
          className={slots.mark()}
        >
          <path d="m4 8.5 2.75 2.75L12 5" className="group-data-[state=indeterminate]/mark:hidden" />
          <path d="M4.5 8h7" className="group-data-[state=checked]/mark:hidden" />
        </svg>
      </Primitive.Indicator>
    </Primitive.Root>
  )
}
