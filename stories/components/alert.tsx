import type { ComponentProps, ReactNode } from 'react'
import { recipe, type VariantProps } from 'windlass'

export const alert = recipe({
  base: 'flex gap-3 rounded-panel p-4 text-sm inset-ring inset-ring-current/15',
  slots: {
    icon: 'size-5 shrink-0 fill-none stroke-current stroke-[1.5]',
    content: 'grid min-w-0 flex-1 gap-1',
    title: 'font-semibold',
  },
  variants: {
    tone: {
      info: 'bg-info-soft text-info-ink',
      success: 'bg-success-soft text-success-ink',
      warning: 'bg-warning-soft text-warning-ink',
      danger: 'bg-danger-soft text-danger-ink',
    },
  },
  required: ['tone'],
})

/** Each tone has a shape of its own, so that colour is not the only sign. */
const ICONS = {
  info: 'M10 2.5a7.5 7.5 0 1 0 0 15 7.5 7.5 0 0 0 0-15ZM10 9.5v4M10 6.5v.01',
  success: 'M10 2.5a7.5 7.5 0 1 0 0 15 7.5 7.5 0 0 0 0-15ZM6.8 10.3l2.2 2.2 4.2-4.8',
  warning: 'M10 3 2.3 16.5h15.4ZM10 8.3v3.2M10 14v.01',
  danger: 'M7 2.5h6L17.5 7v6L13 17.5H7L2.5 13V7ZM10 6.5v4M10 13.5v.01',
}

export interface AlertProps extends Omit<ComponentProps<'div'>, 'title'>, VariantProps<typeof alert> {
  title?: ReactNode
}

export function Alert({ tone, title, className, children, ...props }: AlertProps): ReactNode {
  const slots = alert({ tone })
  const isUrgent = tone === 'warning' || tone === 'danger'
  return (
    <div role={isUrgent ? 'alert' : 'status'} {...props} className={slots.base({ className })}>
      <svg viewBox="0 0 20 20" aria-hidden className={slots.icon()}>
        <path d={ICONS[tone]} strokeLinecap="round" strokeLinejoin="round" />
      </svg>
      <div className={slots.content()}>
        {title && <p className={slots.title()}>{title}</p>}
        {children && <div>{children}</div>}
      </div>
    </div>
  )
}
