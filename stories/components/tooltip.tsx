'use client'

import { Tooltip as Primitive } from 'radix-ui'
import type { ComponentProps, ReactElement, ReactNode } from 'react'
import type { VariantProps } from 'windlass'
import { tooltip } from './tooltip.recipe.js'

/** `className` and the other props of an element go to the bubble. */
export interface TooltipProps
  extends
    Omit<ComponentProps<typeof Primitive.Content>, 'content' | 'asChild'>,
    Pick<ComponentProps<typeof Primitive.Root>, 'open' | 'defaultOpen' | 'onOpenChange' | 'delayDuration'>,
    VariantProps<typeof tooltip> {
  content: ReactNode
  /** The element that the tooltip describes. It must be able to take the focus. */
  children: ReactElement
}

export function Tooltip({ content, look, className, children, ...props }: TooltipProps): ReactNode {
  const { open, defaultOpen, onOpenChange, delayDuration = 400, ...bubble } = props
  return (
    <Primitive.Provider delayDuration={delayDuration}>
      <Primitive.Root open={open} defaultOpen={defaultOpen} onOpenChange={onOpenChange}>
        <Primitive.Trigger asChild>{children}</Primitive.Trigger>
        <Primitive.Portal>
          <Primitive.Content
            sideOffset={8}
            collisionPadding={8}
            {...bubble}
            className={tooltip({ look, className })}
          >
            {content}
          </Primitive.Content>
        </Primitive.Portal>
      </Primitive.Root>
    </Primitive.Provider>
  )
}
