import type { Meta, StoryObj } from '@storybook/react-vite'
import { expect, screen, waitFor } from 'storybook/test'
import { argTypes, VariantMatrix } from 'windlass/storybook'
import { Icon } from '../support/icon.js'
import { IconButton } from './button.js'
import { Tooltip } from './tooltip.js'
import { tooltip } from './tooltip.recipe.js'

/** A few words about a control, on hover and on focus. A touch screen never shows them. */
const meta = {
  title: 'Components/Tooltip',
  component: Tooltip,
  tags: ['autodocs'],
  argTypes: { ...argTypes(tooltip), children: { table: { disable: true } } },
  args: {
    content: 'Copy the preview link',
    side: 'right',
    children: (
      <IconButton label="Copy" tone="secondary">
        <Icon name="copy" />
      </IconButton>
    ),
  },
} satisfies Meta<typeof Tooltip>

export default meta
type Story = StoryObj<typeof meta>

export const Default: Story = {}

export const Variants: Story = {
  render: (args) => (
    <VariantMatrix
      recipe={tooltip}
      rows="look"
      render={(props) => (
        <div className="w-52">
          <Tooltip {...args} {...props} open />
        </div>
      )}
    />
  ),
}

export const Keyboard: Story = {
  tags: ['!autodocs'],
  play: async ({ canvas, userEvent }) => {
    await userEvent.tab()
    await waitFor(() =>
      expect(canvas.getByRole('button')).toHaveAccessibleDescription('Copy the preview link'),
    )
    await userEvent.keyboard('{Escape}')
    await waitFor(() => expect(screen.queryByRole('tooltip')).toBeNull())
  },
}
