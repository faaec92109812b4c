import { recipe } from 'windlass'

export const dialog = recipe({
  base: [
    'relative flex w-full flex-col gap-5 border-line bg-surface p-6 text-sm text-ink shadow-floating outline-none',
    'motion-safe:data-[state=closed]:animate-fade-out motion-safe:data-[state=open]:animate-pop-in',
  ],
  slots: {
    // The overlay scrolls, so a dialog may be taller than the screen.
    overlay: [
      'fixed inset-0 z-50 grid grid-cols-1 overflow-y-auto bg-scrim',
      'motion-safe:data-[state=closed]:animate-fade-out motion-safe:data-[state=open]:animate-fade-in',
    ],
    header: 'grid gap-1.5 pe-8',
    title: 'font-display text-lg/6 font-semibold',
    description: 'text-pretty text-ink-muted',
    footer: 'mt-auto flex flex-wrap justify-end gap-2 pt-1 max-sm:*:grow',
    close: [
      'absolute inset-e-4 top-5 grid size-8 place-items-center rounded-control text-ink-muted',
      'outline-accent hover:bg-muted hover:text-ink focus-visible:outline-2',
    ],
  },
  variants: {
    size: { sm: 'max-w-sm', md: 'max-w-lg', lg: 'max-w-2xl' },
    placement: {
      center: { base: 'rounded-panel border', overlay: 'place-items-center p-4' },
      bottom: { base: 'max-w-none rounded-t-panel border-t', overlay: 'items-end pt-12' },
      side: { base: 'border-s', overlay: 'justify-items-end ps-8' },
    },
  },
  defaultVariants: { size: 'md', placement: { base: 'bottom', sm: 'center' } },
  responsive: ['placement'],
})
