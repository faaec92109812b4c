import { recipe } from 'windlass'
import { styled } from 'windlass/react'

export const textarea = recipe({
  base: [
    'block min-h-20 w-full rounded-control border border-edge bg-surface px-3 py-2 text-control text-ink',
    '-outline-offset-1 outline-accent placeholder:text-ink-muted focus-visible:outline-2',
    'disabled:cursor-not-allowed disabled:bg-muted disabled:opacity-60',
    'aria-invalid:border-danger aria-invalid:outline-danger',
  ],
  variants: {
    resize: { manual: 'resize-y', auto: 'field-sizing-content max-h-80 resize-none', none: 'resize-none' },
  },
  defaultVariants: { resize: 'manual' },
})

export const Textarea = styled('textarea', textarea)
