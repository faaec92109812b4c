import { recipe } from 'windlass'

export const select = recipe({
  base: [
    'flex w-full min-w-0 items-center justify-between gap-2 rounded-control border border-edge bg-surface text-ink',
    '-outline-offset-1 outline-accent focus-visible:outline-2 data-placeholder:text-ink-muted *:[span]:truncate',
    'disabled:cursor-not-allowed disabled:bg-muted disabled:opacity-60',
    'aria-invalid:border-danger aria-invalid:outline-danger',
  ],
  slots: {
    content: [
      'z-50 max-h-[min(20rem,var(--radix-select-content-available-height))] min-w-(--radix-select-trigger-width)',
      'overflow-hidden rounded-control border border-line bg-surface text-ink shadow-floating',
      'origin-(--radix-select-content-transform-origin) motion-safe:animate-pop-in',
    ],
    scroller: 'flex justify-center py-1 text-ink-muted',
    label: 'px-2 pt-2 pb-1 text-xs font-medium text-ink-muted',
    item: [
      'flex items-center justify-between gap-4 rounded-tight px-2 py-1.5 text-control select-none',
      'focus:outline-hidden data-disabled:opacity-50 data-highlighted:bg-accent data-highlighted:text-on-accent',
    ],
  },
  variants: {
    size: { sm: 'h-8 px-2.5 text-control', md: 'h-10 px-3 text-control', lg: 'h-12 px-4 text-base' },
  },
  defaultVariants: { size: 'md' },
  responsive: ['size'],
})
