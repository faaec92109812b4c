import type { Meta, StoryObj } from '@storybook/react-vite'
import { expect } from 'storybook/test'
import foundations from 'virtual:foundations'
import { cn } from 'windlass'
import { Grid } from '../components/grid.js'
import { liveValue, type Token } from '../support/foundations.js'
import { Code, Page, Row, Rows, Section } from '../support/page.js'

export default { title: 'Foundations/Tokens', parameters: { layout: 'fullscreen' } } satisfies Meta

const SAMPLE = 'Quick zephyrs vex the jumbled fog'

/** `red-500` belongs to the scale `red`. */
function scalesOf(colors: readonly Token[]): Map<string, Token[]> {
  const scales = new Map<string, Token[]>()
  for (const color of colors) {
    const scale = /^(.+)-\d+$/.exec(color.name)?.[1] ?? 'other'
    scales.set(scale, [...(scales.get(scale) ?? []), color])
  }
  return scales
}

function Swatch({ color, className }: { color: Token; className: string }) {
  return (
    <div
      title={`${color.variable}: ${color.value}`}
      className={cn('rounded-tight inset-ring inset-ring-ink/10', className)}
      style={{ background: liveValue(color) }}
    />
  )
}

export const Colours: StoryObj = {
  render: () => (
    <Page
      title="Colours"
      lead={
        <>
          Each name works with every colour utility: <Code>bg-accent</Code>, <Code>text-ink-muted</Code>,{' '}
          <Code>border-sky-500/40</Code>.
        </>
      }
    >
      <Section title="Semantic" lead="The components use only these. They follow the mode and the brand.">
        <Grid columns={{ base: 2, sm: 4, lg: 6 }}>
          {foundations.colors
            .filter(({ isDefault }) => !isDefault)
            .map((color) => (
              <div key={color.name} className="grid gap-1.5 font-mono text-xs">
                <Swatch color={color} className="h-14" />
                {color.name}
              </div>
            ))}
        </Grid>
      </Section>
      <Section title="Palette" lead="The same in every theme. Point at a swatch for its value.">
        {[...scalesOf(foundations.colors.filter(({ isDefault }) => isDefault))].map(([scale, colors]) => (
          <div key={scale} className="grid gap-1 font-mono text-xs sm:grid-cols-[5rem_1fr]">
            <b className="sm:pt-2.5">{scale}</b>
            <div className="grid grid-cols-11 gap-1 text-center text-ink-muted">
              {colors.map((color) => (
                <div key={color.name} className="grid gap-1">
                  <Swatch color={color} className="h-9" />
                  {color.name.split('-').at(-1)}
                </div>
              ))}
            </div>
          </div>
        ))}
      </Section>
    </Page>
  ),
  play: async ({ canvas }) => {
    const { backgroundColor } = getComputedStyle(canvas.getByTitle(/^--color-canvas:/))
    await expect(document.body).toHaveStyle({ backgroundColor })
  },
}

export const Type: StoryObj = {
  render: () => (
    <Page title="Type" lead="A size brings its own line height. Only fonts on the reader's device are used.">
      <Section title="Families">
        <Rows>
          {foundations.fonts.map((font) => (
            <Row key={font.name} name={`font-${font.name}`}>
              <p className="truncate text-xl" style={{ fontFamily: liveValue(font) }}>
                {SAMPLE}
              </p>
            </Row>
          ))}
        </Rows>
      </Section>
      <Section title="Sizes">
        <Rows>
          {foundations.textSizes.map((size) => (
            <Row key={size.name} name={`text-${size.name}`} note={size.value}>
              <p
                className="overflow-x-clip text-ellipsis whitespace-nowrap"
                style={{ fontSize: liveValue(size), lineHeight: size.lineHeight }}
              >
                {SAMPLE}
              </p>
            </Row>
          ))}
        </Rows>
      </Section>
      <Section title="Weights">
        <Rows>
          {foundations.weights.map((weight) => (
            <Row key={weight.name} name={`font-${weight.name}`} note={weight.value}>
              <p className="truncate text-xl" style={{ fontWeight: liveValue(weight) }}>
                {SAMPLE}
              </p>
            </Row>
          ))}
        </Rows>
      </Section>
    </Page>
  ),
}

export const Spacing: StoryObj = {
  render: () => {
    const { unit, steps } = foundations.spacing
    return (
      <Page
        title="Spacing"
        lead={
          <>
            Padding, margins, gaps and sizes count in units of <Code>{unit}</Code>. These are the usual steps;
            others, such as <Code>p-17</Code>, work too.
          </>
        }
      >
        <Rows>
          {steps
            .toSorted((a, b) => a - b)
            .map((step) => (
              <Row key={step} name={String(step)} note={unit.replace(/^[\d.]+/, (size) => `${+size * step}`)}>
                <div
                  className="h-3 max-w-full rounded-xs bg-accent"
                  style={{ width: `calc(${unit} * ${step})` }}
                />
              </Row>
            ))}
        </Rows>
      </Page>
    )
  },
}

interface TilesProps {
  tokens: readonly Token[]
  root: string
  property: string
  className: string
}

function Tiles({ tokens, root, property, className }: TilesProps) {
  return (
    <Grid columns={{ base: 2, sm: 3, lg: 4 }} gap={8}>
      {tokens.map((token) => (
        <div
          key={token.name}
          className={cn('grid h-28 place-items-center border font-mono text-xs', className)}
          style={{ [property]: liveValue(token) }}
        >
          {root}-{token.name}
        </div>
      ))}
    </Grid>
  )
}

export const Radii: StoryObj = {
  render: () => (
    <Page title="Radii" lead="The components use the named radii, which each brand sets in its own way.">
      <Tiles
        tokens={foundations.radii}
        root="rounded"
        property="borderRadius"
        className="border-accent bg-accent-soft"
      />
    </Page>
  ),
}

export const Shadows: StoryObj = {
  render: () => (
    <Page
      title="Shadows"
      lead="A shadow says little on a dark page, so whatever floats has a border as well."
    >
      <Tiles
        tokens={foundations.shadows}
        root="shadow"
        property="boxShadow"
        className="rounded-control border-line bg-surface"
      />
    </Page>
  ),
}

function Widths({ tokens, mark }: { tokens: readonly Token[]; mark: string }) {
  const widest = Math.max(...tokens.map(({ value }) => parseFloat(value)))
  return (
    <Rows>
      {tokens.map(({ name, value }) => (
        <Row key={name} name={`${mark}${name}:`} note={`from ${value}`}>
          <div
            className="h-3 rounded-xs bg-accent"
            style={{ width: `${(100 * parseFloat(value)) / widest}%` }}
          />
        </Row>
      ))}
    </Rows>
  )
}

export const Breakpoints: StoryObj = {
  render: () => (
    <Page title="Breakpoints" lead="A variant applies from its width upward.">
      <Section title="Of the screen" lead="These are also the keys of a responsive prop.">
        <Widths tokens={foundations.breakpoints} mark="" />
      </Section>
      <Section title="Of the nearest container">
        <Widths tokens={foundations.containers} mark="@" />
      </Section>
    </Page>
  ),
}
