import { recipe } from 'windlass'
import { styled } from 'windlass/react'

export const badge = recipe({
  base: 'inline-flex w-fit shrink-0 items-center gap-1.5 rounded-control font-medium whitespace-nowrap inset-ring inset-ring-current/15',
  variants: {
    tone: {
      neutral: 'bg-muted text-ink-muted',
      accent: 'bg-accent-soft text-accent-ink',
      success: 'bg-success-soft text-success-ink',
      warning: 'bg-warning-soft text-warning-ink',
      danger: 'bg-danger-soft text-danger-ink',
    },
    size: { sm: 'px-2 py-0.5 text-xs', md: 'px-2.5 py-1 text-sm' },
    dot: { true: 'before:size-1.5 before:rounded-full before:bg-current' },
  },
  defaultVariants: { tone: 'neutral', size: 'sm' },
})

export const Badge = styled('span', badge)
