import type { Meta, StoryObj } from '@storybook/react-vite'
import { expect } from 'storybook/test'
import { argTypes, VariantMatrix } from 'windlass/storybook'
import { Alert, alert } from './alert.js'

/** A message in the flow of the page. Screen readers interrupt for `warning` and `danger`, and wait for the others. */
const meta = {
  title: 'Components/Alert',
  component: Alert,
  tags: ['autodocs'],
  argTypes: argTypes(alert),
  args: {
    tone: 'info',
    title: 'Maintenance on Sunday',
    children: 'Builds will queue for about ten minutes from 02:00 UTC.',
    className: 'max-w-lg',
  },
} satisfies Meta<typeof Alert>

export default meta
type Story = StoryObj<typeof meta>

const MESSAGES = {
  info: { title: 'Maintenance on Sunday', children: 'Builds will queue for about ten minutes.' },
  success: { title: 'Domain verified', children: 'The certificate renews itself from now on.' },
  warning: { title: 'Close to your limit', children: 'This month has 140 build minutes left.' },
  danger: { title: 'The deploy failed', children: 'The health check timed out, so nothing has changed.' },
}

export const Default: Story = {}

export const Variants: Story = {
  render: () => (
    <VariantMatrix
      recipe={alert}
      rows="tone"
      render={({ tone }) => <Alert tone={tone} {...MESSAGES[tone]} />}
    />
  ),
  play: async ({ canvas }) => {
    await expect(canvas.getAllByRole('status')).toHaveLength(2)
    await expect(canvas.getAllByRole('alert')).toHaveLength(2)
  },
}

export const WithoutTitle: Story = { args: { tone: 'success', title: undefined, children: 'Changes saved.' } }
