import type { Meta, StoryObj } from '@storybook/react-vite'
import { argTypes, VariantMatrix } from 'windlass/storybook'
import { Badge, badge } from './badge.js'

/** A short status or count beside the thing it describes. */
const meta = {
  title: 'Components/Badge',
  component: Badge,
  tags: ['autodocs'],
  argTypes: argTypes(badge),
  args: { children: 'Preview' },
} satisfies Meta<typeof Badge>

export default meta
type Story = StoryObj<typeof meta>

export const Default: Story = {}

export const Variants: Story = {
  render: (args) => <VariantMatrix recipe={badge} render={(props) => <Badge {...args} {...props} />} />,
}
