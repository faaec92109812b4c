'use client'

import { Collapsible, Slot } from 'radix-ui'
import {
  type ComponentProps,
  type KeyboardEvent,
  type MouseEvent,
  type ReactNode,
  useRef,
  useState,
} from 'react'
import type { VariantProps } from 'windlass'
import { navbar } from './navbar.recipe.js'

export interface NavbarProps extends ComponentProps<'header'>, VariantProps<typeof navbar> {
  brand: ReactNode
  /** Buttons at the far end, or at the foot of the menu on a phone. */
  actions?: ReactNode
  /** What a screen reader calls the links, and the button that shows them on a phone. */
  label?: string
}

export function Navbar(props: NavbarProps): ReactNode {
  const [variants, { brand, actions, label = 'Main menu', className, children, ...rest }] =
    navbar.splitProps(props)
  const slots = navbar(variants)
  const [isOpen, setOpen] = useState(false)
  const toggle = useRef<HTMLButtonElement>(null)

  function closeOnEscape(event: KeyboardEvent): void {
    // A menu or a dialog among the actions has the first claim on the key.
    if (event.key !== 'Escape' || event.defaultPrevented || !isOpen) return
    setOpen(false)
    toggle.current?.focus()
  }

  function closeOnLink(event: MouseEvent): void {
    if (event.target instanceof Element && event.target.closest('a')) setOpen(false)
  }

  return (
    <header {...rest} className={slots.base({ className })}>
      <Collapsible.Root
        open={isOpen}
        onOpenChange={setOpen}
        onKeyDown={closeOnEscape}
        className={slots.bar()}
      >
        <div className={slots.brand()}>{brand}</div>
        <Collapsible.Trigger ref={toggle} aria-label={label} className={slots.toggle()}>
          <svg
            viewBox="0 0 20 20"
            strokeLinecap="round"
            aria-hidden
            className="size-5 stroke-current stroke-[1.5]"
          >
            <path d="M3 5h14M3 10h14M3 15h14" className="group-aria-expanded/toggle:hidden" />
            <path d="m5 5 10 10m0-10L5 15" className="hidden group-aria-expanded/toggle:inline" />
          </svg>
        </Collapsible.Trigger>
        <Collapsible.Content forceMount onClick={closeOnLink} className={slots.menu()}>
          <nav aria-label={label} className={slots.links()}>
            {children}
          </nav>
          {actions && <div className={slots.actions()}>{actions}</div>}
        </Collapsible.Content>
      </Collapsible.Root>
    </header>
  )
}

export interface NavbarLinkProps extends ComponentProps<'a'> {
  /** Whether it leads to the page on show. */
  current?: boolean
  /** Styles the child, such as a router's link, instead of drawing an anchor. */
  asChild?: boolean
}

export function NavbarLink({ current, asChild, className, ...props }: NavbarLinkProps): ReactNode {
  const Link = asChild ? Slot.Root : 'a'
  return (
    <Link aria-current={current ? 'page' : undefined} {...props} className={navbar().link({ className })} />
  )
}
