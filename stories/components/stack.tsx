import { recipe } from 'windlass'
import { styled } from 'windlass/react'

export const stack = recipe({
  base: 'flex',
  variants: {
    direction: { column: 'flex-col', row: 'flex-row' },
    gap: { 0: 'gap-0', 1: 'gap-1', 2: 'gap-2', 3: 'gap-3', 4: 'gap-4', 6: 'gap-6', 8: 'gap-8', 12: 'gap-12' },
    align: {
      stretch: 'items-stretch',
      start: 'items-start',
      center: 'items-center',
      end: 'items-end',
      baseline: 'items-baseline',
    },
    justify: {
      start: 'justify-start',
      center: 'justify-center',
      end: 'justify-end',
      between: 'justify-between',
    },
    wrap: { true: 'flex-wrap' },
  },
  defaultVariants: { direction: 'column', gap: 4 },
  responsive: ['direction', 'gap', 'align', 'justify'],
})

export const Stack = styled('div', stack)
