'use client'

import { Tooltip as Primitive } from 'radix-ui'
import type { ComponentProps, ReactElement, ReactNode } from 'react'
import { recipe, type VariantProps } from 'windlass'

export const tooltip = recipe({
  base: [
    'z-50 max-w-64 rounded-tight px-2.5 py-1.5 text-xs font-medium text-pretty select-none forced-colors:border',
    'origin-(--radix-tooltip-content-transform-origin) motion-safe:animate-pop-in',
  ],
  variants: {
    look: { inverse: 'bg-ink text-canvas', surface: 'border border-line bg-surface text-ink shadow-raised' },
  },
  defaultVariants: { look: 'inverse' },
})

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
