import { recipe } from 'windlass'
import { styled } from 'windlass/react'

// `text-eyebrow` is a size in this theme, so a caller's colour replaces `text-slate-500` alone.
export const Eyebrow = styled(
  'p',
  recipe({ base: 'text-eyebrow font-semibold tracking-widest text-slate-500 uppercase' }),
)

export const Heading = styled(
  'h1',
  recipe({
    base: 'font-bold text-slate-900',
    variants: { size: { md: 'text-3xl', lg: 'text-5xl tracking-tight' } },
    responsive: ['size'],
  }),
)
