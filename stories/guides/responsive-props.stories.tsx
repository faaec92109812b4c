import type { Meta, StoryObj } from '@storybook/react-vite'
import { expect, waitFor } from 'storybook/test'
import { Button } from '../components/button.js'
import { Grid } from '../components/grid.js'
import { Code, CodeBlock, Page, Section, Tile } from '../support/page.js'

export default {
  title: 'Guides/Responsive Props',
  parameters: { layout: 'fullscreen' },
  render: Guide,
} satisfies Meta

function Guide() {
  return (
    <Page
      title="Responsive props"
      lead={
        <>
          A variant that its recipe lists under <Code>responsive</Code> takes a value for each breakpoint. It
          is plain CSS, so a server renders it right. Resize the window to try it.
        </>
      }
    >
      <Section
        title="A value for each width"
        lead="Each value holds until the next breakpoint that is named."
      >
        <CodeBlock>{`<Grid columns={{ base: 2, md: 3, lg: 6 }} gap={{ base: 2, lg: 6 }}>`}</CodeBlock>
        <Grid columns={{ base: 2, md: 3, lg: 6 }} gap={{ base: 2, lg: 6 }} data-testid="grid">
          {[1, 2, 3, 4, 5, 6].map((cell) => (
            <Tile key={cell}>{cell}</Tile>
          ))}
        </Grid>
      </Section>
      <Section title="Exact at every width" lead="The first button always matches one of the two plain ones.">
        <CodeBlock>{`<Button size={{ base: 'lg', md: 'sm' }}>`}</CodeBlock>
        <div className="flex flex-wrap items-center gap-3">
          <Button size={{ base: 'lg', md: 'sm' }}>Responsive</Button>
          <Button size="lg" tone="secondary">
            Large
          </Button>
          <Button size="sm" tone="secondary">
            Small
          </Button>
        </div>
      </Section>
      <Section
        title="An override still wins"
        lead="The height and the text follow the size, but the padding stays."
      >
        <CodeBlock>{`<Button size={{ base: 'lg', md: 'sm' }} className="px-16">`}</CodeBlock>
        <Button size={{ base: 'lg', md: 'sm' }} className="w-fit px-16">
          Overridden
        </Button>
      </Section>
    </Page>
  )
}

function playAt(columns: number, plainButton: string): StoryObj['play'] {
  return async ({ canvas }) => {
    const tracks = () => getComputedStyle(canvas.getByTestId('grid')).gridTemplateColumns.split(' ')
    await waitFor(() => expect(tracks()).toHaveLength(columns))
    const { height, paddingLeft, fontSize, columnGap } = getComputedStyle(canvas.getByText(plainButton))
    await expect(canvas.getByText('Responsive')).toHaveStyle({ height, paddingLeft, fontSize, columnGap })
    await expect(canvas.getByText('Overridden')).toHaveStyle({ height, paddingLeft: '64px' })
  }
}

export const AtAnyWidth: StoryObj = {}
export const Phone: StoryObj = { globals: { viewport: { value: 'phone' } }, play: playAt(2, 'Large') }
export const Tablet: StoryObj = { globals: { viewport: { value: 'tablet' } }, play: playAt(3, 'Small') }
export const Desktop: StoryObj = { globals: { viewport: { value: 'desktop' } }, play: playAt(6, 'Small') }
