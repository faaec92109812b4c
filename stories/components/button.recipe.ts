import { recipe } from 'windlass'

export const button = recipe({
  base: [
    'inline-flex shrink-0 items-center justify-center rounded-control font-medium whitespace-nowrap select-none',
    'outline-offset-2 outline-accent transition-shadow focus-visible:outline-2 forced-colors:border',
    'not-disabled:hover:inset-shadow-tint disabled:cursor-not-allowed disabled:opacity-50',
    '[:where(&_svg)]:size-4 [:where(&_svg)]:shrink-0',
  ],
  variants: {
    tone: {
      primary: 'bg-accent text-on-accent shadow-xs',
      secondary: 'bg-surface text-ink shadow-xs inset-ring inset-ring-ink/20',
      soft: 'bg-accent-soft text-accent-ink',
      ghost: 'text-ink',
      danger: 'bg-danger text-on-danger shadow-xs',
    },
    size: {
      sm: 'h-8 gap-1.5 px-3 text-sm',
      md: 'h-10 gap-2 px-4 text-sm',
      lg: 'h-12 gap-2 px-6 text-base',
    },
    square: { true: 'aspect-square px-0' },
    // The spinner takes the place of any icon.
    loading: { true: 'cursor-progress [&>svg~svg]:hidden' },
  },
  defaultVariants: { tone: 'primary', size: 'md' },
  responsive: ['size'],
})
