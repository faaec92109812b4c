/* oxlint-disable import/default -- `?raw` gives a file's text as the default export. */
import type { Meta, StoryObj } from '@storybook/react-vite'
import { expect } from 'storybook/test'
import { Stack } from '../components/stack.js'
import { Code, CodeBlock, Page, Section } from '../support/page.js'
import { Heatmap } from './heatmap.js'
import heatmapSource from './heatmap.tsx?raw'
import { Meter } from './meter.js'
import meterSource from './meter.tsx?raw'

export default { title: 'Guides/Computed Classes', parameters: { layout: 'fullscreen' } } satisfies Meta

export const ComputedClasses: StoryObj = {
  render: () => (
    <Page
      title="Computed classes"
      lead={
        <>
          No colour on this page is written out as a class, and there is no safelist. The extractor works out
          what each template can give. Where it cannot, the build warns with <Code>unbounded-class</Code> and
          the place.
        </>
      }
    >
      <Section title="From constants">
        <Heatmap />
        <CodeBlock>{heatmapSource}</CodeBlock>
      </Section>
      <Section title="From the types of props">
        <Stack gap={3}>
          <Meter label="Storage" hue="indigo" fifths={2} />
          <Meter label="Bandwidth" hue="fuchsia" fifths={4} />
          <Meter label="Build minutes" hue="cyan" fifths={3} />
        </Stack>
        <CodeBlock>{meterSource}</CodeBlock>
      </Section>
    </Page>
  ),
  play: async ({ canvas, canvasElement }) => {
    const painted = [...canvasElement.querySelectorAll('[data-testid=heatmap] > *, [role=meter] > *')]
    const colors = new Set(painted.map((element) => getComputedStyle(element).backgroundColor))
    await expect(colors).not.toContain('rgba(0, 0, 0, 0)')
    await expect(colors.size).toBe(23)

    const columns = getComputedStyle(canvas.getByTestId('heatmap')).gridTemplateColumns.split(' ')
    await expect(columns).toHaveLength(4)
    const meter = canvas.getByRole('meter', { name: 'Storage' })
    await expect((meter.firstElementChild?.clientWidth ?? 0) / meter.clientWidth).toBeCloseTo(0.4)
  },
}
