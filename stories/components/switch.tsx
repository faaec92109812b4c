'use client'

import { Switch as Primitive } from 'radix-ui'
import type { ComponentProps, ReactNode } from 'react'
import type { VariantProps } from 'windlass'
import { toggle } from './switch.recipe.js'

export interface SwitchProps
  extends Omit<ComponentProps<typeof Primitive.Root>, 'children' | 'asChild'>, VariantProps<typeof toggle> {}

export function Switch({ size, className, ...props }: SwitchProps): ReactNode {
  const slots = toggle({ size })
  return (
    <Primitive.Root {...props} className={slots.base({ className })}>
      <Primitive.Thumb className={slots.thumb()} />
    </Primitive.Root>
  )
}
