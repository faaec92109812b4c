import type { Meta, StoryObj } from '@storybook/react-vite'
import { argTypes } from 'windlass/storybook'
import { Tile } from '../support/page.js'
import { Grid, grid, GridItem } from './grid.js'

/** Children in equal columns. `GridItem` lets one of them span several. */
const meta = {
  title: 'Components/Grid',
  component: Grid,
  tags: ['autodocs'],
  argTypes: { ...argTypes(grid), children: { table: { disable: true } } },
  args: { columns: 3, children: [1, 2, 3, 4, 5, 6].map((cell) => <Tile key={cell}>{cell}</Tile>) },
} satisfies Meta<typeof Grid>

export default meta
type Story = StoryObj<typeof meta>

export const Default: Story = {}

/** One column on a phone, two from `sm` and six from `lg`. */
export const Responsive: Story = { args: { columns: { base: 1, sm: 2, lg: 6 }, gap: { base: 2, lg: 6 } } }

export const Spans: Story = {
  render: (args) => (
    <Grid {...args}>
      <GridItem as={Tile} span="full">
        Header
      </GridItem>
      <GridItem as={Tile} span={{ base: 'full', md: 1 }}>
        Sidebar
      </GridItem>
      <GridItem as={Tile} span={{ base: 'full', md: 2 }}>
        Content
      </GridItem>
    </Grid>
  ),
}
