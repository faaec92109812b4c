import { recipe } from 'windlass'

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
