'use client'

import { Avatar as Primitive } from 'radix-ui'
import type { ComponentProps, ReactNode } from 'react'
import type { VariantProps } from 'windlass'
import { avatar } from './avatar.recipe.js'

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
