import { recipe } from 'windlass'

export const card = recipe({
  // The layout follows the card's own width, so one card suits a sidebar and a wide column.
  base: '@container flex w-full flex-col rounded-panel text-ink',
  slots: {
    split: 'grid flex-1 grid-rows-[auto_1fr] @md:grid-cols-[2fr_3fr] @md:grid-rows-1',
    media: 'relative min-h-36 overflow-hidden rounded-control bg-muted *:absolute *:size-full *:object-cover',
    content: 'flex min-w-0 flex-col',
    header: 'grid gap-1',
    title: 'font-display font-semibold',
    description: 'text-sm text-ink-muted',
    body: 'flex-1 text-sm',
    footer: 'mt-auto flex flex-wrap items-center gap-2 @max-3xs:*:grow',
  },
  variants: {
    look: {
      outlined: 'border border-line bg-surface',
      raised: 'border border-line bg-surface shadow-raised',
      filled: { base: 'bg-muted', media: 'bg-surface' },
    },
    size: {
      sm: { base: 'p-4', title: 'text-base' },
      md: { base: 'p-6', title: 'text-lg' },
    },
  },
  compoundSlots: [
    { slots: ['base', 'split', 'content'], size: 'sm', class: 'gap-4' },
    { slots: ['base', 'split', 'content'], size: 'md', class: 'gap-6' },
  ],
  defaultVariants: { look: 'outlined', size: 'md' },
  responsive: ['size'],
})
