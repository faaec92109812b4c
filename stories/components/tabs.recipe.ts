import { recipe } from 'windlass'

export const tabs = recipe({
  base: 'flex min-w-0 flex-col gap-4',
  slots: {
    list: 'flex max-w-full shrink-0 overflow-x-auto',
    trigger: [
      'inline-flex shrink-0 items-center justify-center gap-2 text-sm font-medium whitespace-nowrap',
      // The list scrolls, and would clip a ring that lay outside the tab.
      '-outline-offset-2 outline-accent focus-visible:outline-2',
      'text-ink disabled:cursor-not-allowed disabled:opacity-50',
      'data-[state=inactive]:text-ink-muted enabled:data-[state=inactive]:hover:text-ink',
    ],
    content: 'rounded-tight outline-offset-4 outline-accent focus-visible:outline-2',
  },
  variants: {
    look: {
      line: {
        list: 'gap-1 shadow-[inset_0_-1px_var(--color-line)]',
        trigger: [
          'relative h-10 rounded-tight px-3',
          'after:absolute after:inset-x-0 after:bottom-0 after:border-accent data-[state=active]:after:border-b-2',
        ],
      },
      pill: {
        list: 'w-fit rounded-control bg-muted p-1 inset-ring inset-ring-line',
        trigger: [
          'h-8 rounded-[max(var(--radius-control)-3px,1px)] border border-line bg-surface px-3 shadow-xs',
          'data-[state=inactive]:border-transparent data-[state=inactive]:bg-transparent data-[state=inactive]:shadow-none',
        ],
      },
    },
    stretch: { true: { list: 'w-full', trigger: 'flex-1' } },
  },
  defaultVariants: { look: 'line' },
  responsive: ['stretch'],
})
