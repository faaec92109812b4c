import type { Meta, StoryObj } from '@storybook/react-vite'
import { useDeferredValue, useMemo, useState } from 'react'
import { expect, waitFor } from 'storybook/test'
import { Button } from '../components/button.js'
import { Field } from '../components/field.js'
import { Input } from '../components/input.js'
import { Stack } from '../components/stack.js'
import { Page, Row, Rows } from '../support/page.js'
import { bodyOf, loadUtilities, search, type Utility } from '../support/utilities.js'

export default {
  title: 'Foundations/Utilities',
  parameters: { layout: 'fullscreen' },
  loaders: [loadUtilities],
  render: (_, { loaded }) => <Reference utilities={loaded.utilities} />,
} satisfies Meta

/** There are over 20,000 classes. Searching them is quick, but drawing them is not. */
const PAGE_SIZE = 40

function Reference({ utilities }: { utilities: readonly Utility[] }) {
  const [query, setQuery] = useState('')
  const [shown, setShown] = useState(PAGE_SIZE)
  const settledQuery = useDeferredValue(query)
  const found = useMemo(() => search(utilities, settledQuery), [utilities, settledQuery])

  return (
    <Page
      title="Utilities"
      lead="Every class that the compiler lists for this theme, with the CSS that it gives."
    >
      <Stack gap={4}>
        <Field label="Search by class or by CSS">
          <Input
            type="search"
            size="lg"
            placeholder="rounded, bg-accent, text-wrap: balance"
            value={query}
            onChange={(event) => {
              setQuery(event.target.value)
              setShown(PAGE_SIZE)
            }}
          />
        </Field>
        <p role="status" className="text-sm text-ink-muted">
          {found.length.toLocaleString('en')} of {utilities.length.toLocaleString('en')} classes
        </p>
        {found.length > 0 && (
          <Rows>
            {found.slice(0, shown).map(([name, css]) => (
              <Row key={name} name={name}>
                <pre className="text-xs/5 wrap-anywhere whitespace-pre-wrap text-ink-muted">
                  {bodyOf(css)}
                </pre>
              </Row>
            ))}
          </Rows>
        )}
        {found.length > shown && (
          <Button tone="secondary" className="self-center" onClick={() => setShown(shown + 5 * PAGE_SIZE)}>
            Show more
          </Button>
        )}
      </Stack>
    </Page>
  )
}

export const Utilities: StoryObj = {}

export const Searching: StoryObj = {
  tags: ['!dev'],
  play: async ({ canvas, canvasElement, userEvent }) => {
    const firstRow = () => canvasElement.querySelector('dl > div')
    async function searchFor(query: string): Promise<void> {
      await userEvent.tripleClick(canvas.getByRole('searchbox'))
      await userEvent.paste(query)
    }

    await searchFor('rounded-panel')
    await waitFor(() =>
      expect(firstRow()).toHaveTextContent('rounded-panel border-radius: var(--radius-panel);'),
    )
    await searchFor('text-wrap: balance')
    await waitFor(() => expect(firstRow()).toHaveTextContent(/^text-balance/))
    await searchFor('no-such-class')
    await waitFor(() => expect(canvas.getByRole('status')).toHaveTextContent(/^0 of 2\d,\d{3} classes/))
  },
}
