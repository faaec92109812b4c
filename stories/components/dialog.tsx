'use client'

import { Dialog as Primitive } from 'radix-ui'
import type { ComponentProps, ReactNode } from 'react'
import { recipe, type VariantProps } from 'windlass'

export const dialog = recipe({
  base: [
    'relative flex w-full flex-col gap-5 border-line bg-surface p-6 text-sm text-ink shadow-floating outline-none',
    'motion-safe:data-[state=closed]:animate-fade-out motion-safe:data-[state=open]:animate-pop-in',
  ],
  slots: {
    // The overlay scrolls, so a dialog may be taller than the screen.
    overlay: [
      'fixed inset-0 z-50 grid grid-cols-1 overflow-y-auto bg-scrim',
      'motion-safe:data-[state=closed]:animate-fade-out motion-safe:data-[state=open]:animate-fade-in',
    ],
    header: 'grid gap-1.5 pe-8',
    title: 'font-display text-lg/6 font-semibold',
    description: 'text-pretty text-ink-muted',
    footer: 'mt-auto flex flex-wrap justify-end gap-2 pt-1 max-sm:*:grow',
    close: [
      'absolute inset-e-4 top-5 grid size-8 place-items-center rounded-control text-ink-muted',
      'outline-accent hover:bg-muted hover:text-ink focus-visible:outline-2',
    ],
  },
  variants: {
    size: { sm: 'max-w-sm', md: 'max-w-lg', lg: 'max-w-2xl' },
    placement: {
      center: { base: 'rounded-panel border', overlay: 'place-items-center p-4' },
      bottom: { base: 'max-w-none rounded-t-panel border-t', overlay: 'items-end pt-12' },
      side: { base: 'border-s', overlay: 'justify-items-end ps-8' },
    },
  },
  defaultVariants: { size: 'md', placement: { base: 'bottom', sm: 'center' } },
  responsive: ['placement'],
})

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
