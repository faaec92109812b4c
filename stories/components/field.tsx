import { Label } from 'radix-ui'
import { cloneElement, type ComponentProps, type ReactElement, type ReactNode, useId } from 'react'
import { recipe, type VariantProps } from 'windlass'

export const field = recipe({
  base: 'group/field grid content-start text-sm',
  slots: {
    label: 'w-fit font-medium text-ink group-has-disabled/field:text-ink-muted',
    control: 'flex min-w-0',
    description: 'text-pretty text-ink-muted',
    error: 'font-medium text-danger-ink',
  },
  variants: {
    layout: {
      stacked: 'gap-1.5',
      leading: { base: 'grid-cols-[auto_1fr] gap-x-3', control: 'col-start-1' },
      trailing: { base: 'grid-cols-[1fr_auto] gap-x-6', control: 'col-start-2' },
    },
  },
  compoundVariants: [
    {
      layout: ['leading', 'trailing'],
      class: { base: 'gap-y-0.5', control: 'row-start-1 h-lh items-center' },
    },
  ],
  compoundSlots: [
    { slots: ['label', 'description', 'error'], layout: 'leading', class: 'col-start-2' },
    { slots: ['label', 'description', 'error'], layout: 'trailing', class: 'col-start-1' },
  ],
  defaultVariants: { layout: 'stacked' },
})

type ControlProps = Pick<ComponentProps<'input'>, 'id' | 'aria-describedby' | 'aria-invalid' | 'required'>

export interface FieldProps extends ComponentProps<'div'>, VariantProps<typeof field> {
  label: ReactNode
  description?: ReactNode
  /** Marks the control as invalid, and is announced when it appears. */
  error?: ReactNode
  /** One control. It gets the `id` and the ARIA attributes that tie it to the texts. */
  children: ReactElement<ControlProps>
}

export function Field({
  label,
  description,
  error,
  layout,
  className,
  children,
  ...props
}: FieldProps): ReactNode {
  const slots = field({ layout })
  const ownId = useId()
  const id = children.props.id ?? ownId
  const describedBy = [
    error && `${id}-error`,
    description && `${id}-description`,
    children.props['aria-describedby'],
  ]

  return (
    <div {...props} className={slots.base({ className })}>
      <Label.Root htmlFor={id} className={slots.label()}>
        {label}
        {children.props.required && (
          <span aria-hidden className="ms-0.5 text-danger-ink">
            *
          </span>
        )}
      </Label.Root>
      <div className={slots.control()}>
        {cloneElement(children, {
          id,
          'aria-describedby': describedBy.filter(Boolean).join(' ') || undefined,
          'aria-invalid': error ? true : children.props['aria-invalid'],
        })}
      </div>
      {error && (
        <p id={`${id}-error`} role="alert" className={slots.error()}>
          {error}
        </p>
      )}
      {description && (
        <p id={`${id}-description`} className={slots.description()}>
          {description}
        </p>
      )}
    </div>
  )
}
