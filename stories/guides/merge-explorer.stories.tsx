import type { Meta, StoryObj } from '@storybook/react-vite'
import { useMemo, useState } from 'react'
import { expect } from 'storybook/test'
import { twMerge } from 'tailwind-merge'
import { cn } from 'windlass'
import { Badge } from '../components/badge.js'
import { Button } from '../components/button.js'
import { Field } from '../components/field.js'
import { Grid } from '../components/grid.js'
import { Stack } from '../components/stack.js'
import { Textarea } from '../components/textarea.js'
import { Code, CodeBlock, Page, Row, Rows, Section } from '../support/page.js'
import { bodyOf, loadUtilities, type Utility } from '../support/utilities.js'

export default {
  title: 'Guides/Merge Explorer',
  parameters: { layout: 'fullscreen' },
  loaders: [loadUtilities],
  render: (_, { loaded }) => <Explorer utilities={loaded.utilities} />,
} satisfies Meta

/** Most of these conflict on purpose. */
const EXAMPLES = {
  'Theme tokens': 'text-display text-ink rounded-control rounded-panel shadow-raised shadow-none', // windlass-ignore
  Shorthands: 'px-4 py-2 p-6 pt-0', // windlass-ignore
  Variants: 'bg-surface hover:bg-muted md:p-4 hover:bg-accent p-2', // windlass-ignore
  'A custom utility': 'bg-dots bg-canvas',
  'Unknown classes': 'site-header flex grid', // windlass-ignore
}

/** The first later class that removes this one. */
function winnerOver(name: string, later: readonly string[]): string | undefined {
  return later.find((other) => cn(name, other) === other)
}

function Verdicts({ classes, cssOf }: { classes: readonly string[]; cssOf: ReadonlyMap<string, string> }) {
  const kept = new Set(cn(classes).split(' '))
  return (
    <Rows>
      {classes.map((name, index) => {
        const later = classes.slice(index + 1)
        const winner = winnerOver(name, later)
        const isKept = kept.has(name) && !winner
        return (
          <Row key={index} name={name}>
            <Stack direction={{ base: 'column', md: 'row' }} align="start" justify="between" gap={2}>
              <pre className="text-xs/5 wrap-anywhere whitespace-pre-wrap text-ink-muted">
                {bodyOf(cssOf.get(name.slice(name.lastIndexOf(':') + 1)) ?? '')}
              </pre>
              <Badge tone={isKept ? 'success' : 'warning'}>
                {isKept ? 'kept' : `loses to ${winner ?? 'later classes'}`}
              </Badge>
            </Stack>
          </Row>
        )
      })}
    </Rows>
  )
}

function Explorer({ utilities }: { utilities: readonly Utility[] }) {
  const [text, setText] = useState(EXAMPLES['Theme tokens'])
  const cssOf = useMemo(() => new Map(utilities), [utilities])
  const classes = text.split(/\s+/).filter(Boolean)
  return (
    <Page
      title="Merge explorer"
      lead={
        <>
          Type classes and see what <Code>cn</Code> keeps. Its rules come from the catalog's stylesheet, so it
          knows that <Code>text-display</Code> is a size and <Code>text-ink</Code> a colour.
        </>
      }
    >
      <Stack gap={3}>
        <Field label="Classes">
          <Textarea
            resize="auto"
            spellCheck={false}
            className="font-mono"
            value={text}
            onChange={(event) => setText(event.target.value)}
          />
        </Field>
        <Stack role="group" aria-label="Examples" direction="row" gap={2} wrap>
          {Object.entries(EXAMPLES).map(([title, example]) => (
            <Button
              key={title}
              size="sm"
              tone={example === text ? 'soft' : 'secondary'}
              onClick={() => setText(example)}
            >
              {title}
            </Button>
          ))}
        </Stack>
      </Stack>
      <Grid columns={{ base: 1, md: 2 }} align="start" gap={6}>
        <Section title="Windlass">
          <CodeBlock role="status" className="border-accent whitespace-pre-wrap">
            {cn(text) || ' '}
          </CodeBlock>
        </Section>
        <Section title="tailwind-merge, with no config">
          <CodeBlock className="whitespace-pre-wrap">{twMerge(text) || ' '}</CodeBlock>
        </Section>
      </Grid>
      {classes.length > 0 && (
        <Section
          title="Class by class"
          lead="The CSS is that of the utility without its variants, where it is a listed one."
        >
          <Verdicts classes={classes} cssOf={cssOf} />
        </Section>
      )}
    </Page>
  )
}

export const MergeExplorer: StoryObj = {
  play: async ({ canvas }) => {
    await expect(canvas.getByRole('status').textContent).toBe(
      'text-display text-ink rounded-panel shadow-none',
    )
  },
}

export const Typing: StoryObj = {
  tags: ['!dev'],
  play: async ({ canvas, userEvent }) => {
    await userEvent.clear(canvas.getByRole('textbox'))
    await userEvent.paste('bg-dots bg-canvas rounded-tight rounded-none mine')
    await expect(canvas.getByRole('status').textContent).toBe('bg-dots bg-canvas rounded-none mine')
    await expect(canvas.getByText('loses to rounded-none')).toBeVisible()
  },
}
