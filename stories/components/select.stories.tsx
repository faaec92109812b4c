import type { Meta, StoryObj } from '@storybook/react-vite'
import { expect, fn, screen, waitFor } from 'storybook/test'
import { argTypes, VariantMatrix } from 'windlass/storybook'
import { Select, SelectGroup, SelectItem } from './select.js'
import { select } from './select.recipe.js'
import { Stack } from './stack.js'

/** One choice from a list. With a `name` it is sent with its form, like a native `select`. */
const meta = {
  title: 'Components/Select',
  component: Select,
  tags: ['autodocs'],
  argTypes: { ...argTypes(select), children: { table: { disable: true } } },
  args: {
    'aria-label': 'Region',
    placeholder: 'Choose a region',
    className: 'w-56',
    onValueChange: fn(),
    children: (
      <>
        <SelectGroup label="Europe">
          <SelectItem value="dub">Dublin</SelectItem>
          <SelectItem value="fra">Frankfurt</SelectItem>
        </SelectGroup>
        <SelectGroup label="Asia">
          <SelectItem value="bom" disabled>
            Mumbai
          </SelectItem>
          <SelectItem value="sin">Singapore</SelectItem>
        </SelectGroup>
      </>
    ),
  },
} satisfies Meta<typeof Select>

export default meta
type Story = StoryObj<typeof meta>

export const Default: Story = {}

export const Variants: Story = {
  render: (args) => <VariantMatrix recipe={select} render={(props) => <Select {...args} {...props} />} />,
}

export const States: Story = {
  render: (args) => (
    <Stack gap={3}>
      <Select {...args} defaultValue="fra" />
      <Select {...args} aria-invalid />
      <Select {...args} defaultValue="fra" disabled />
    </Stack>
  ),
}

export const Open: Story = {
  tags: ['!autodocs'],
  args: { defaultOpen: true, defaultValue: 'fra' },
  // The open list traps the focus and hides the rest of the page, which axe would take for a fault.
  parameters: { a11y: { context: '[role=listbox]' } },
  play: async () => {
    await waitFor(() => expect(screen.getByRole('option', { name: 'Frankfurt' })).toHaveFocus())
  },
}

export const Keyboard: Story = {
  tags: ['!autodocs'],
  play: async ({ args, canvas, userEvent }) => {
    const focusReaches = (name: string) =>
      waitFor(() => expect(screen.getByRole('option', { name })).toHaveFocus())
    await userEvent.tab()
    await userEvent.keyboard('{Enter}')
    await focusReaches('Dublin')
    await userEvent.keyboard('{ArrowDown}')
    await focusReaches('Frankfurt')
    await userEvent.keyboard('{ArrowDown}')
    await focusReaches('Singapore')
    await userEvent.keyboard('{Enter}')
    await waitFor(() => expect(canvas.getByRole('combobox')).toHaveFocus())
    await expect(canvas.getByRole('combobox')).toHaveTextContent('Singapore')
    await expect(args.onValueChange).toHaveBeenCalledWith('sin')
  },
}
