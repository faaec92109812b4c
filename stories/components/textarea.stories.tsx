import type { Meta, StoryObj } from '@storybook/react-vite'
import { expect } from 'storybook/test'
import { argTypes, VariantMatrix } from 'windlass/storybook'
import { Stack } from './stack.js'
import { Textarea, textarea } from './textarea.js'

/** Several lines of text. With `resize="auto"` it grows as they are typed, where the browser has `field-sizing`. */
const meta = {
  title: 'Components/Textarea',
  component: Textarea,
  tags: ['autodocs'],
  argTypes: argTypes(textarea),
  args: { 'aria-label': 'Release notes', placeholder: 'What changed?', className: 'max-w-sm' },
} satisfies Meta<typeof Textarea>

export default meta
type Story = StoryObj<typeof meta>

export const Default: Story = {}

export const Variants: Story = {
  render: (args) => (
    <VariantMatrix recipe={textarea} render={(props) => <Textarea {...args} {...props} className="w-56" />} />
  ),
}

export const States: Story = {
  render: (args) => (
    <Stack gap={3}>
      <Textarea {...args} defaultValue="Fixes" aria-invalid />
      <Textarea {...args} defaultValue="Checkout now remembers the last address." disabled />
    </Stack>
  ),
}

export const Keyboard: Story = {
  tags: ['!autodocs'],
  args: { resize: 'auto' },
  play: async ({ canvas, userEvent }) => {
    const before = canvas.getByRole('textbox').offsetHeight
    await userEvent.tab()
    await userEvent.keyboard('One{Enter}Two{Enter}Three{Enter}Four{Enter}Five')
    await expect(canvas.getByRole('textbox').offsetHeight).toBeGreaterThan(before)
  },
}
