import { recipe } from 'windlass'
import { styled } from 'windlass/react'

export const input = recipe({
  base: [
    'block w-full min-w-0 rounded-control border border-edge bg-surface text-ink placeholder:text-ink-muted',
    '-outline-offset-1 outline-accent focus-visible:outline-2',
    'disabled:cursor-not-allowed disabled:bg-muted disabled:opacity-60',
    'aria-invalid:border-danger aria-invalid:outline-danger',
    'file:me-3 file:h-full file:font-medium file:text-accent-ink',
  ],
  variants: {
    size: { sm: 'h-8 px-2.5 text-control', md: 'h-10 px-3 text-control', lg: 'h-12 px-4 text-base' },
  },
  defaultVariants: { size: 'md' },
  responsive: ['size'],
})

export const Input = styled('input', input)
