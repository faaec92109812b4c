import { recipe } from 'windlass'
import { styled } from 'windlass/react'

export const grid = recipe({
  base: 'grid',
  variants: {
    columns: {
      1: 'grid-cols-1',
      2: 'grid-cols-2',
      3: 'grid-cols-3',
      4: 'grid-cols-4',
      6: 'grid-cols-6',
      // As many columns as fit.
      auto: 'grid-cols-[repeat(auto-fill,minmax(min(14rem,100%),1fr))]',
    },
    gap: { 0: 'gap-0', 2: 'gap-2', 3: 'gap-3', 4: 'gap-4', 6: 'gap-6', 8: 'gap-8', 12: 'gap-12' },
    align: { stretch: 'items-stretch', start: 'items-start', center: 'items-center' },
  },
  defaultVariants: { columns: 1, gap: 4 },
  responsive: ['columns', 'gap'],
})

export const gridItem = recipe({
  variants: {
    span: { 1: 'col-span-1', 2: 'col-span-2', 3: 'col-span-3', 4: 'col-span-4', full: 'col-span-full' },
  },
  responsive: ['span'],
})

export const Grid = styled('div', grid)
export const GridItem = styled('div', gridItem)
