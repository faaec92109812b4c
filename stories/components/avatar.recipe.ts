import { recipe } from 'windlass'

export const avatar = recipe({
  base: 'inline-flex shrink-0 items-center justify-center overflow-hidden bg-accent-soft align-middle font-semibold text-accent-ink select-none',
  slots: { image: 'size-full object-cover' },
  variants: {
    size: { sm: 'size-8 text-xs', md: 'size-10 text-sm', lg: 'size-14 text-lg', xl: 'size-20 text-2xl' },
    shape: { circle: 'rounded-full', square: 'rounded-control' },
  },
  defaultVariants: { size: 'md', shape: 'circle' },
  responsive: ['size'],
})
