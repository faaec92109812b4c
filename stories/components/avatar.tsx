'use client'

import { Avatar as Primitive } from 'radix-ui'
import type { ComponentProps, ReactNode } from 'react'
import { recipe, type VariantProps } from 'windlass'

export const avatar = recipe({
  base: 'inline-flex shrink-0 items-center justify-center overflow-hidden bg-accent-soft align-middle font-semibold text-accent-ink select-none',
  slots: { image: 'size-full object-cover' },
  variants: {
    size: { sm: 'size-8 text-xs', md: 'size-10 text-sm', lg: 'size-14 text-lg', xl: 'size-20 text-2xl' },
    shape: { circle: 'rounded-full', square: 'rounded-control' },
  },
  defaultVariants: { size: 'md', shape: 'circle' },
  responsive: ['size'],
})

export interface AvatarProps extends Omit<ComponentProps<'span'>, 'children'>, VariantProps<typeof avatar> {
  /** Read by screen readers. Its initials show until the picture has loaded, or if it fails. */
  name: string
  src?: string
}

function initialsOf(name: string): string {
  const letters = name.match(/(?<!\S)[\p{L}\p{N}]\p{M}*/gu) ?? []
  return (letters.length > 2 ? [letters[0], letters.at(-1)] : letters).join('').toUpperCase()
}

export function Avatar({ name, src, size, shape, className, ...props }: AvatarProps): ReactNode {
  const slots = avatar({ size, shape })
  return (
    <Primitive.Root role="img" aria-label={name} {...props} className={slots.base({ className })}>
      <Primitive.Image src={src} alt="" className={slots.image()} />
      <Primitive.Fallback>{initialsOf(name)}</Primitive.Fallback>
    </Primitive.Root>
  )
}
