import type { Meta, StoryObj } from '@storybook/react-vite'
import { expect } from 'storybook/test'
import { cn } from 'windlass'
import { Badge } from '../components/badge.js'
import { Button } from '../components/button.js'
import { Card, CardBody, CardDescription, CardFooter, CardHeader, CardTitle } from '../components/card.js'
import { Checkbox } from '../components/checkbox.js'
import { Field } from '../components/field.js'
import { Grid } from '../components/grid.js'
import { Input } from '../components/input.js'
import { Stack } from '../components/stack.js'
import { Switch } from '../components/switch.js'
import { BRANDS } from '../support/brands.js'
import { contrastOf } from '../support/contrast.js'
import { Code, Page } from '../support/page.js'

export default { title: 'Foundations/Themes', parameters: { layout: 'fullscreen' } } satisfies Meta

const BACKGROUNDS = ['canvas', 'surface', 'muted']

/** WCAG AA: 4.5 for text, and 3 for the edge of a control or a focus ring. */
const PAIRS = [
  ...['ink', 'ink-muted'].map((color) => ({ color, on: BACKGROUNDS, least: 4.5 })),
  ...['accent', 'danger'].flatMap((role) => [
    { color: `on-${role}`, on: [role], least: 4.5 },
    { color: role, on: BACKGROUNDS, least: 3 },
  ]),
  ...['accent', 'danger', 'info', 'success', 'warning'].map((role) => ({
    color: `${role}-ink`,
    on: [`${role}-soft`, ...BACKGROUNDS],
    least: 4.5,
  })),
  { color: 'edge', on: ['canvas', 'surface'], least: 3 },
]

function Specimen({ brand, mode }: { brand: (typeof BRANDS)[number]; mode: 'light' | 'dark' }) {
  return (
    <div
      data-theme={brand.value}
      data-testid={`${brand.value} ${mode}`}
      className={cn(mode, 'bg-canvas p-5')}
    >
      <Card look="raised" size="sm">
        <CardHeader>
          <Stack direction="row" align="center" justify="between">
            <CardTitle as="h2" className="text-xl">
              {brand.title}
            </CardTitle>
            <Badge tone="accent" dot>
              {mode}
            </Badge>
          </Stack>
          <CardDescription>Use an address of your own.</CardDescription>
        </CardHeader>
        <CardBody className="grid gap-4">
          <Field label="Domain">
            <Input defaultValue="shop.example.com" />
          </Field>
          <Field layout="trailing" label="Redirect to HTTPS">
            <Switch defaultChecked size="sm" />
          </Field>
          <Field layout="leading" label="Include subdomains">
            <Checkbox defaultChecked />
          </Field>
        </CardBody>
        <CardFooter className="*:grow">
          <Button>Add domain</Button>
          <Button tone="secondary">Cancel</Button>
        </CardFooter>
      </Card>
    </div>
  )
}

export const Themes: StoryObj = {
  // Harbor is the default theme, with no rule of its own that could undo an outer brand.
  globals: { brand: 'harbor' },
  render: () => (
    <Page
      title="Themes"
      lead={
        <>
          Three brands in two modes, from one set of classes. <Code>data-theme</Code> sets CSS variables and
          nothing else, on the page or on any part of it.
        </>
      }
    >
      <Grid columns={{ base: 1, md: 3 }} gap={0} className="overflow-hidden rounded-panel border border-line">
        {(['light', 'dark'] as const).flatMap((mode) =>
          BRANDS.map((brand) => <Specimen key={brand.value + mode} brand={brand} mode={mode} />),
        )}
      </Grid>
    </Page>
  ),
  play: async ({ canvas }) => {
    const themes = canvas.getAllByTestId(/ (light|dark)$/)
    const accents = themes.map((theme) => contrastOf('accent', 'canvas', theme))
    await expect(new Set(accents).size).toBe(BRANDS.length * 2)

    const tooFaint = themes.flatMap((theme) =>
      PAIRS.flatMap(({ color, on, least }) =>
        on.flatMap((background) => {
          const ratio = contrastOf(color, background, theme)
          return ratio >= least
            ? []
            : `${theme.dataset.testid}: ${color} on ${background} is ${ratio.toFixed(2)}`
        }),
      ),
    )
    await expect(tooFaint.join('\n')).toBe('')
  },
}
