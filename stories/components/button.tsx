'use client'

import { Slot } from 'radix-ui'
import type { ComponentProps, MouseEvent, ReactNode } from 'react'
import type { VariantProps } from 'windlass'
import { button } from './button.recipe.js'

export interface ButtonProps extends ComponentProps<'button'>, VariantProps<typeof button> {
  /** Styles the child, such as a link, instead of drawing a button. */
  asChild?: boolean
}

function Spinner(): ReactNode {
  return (
    <svg
      viewBox="0 0 16 16"
      aria-hidden
      className="fill-none stroke-current stroke-2 motion-safe:animate-spin"
    >
      <circle cx="8" cy="8" r="6" opacity="0.3" />
      <path d="M8 2a6 6 0 0 1 6 6" strokeLinecap="round" />
    </svg>
  )
}

export function Button({ asChild, className, children, ...props }: ButtonProps): ReactNode {
  const [variants, rest] = button.splitProps(props)
  const Element = asChild ? Slot.Root : 'button'
  // `disabled` would drop the focus, so a loading button stays enabled and ignores clicks.
  const whileLoading = variants.loading && {
    'aria-busy': true,
    'aria-disabled': true,
    onClick: (event: MouseEvent) => event.preventDefault(),
  }
  return (
    <Element
      type={asChild ? undefined : 'button'}
      {...rest}
      {...whileLoading}
      className={button({ ...variants, className })}
    >
      {variants.loading && <Spinner />}
      <Slot.Slottable>{children}</Slot.Slottable>
    </Element>
  )
}

export interface IconButtonProps extends Omit<ButtonProps, 'square'> {
  /** What a screen reader says, since an icon says nothing. */
  label: string
}

export function IconButton({ label, tone = 'ghost', ...props }: IconButtonProps): ReactNode {
  return <Button aria-label={label} tone={tone} {...props} square />
}
