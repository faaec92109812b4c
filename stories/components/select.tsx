'use client'

import { Select as Primitive } from 'radix-ui'
import type { ComponentProps, ReactNode } from 'react'
import { recipe, type VariantProps } from 'windlass'

export const select = recipe({
  base: [
    'flex w-full min-w-0 items-center justify-between gap-2 rounded-control border border-edge bg-surface text-ink',
    '-outline-offset-1 outline-accent focus-visible:outline-2 data-placeholder:text-ink-muted *:[span]:truncate',
    'disabled:cursor-not-allowed disabled:bg-muted disabled:opacity-60',
    'aria-invalid:border-danger aria-invalid:outline-danger',
  ],
  slots: {
    content: [
      'z-50 max-h-[min(20rem,var(--radix-select-content-available-height))] min-w-(--radix-select-trigger-width)',
      'overflow-hidden rounded-control border border-line bg-surface text-ink shadow-floating',
      'origin-(--radix-select-content-transform-origin) motion-safe:animate-pop-in',
    ],
    scroller: 'flex justify-center py-1 text-ink-muted',
    label: 'px-2 pt-2 pb-1 text-xs font-medium text-ink-muted',
    item: [
      'flex items-center justify-between gap-4 rounded-tight px-2 py-1.5 text-control select-none',
      'focus:outline-hidden data-disabled:opacity-50 data-highlighted:bg-accent data-highlighted:text-on-accent',
    ],
  },
  variants: {
    size: { sm: 'h-8 px-2.5 text-control', md: 'h-10 px-3 text-control', lg: 'h-12 px-4 text-base' },
  },
  defaultVariants: { size: 'md' },
  responsive: ['size'],
})

type RootProps = ComponentProps<typeof Primitive.Root>

/** `className` and the other props of an element go to the button that opens the list. */
export interface SelectProps
  extends RootProps, Omit<ComponentProps<'button'>, keyof RootProps>, VariantProps<typeof select> {
  placeholder?: ReactNode
  contentClassName?: string
}

const PATHS = { up: 'm4 10 4-4 4 4', down: 'm4 6 4 4 4-4', tick: 'm3.5 8.5 3 3 6-7' }

function Icon({ name }: { name: keyof typeof PATHS }): ReactNode {
  return (
    <svg viewBox="0 0 16 16" aria-hidden className="size-4 shrink-0 fill-none stroke-current stroke-[1.5]">
      <path d={PATHS[name]} strokeLinecap="round" strokeLinejoin="round" />
    </svg>
  )
}

export function Select({
  size,
  placeholder,
  className,
  contentClassName,
  children,
  ...props
}: SelectProps): ReactNode {
  const { value, defaultValue, onValueChange, open, defaultOpen, onOpenChange, ...others } = props
  const { name, form, required, disabled, autoComplete, dir, ...trigger } = others
  const slots = select({ size })
  return (
    <Primitive.Root
      {...{ value, defaultValue, onValueChange, open, defaultOpen, onOpenChange }}
      {...{ name, form, required, disabled, autoComplete, dir }}
    >
      <Primitive.Trigger {...trigger} className={slots.base({ className })}>
        <Primitive.Value placeholder={placeholder} />
        <Icon name="down" />
      </Primitive.Trigger>
      <Primitive.Portal>
        <Primitive.Content
          position="popper"
          sideOffset={6}
          aria-label={trigger['aria-label'] ?? 'Options'}
          className={slots.content({ className: contentClassName })}
        >
          <Primitive.ScrollUpButton className={slots.scroller()}>
            <Icon name="up" />
          </Primitive.ScrollUpButton>
          <Primitive.Viewport className="p-1">{children}</Primitive.Viewport>
          <Primitive.ScrollDownButton className={slots.scroller()}>
            <Icon name="down" />
          </Primitive.ScrollDownButton>
        </Primitive.Content>
      </Primitive.Portal>
    </Primitive.Root>
  )
}

export function SelectGroup({
  label,
  children,
  ...props
}: ComponentProps<typeof Primitive.Group> & { label: ReactNode }): ReactNode {
  return (
    <Primitive.Group {...props}>
      <Primitive.Label className={select().label()}>{label}</Primitive.Label>
      {children}
    </Primitive.Group>
  )
}

export function SelectItem({
  className,
  children,
  ...props
}: ComponentProps<typeof Primitive.Item>): ReactNode {
  return (
    <Primitive.Item {...props} className={select().item({ className })}>
      <Primitive.ItemText>{children}</Primitive.ItemText>
      <Primitive.ItemIndicator>
        <Icon name="tick" />
      </Primitive.ItemIndicator>
    </Primitive.Item>
  )
}
