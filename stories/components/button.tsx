'use client'

import { Slot } from 'radix-ui'
import type { ComponentProps, MouseEvent, ReactNode } from 'react'
import { recipe, type VariantProps } from 'windlass'

export const button = recipe({
  base: [
    'inline-flex shrink-0 items-center justify-center rounded-control font-medium whitespace-nowrap select-none',
    'outline-offset-2 outline-accent transition-shadow focus-visible:outline-2 forced-colors:border',
    'not-disabled:hover:inset-shadow-tint disabled:cursor-not-allowed disabled:opacity-50',
    '[:where(&_svg)]:size-4 [:where(&_svg)]:shrink-0',
  ],
  variants: {
    tone: {
      primary: 'bg-accent text-on-accent shadow-xs',
      secondary: 'bg-surface text-ink shadow-xs inset-ring inset-ring-ink/20',
      soft: 'bg-accent-soft text-accent-ink',
      ghost: 'text-ink',
      danger: 'bg-danger text-on-danger shadow-xs',
    },
    size: {
      sm: 'h-8 gap-1.5 px-3 text-sm',
      md: 'h-10 gap-2 px-4 text-sm',
      lg: 'h-12 gap-2 px-6 text-base',
    },
    square: { true: 'aspect-square px-0' },
    // The spinner takes the place of any icon.
    loading: { true: 'cursor-progress [&>svg~svg]:hidden' },
  },
  defaultVariants: { tone: 'primary', size: 'md' },
  responsive: ['size'],
})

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
