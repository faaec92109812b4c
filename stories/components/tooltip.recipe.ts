import { recipe } from 'windlass'

export const tooltip = recipe({
  base: [
    'z-50 max-w-64 rounded-tight px-2.5 py-1.5 text-xs font-medium text-pretty select-none forced-colors:border',
    'origin-(--radix-tooltip-content-transform-origin) motion-safe:animate-pop-in',
  ],
  variants: {
    look: { inverse: 'bg-ink text-canvas', surface: 'border border-line bg-surface text-ink shadow-raised' },
  },
  defaultVariants: { look: 'inverse' },
})
