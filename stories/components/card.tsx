'use client'

import type { ComponentProps, ReactNode } from 'react'
import { createSlots } from 'windlass/react'
import { card } from './card.recipe.js'

const { root, part } = createSlots(card)
const Root = root('div')
const Split = part('div', 'split')
const Media = part('div', 'media')
const Content = part('div', 'content')

export type CardProps = ComponentProps<typeof Root> & {
  /** A picture: above the content in a narrow card, and beside it in a wide one. */
  media?: ReactNode
}

export function Card({ media, children, ...props }: CardProps): ReactNode {
  if (!media) return <Root {...props}>{children}</Root>
  return (
    <Root {...props}>
      <Split>
        <Media>{media}</Media>
        <Content>{children}</Content>
      </Split>
    </Root>
  )
}

export const CardHeader = part('div', 'header')
export const CardTitle = part('h3', 'title')
export const CardDescription = part('p', 'description')
export const CardBody = part('div', 'body')
export const CardFooter = part('div', 'footer')
