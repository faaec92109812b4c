import { recipe } from 'windlass'

export const toggle = recipe({
  base: [
    'inline-flex shrink-0 rounded-full border-2 border-transparent align-middle transition-colors',
    // On is the plain state, so that `className="bg-pink-600"` recolours the track.
    'bg-accent data-[state=unchecked]:bg-edge',
    'outline-offset-2 outline-accent focus-visible:outline-2 disabled:cursor-not-allowed disabled:opacity-50',
    'aria-invalid:outline-2 aria-invalid:outline-danger aria-invalid:not-focus-visible:outline-1',
  ],
  slots: {
    thumb: [
      'block rounded-full bg-surface shadow-sm motion-safe:transition-transform forced-colors:border',
      'data-[state=checked]:translate-x-4 rtl:data-[state=checked]:-translate-x-4',
    ],
  },
  variants: {
    size: { sm: { base: 'h-5 w-9', thumb: 'size-4' }, md: { base: 'h-6 w-10', thumb: 'size-5' } },
  },
  defaultVariants: { size: 'md' },
})
