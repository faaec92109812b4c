import { recipe } from 'windlass'

export const menu = recipe({
  base: [
    'z-50 max-h-(--radix-dropdown-menu-content-available-height) overflow-y-auto outline-none',
    'rounded-control border border-line bg-surface p-1 text-ink shadow-floating',
    'origin-(--radix-dropdown-menu-content-transform-origin)',
    'motion-safe:data-[state=closed]:animate-fade-out motion-safe:data-[state=open]:animate-pop-in',
  ],
  slots: {
    label: 'px-2 pt-2 pb-1 text-xs font-medium text-ink-muted',
    separator: '-mx-1 my-1 border-t border-line',
    shortcut: 'ms-auto ps-6 font-sans text-xs text-ink-muted in-data-highlighted:text-current',
  },
  variants: { width: { auto: 'min-w-48', trigger: 'w-(--radix-dropdown-menu-trigger-width)' } },
  defaultVariants: { width: 'auto' },
})

export const menuItem = recipe({
  base: [
    'flex items-center gap-2 rounded-tight px-2 py-1.5 text-control select-none',
    'focus:outline-hidden data-disabled:opacity-50 [:where(&_svg)]:size-4 [:where(&_svg)]:shrink-0',
  ],
  variants: {
    tone: {
      neutral: 'data-highlighted:bg-accent data-highlighted:text-on-accent',
      danger: 'text-danger-ink data-highlighted:bg-danger data-highlighted:text-on-danger',
    },
  },
  defaultVariants: { tone: 'neutral' },
})
