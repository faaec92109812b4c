import type { Meta, StoryObj } from '@storybook/react-vite'
import { expect } from 'storybook/test'
import { argTypes, VariantMatrix } from 'windlass/storybook'
import { Checkbox } from './checkbox.js'
import { checkbox } from './checkbox.recipe.js'
import { Field } from './field.js'
import { Stack } from './stack.js'

/** A choice that takes effect when its form is sent. */
const meta = {
  title: 'Components/Checkbox',
  component: Checkbox,
  tags: ['autodocs'],
  argTypes: argTypes(checkbox),
  render: (args) => (
    <Field layout="leading" label="Run tests first" description="A failing test stops the deploy.">
      <Checkbox {...args} />
    </Field>
  ),
} satisfies Meta<typeof Checkbox>

export default meta
type Story = StoryObj<typeof meta>

export const Default: Story = { args: { defaultChecked: true } }

export const Variants: Story = {
  render: () => (
    <VariantMatrix
      recipe={checkbox}
      rows="size"
      render={(props) => (
        <Stack direction="row">
          <Checkbox {...props} aria-label="Unchecked" />
          <Checkbox {...props} aria-label="Checked" defaultChecked />
          <Checkbox {...props} aria-label="Partly checked" defaultChecked="indeterminate" />
          <Checkbox {...props} aria-label="Invalid" aria-invalid />
          <Checkbox {...props} aria-label="Disabled" disabled />
          <Checkbox {...props} aria-label="Disabled and checked" disabled defaultChecked />
        </Stack>
      )}
    />
  ),
}

export const Keyboard: Story = {
  tags: ['!autodocs'],
  play: async ({ canvas, userEvent }) => {
    await userEvent.tab()
    await userEvent.keyboard('{Enter}')
    await expect(canvas.getByRole('checkbox')).not.toBeChecked()
    await userEvent.keyboard(' ')
    await expect(canvas.getByRole('checkbox', { name: 'Run tests first' })).toBeChecked()
  },
}
