'use client'

import { Dialog as Primitive } from 'radix-ui'
import type { ComponentProps, ReactNode } from 'react'
import type { VariantProps } from 'windlass'
import { dialog } from './dialog.recipe.js'

export const Dialog = Primitive.Root
export const DialogTrigger = Primitive.Trigger
export const DialogClose = Primitive.Close

export interface DialogContentProps
  extends Omit<ComponentProps<typeof Primitive.Content>, 'title' | 'asChild'>, VariantProps<typeof dialog> {
  title: ReactNode
  description?: ReactNode
  /** What a screen reader calls the cross in the corner. */
  closeLabel?: string
}

export function DialogContent(props: DialogContentProps): ReactNode {
  const [variants, { title, description, closeLabel = 'Close', className, children, ...rest }] =
    dialog.splitProps(props)
  const slots = dialog(variants)
  return (
    <Primitive.Portal>
      <Primitive.Overlay className={slots.overlay()}>
        <Primitive.Content
          {...(!description && { 'aria-describedby': undefined })}
          {...rest}
          className={slots.base({ className })}
        >
          <div className={slots.header()}>
            <Primitive.Title className={slots.title()}>{title}</Primitive.Title>
            {description && (
              <Primitive.Description className={slots.description()}>{description}</Primitive.Description>
            )}
          </div>
          {children}
          <Primitive.Close aria-label={closeLabel} className={slots.close()}>
            <svg viewBox="0 0 16 16" aria-hidden className="size-4 stroke-current stroke-[1.5]">
              <path d="m4 4 8 8m0-8-8 8" strokeLinecap="round" />
            </svg>
          </Primitive.Close>
        </Primitive.Content>
      </Primitive.Overlay>
    </Primitive.Portal>
  )
}

export function DialogFooter({ className, ...props }: ComponentProps<'div'>): ReactNode {
  return <div {...props} className={dialog().footer({ className })} />
}
