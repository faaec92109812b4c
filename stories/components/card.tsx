'use client'

import type { ComponentProps, ReactNode } from 'react'
import { recipe } from 'windlass'
import { createSlots } from 'windlass/react'

export const card = recipe({
  // The layout follows the card's own width, so one card suits a sidebar and a wide column.
  base: '@container flex w-full flex-col rounded-panel text-ink',
  slots: {
    split: 'grid flex-1 grid-rows-[auto_1fr] @md:grid-cols-[2fr_3fr] @md:grid-rows-1',
    media: 'relative min-h-36 overflow-hidden rounded-control bg-muted *:absolute *:size-full *:object-cover',
    content: 'flex min-w-0 flex-col',
    header: 'grid gap-1',
    title: 'font-display font-semibold',
    description: 'text-sm text-ink-muted',
    body: 'flex-1 text-sm',
    footer: 'mt-auto flex flex-wrap items-center gap-2 @max-3xs:*:grow',
  },
  variants: {
    look: {
      outlined: 'border border-line bg-surface',
      raised: 'border border-line bg-surface shadow-raised',
      filled: { base: 'bg-muted', media: 'bg-surface' },
    },
    size: {
      sm: { base: 'p-4', title: 'text-base' },
      md: { base: 'p-6', title: 'text-lg' },
    },
  },
  compoundSlots: [
    { slots: ['base', 'split', 'content'], size: 'sm', class: 'gap-4' },
    { slots: ['base', 'split', 'content'], size: 'md', class: 'gap-6' },
  ],
  defaultVariants: { look: 'outlined', size: 'md' },
  responsive: ['size'],
})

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
