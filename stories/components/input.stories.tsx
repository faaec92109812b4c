import type { Meta, StoryObj } from '@storybook/react-vite'
import { expect } from 'storybook/test'
import { argTypes, VariantMatrix } from 'windlass/storybook'
import { Input, input } from './input.js'
import { Stack } from './stack.js'

/** One line of text. Put it in a `Field` to give it a label. */
const meta = {
  title: 'Components/Input',
  component: Input,
  tags: ['autodocs'],
  argTypes: argTypes(input),
  args: { 'aria-label': 'Domain', placeholder: 'app.example.com', className: 'max-w-xs' },
} satisfies Meta<typeof Input>

export default meta
type Story = StoryObj<typeof meta>

export const Default: Story = {}

export const Variants: Story = {
  render: (args) => <VariantMatrix recipe={input} render={(props) => <Input {...args} {...props} />} />,
}

export const States: Story = {
  render: (args) => (
    <Stack gap={3}>
      <Input {...args} defaultValue="shop.example.com" />
      <Input {...args} defaultValue="shop example" aria-invalid />
      <Input {...args} defaultValue="shop.example.com" disabled />
      <Input {...args} type="file" aria-label="Certificate" />
    </Stack>
  ),
}

export const Keyboard: Story = {
  tags: ['!autodocs'],
  play: async ({ canvas, userEvent }) => {
    await userEvent.tab()
    await userEvent.keyboard('docs.example.com')
    await expect(canvas.getByRole('textbox')).toHaveValue('docs.example.com')
    await expect(canvas.getByRole('textbox')).toHaveStyle({ outlineWidth: '2px', outlineStyle: 'solid' })
  },
}
