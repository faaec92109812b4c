import type { ComponentProps, ReactNode } from 'react'
import { recipe, type VariantProps } from 'windlass'

export const button = recipe({
  base: 'inline-flex cursor-pointer items-center justify-center gap-2 rounded-lg font-medium outline-offset-2 outline-sky-500 transition-colors focus-visible:outline-2',
  variants: {
    tone: {
      solid: 'bg-brand text-white shadow-sm hover:bg-brand-deep',
      outline:
        'border border-slate-300 bg-white hover:bg-slate-100 dark:border-slate-700 dark:bg-slate-900 dark:hover:bg-slate-800',
      ghost: 'text-slate-600 hover:bg-slate-200/60 dark:text-slate-300 dark:hover:bg-slate-800',
    },
    size: { sm: 'h-9 px-3 text-sm', md: 'h-10 px-4 text-sm', lg: 'h-12 px-6 text-base' },
  },
  defaultVariants: { tone: 'solid', size: 'md' },
  responsive: { size: ['md'] },
})

type ButtonProps = ComponentProps<'button'> & VariantProps<typeof button>

export function Button({ tone, size, className, ...props }: ButtonProps): ReactNode {
  return <button type="button" className={button({ tone, size, className })} {...props} />
}
