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
import { recipe, type VariantProps } from 'windlass'

export const navbar = recipe({
  base: 'px-4 text-ink',
  slots: {
    bar: 'mx-auto flex max-w-6xl flex-wrap items-center gap-x-6 md:flex-nowrap',
    brand: 'flex h-16 items-center gap-2.5 font-display text-lg font-semibold',
    toggle: [
      'group/toggle ms-auto -me-2 grid size-10 place-items-center rounded-control md:hidden',
      'outline-accent hover:bg-muted focus-visible:outline-2',
    ],
    // One set of links serves both layouts, so the order of focus is the order on the screen.
    menu: [
      'flex w-full flex-col gap-4 pb-4 max-md:data-[state=closed]:hidden',
      'md:w-auto md:flex-1 md:flex-row md:items-center md:pb-0',
    ],
    links: 'flex flex-col gap-1 md:flex-row',
    actions: 'flex items-center gap-2 md:ms-auto',
    link: [
      'rounded-control px-3 py-2 text-sm font-medium text-ink-muted outline-accent focus-visible:outline-2',
      'hover:text-ink aria-[current=page]:bg-muted aria-[current=page]:text-ink',
    ],
  },
  variants: {
    look: { bordered: 'border-b border-line bg-surface', plain: 'bg-canvas' },
    sticky: { true: 'sticky top-0 z-40' },
  },
  defaultVariants: { look: 'bordered' },
})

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
