'use client'

import { Select as Primitive } from 'radix-ui'
import type { ComponentProps, ReactNode } from 'react'
import type { VariantProps } from 'windlass'
import { select } from './select.recipe.js'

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
