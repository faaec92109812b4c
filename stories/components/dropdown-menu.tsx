'use client'

import { DropdownMenu as Primitive } from 'radix-ui'
import type { ComponentProps, ReactNode } from 'react'
import { createSlots, styled } from 'windlass/react'
import { menu, menuItem } from './dropdown-menu.recipe.js'

const { root, part } = createSlots(menu)
const Content = root(Primitive.Content, 'base', { sideOffset: 6, collisionPadding: 8, align: 'start' })

export const DropdownMenu = Primitive.Root
export const DropdownMenuTrigger = Primitive.Trigger
export const DropdownMenuItem = styled(Primitive.Item, menuItem)
export const DropdownMenuLabel = part(Primitive.Label, 'label')
export const DropdownMenuSeparator = part(Primitive.Separator, 'separator')
export const DropdownMenuShortcut = part('kbd', 'shortcut')

export function DropdownMenuContent(props: ComponentProps<typeof Content>): ReactNode {
  return (
    <Primitive.Portal>
      <Content {...props} />
    </Primitive.Portal>
  )
}

export function DropdownMenuCheckboxItem({
  className,
  children,
  ...props
}: ComponentProps<typeof Primitive.CheckboxItem>): ReactNode {
  return (
    <Primitive.CheckboxItem {...props} className={menuItem({ className })}>
      {children}
      <Primitive.ItemIndicator className="ms-auto">
        <svg viewBox="0 0 16 16" aria-hidden className="fill-none stroke-current stroke-[1.5]">
          <path d="m3.5 8.5 3 3 6-7" strokeLinecap="round" strokeLinejoin="round" />
        </svg>
      </Primitive.ItemIndicator>
    </Primitive.CheckboxItem>
  )
}
