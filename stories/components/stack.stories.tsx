import type { Meta, StoryObj } from '@storybook/react-vite'
import { argTypes, VariantMatrix } from 'windlass/storybook'
import { Tile } from '../support/page.js'
import { Stack, stack } from './stack.js'

/** Children in a row or a column, evenly spaced. `as` makes it a list, a form or any other element. */
const meta = {
  title: 'Components/Stack',
  component: Stack,
  tags: ['autodocs'],
  argTypes: { ...argTypes(stack), children: { table: { disable: true } } },
  args: { children: ['Build', 'Test', 'Deploy'].map((step) => <Tile key={step}>{step}</Tile>) },
} satisfies Meta<typeof Stack>

export default meta
type Story = StoryObj<typeof meta>

export const Default: Story = {}

export const Variants: Story = {
  render: (args) => (
    <VariantMatrix
      recipe={stack}
      rows="align"
      columns="direction"
      render={(props) => <Stack {...args} {...props} gap={2} className="min-h-24 min-w-48" />}
    />
  ),
}

/** A tight column on a phone, and a loose row from `md` up. */
export const Responsive: Story = {
  args: { direction: { base: 'column', md: 'row' }, gap: { base: 2, md: 8 } },
}
