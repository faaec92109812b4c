import type { Meta, StoryObj } from '@storybook/react-vite'
import { expect } from 'storybook/test'
import { argTypes, VariantMatrix } from 'windlass/storybook'
import { Checkbox } from './checkbox.js'
import { Field, field } from './field.js'
import { Input } from './input.js'
import { Switch } from './switch.js'

/** Gives any control a label, a description and an error, and ties them to it for screen readers. */
const meta = {
  title: 'Components/Field',
  component: Field,
  tags: ['autodocs'],
  argTypes: { ...argTypes(field), error: { control: 'text' }, children: { table: { disable: true } } },
  args: {
    label: 'Billing email',
    description: 'Invoices go here on the first of the month.',
    children: <Input type="email" defaultValue="accounts@example.com" required />,
    className: 'max-w-sm',
  },
} satisfies Meta<typeof Field>

export default meta
type Story = StoryObj<typeof meta>

const CONTROLS = { stacked: <Input placeholder="Monday" />, leading: <Checkbox />, trailing: <Switch /> }

export const Default: Story = {}

export const Variants: Story = {
  render: () => (
    <VariantMatrix
      recipe={field}
      rows="layout"
      render={({ layout }) => (
        <Field layout={layout} label="Weekly summary" description="Deploys, errors and usage in one email.">
          {CONTROLS[layout ?? 'stacked']}
        </Field>
      )}
    />
  ),
}

export const Invalid: Story = {
  args: {
    error: 'Enter an address such as name@example.com.',
    children: <Input type="email" defaultValue="accounts@" required />,
  },
  play: async ({ canvas }) => {
    const control = canvas.getByRole('textbox', { name: 'Billing email' })
    await expect(control).toHaveAttribute('aria-invalid', 'true')
    await expect(control).toHaveAccessibleDescription(/^Enter an address.* Invoices go here/)
  },
}

export const OwnId: Story = {
  tags: ['!autodocs'],
  args: { children: <Input id="billing-email" /> },
  play: async ({ canvas, userEvent }) => {
    await userEvent.click(canvas.getByText('Billing email'))
    await expect(document.getElementById('billing-email')).toHaveFocus()
  },
}
