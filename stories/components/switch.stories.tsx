import type { Meta, StoryObj } from '@storybook/react-vite'
import { expect } from 'storybook/test'
import { argTypes, VariantMatrix } from 'windlass/storybook'
import { Field } from './field.js'
import { Stack } from './stack.js'
import { Switch } from './switch.js'
import { toggle } from './switch.recipe.js'

/** A setting that takes effect at once. */
const meta = {
  title: 'Components/Switch',
  component: Switch,
  tags: ['autodocs'],
  argTypes: argTypes(toggle),
  render: (args) => (
    <Field
      layout="trailing"
      label="Deploy on push"
      description="For the main branch only."
      className="max-w-xs"
    >
      <Switch {...args} />
    </Field>
  ),
} satisfies Meta<typeof Switch>

export default meta
type Story = StoryObj<typeof meta>

export const Default: Story = { args: { defaultChecked: true } }

export const Variants: Story = {
  render: () => (
    <VariantMatrix
      recipe={toggle}
      rows="size"
      render={(props) => (
        <Stack direction="row">
          <Switch {...props} aria-label="Off" />
          <Switch {...props} aria-label="On" defaultChecked />
          <Switch {...props} aria-label="Invalid" aria-invalid />
          <Switch {...props} aria-label="Disabled" disabled />
          <Switch {...props} aria-label="Disabled and on" disabled defaultChecked />
        </Stack>
      )}
    />
  ),
}

export const Keyboard: Story = {
  tags: ['!autodocs'],
  play: async ({ canvas, userEvent }) => {
    await userEvent.tab()
    await userEvent.keyboard(' ')
    await expect(canvas.getByRole('switch', { name: 'Deploy on push' })).toBeChecked()
    await userEvent.keyboard('{Enter}')
    await expect(canvas.getByRole('switch')).not.toBeChecked()
  },
}
