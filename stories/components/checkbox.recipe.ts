import { recipe } from 'windlass'

export const checkbox = recipe({
  base: [
    'relative inline-flex shrink-0 items-center justify-center rounded-tight align-middle',
    // Checked is the plain state, so that `className="bg-pink-600"` recolours the tick's box.
    'border border-transparent bg-accent text-on-accent',
    'data-[state=unchecked]:border-edge data-[state=unchecked]:bg-surface',
    'outline-offset-2 outline-accent focus-visible:outline-2 disabled:cursor-not-allowed disabled:opacity-50',
    'aria-invalid:outline-danger aria-invalid:data-[state=unchecked]:border-danger',
    // A larger target than the box itself.
    'after:absolute after:-inset-1.5',
  ],
  slots: { mark: 'group/mark size-full fill-none stroke-current stroke-2' },
  variants: { size: { sm: 'size-4', md: 'size-5' } },
  defaultVariants: { size: 'md' },
})
