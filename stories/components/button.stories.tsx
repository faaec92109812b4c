import type { Meta, StoryObj } from '@storybook/react-vite'
import { expect, fn } from 'storybook/test'
import { argTypes, VariantMatrix } from 'windlass/storybook'
import { Icon } from '../support/icon.js'
import { Button, IconButton } from './button.js'
import { button } from './button.recipe.js'
import { Stack } from './stack.js'

/** Starts an action. Use one `primary` button in a view, and `asChild` to style a link as a button. */
const meta = {
  title: 'Components/Button',
  component: Button,
  tags: ['autodocs'],
  argTypes: argTypes(button),
  args: { children: 'Deploy', onClick: fn() },
} satisfies Meta<typeof Button>

export default meta
type Story = StoryObj<typeof meta>

export const Default: Story = {}

export const Variants: Story = {
  render: (args) => (
    <VariantMatrix
      recipe={button}
      rows="size"
      columns="tone"
      render={(props) => <Button {...args} {...props} />}
    />
  ),
}

export const Icons: Story = {
  render: () => (
    <Stack direction="row" align="center" gap={3} wrap>
      <Button>
        <Icon name="plus" /> New project
      </Button>
      <Button tone="secondary" asChild>
        <a href="#guide">
          Read the guide <Icon name="arrow" />
        </a>
      </Button>
      <IconButton label="Rename" tone="secondary">
        <Icon name="pencil" />
      </IconButton>
      <IconButton label="Notifications">
        <Icon name="bell" />
      </IconButton>
      <IconButton label="Refresh" tone="soft" loading>
        <Icon name="undo" />
      </IconButton>
    </Stack>
  ),
}

/** A loading button keeps the focus, but neither calls `onClick` nor submits its form. */
export const Loading: Story = {
  args: { loading: true, type: 'submit', children: 'Deploying' },
  render: (args) => (
    <form onSubmit={(event) => event.preventDefault()}>
      <Button {...args} />
    </form>
  ),
  play: async ({ args, canvas, canvasElement, userEvent }) => {
    const onSubmit = fn()
    canvasElement.addEventListener('submit', onSubmit)
    await userEvent.tab()
    await userEvent.keyboard('{Enter}')
    await expect(canvas.getByRole('button', { busy: true })).toHaveFocus()
    await expect(args.onClick).not.toHaveBeenCalled()
    await expect(onSubmit).not.toHaveBeenCalled()
  },
}

export const Disabled: Story = { args: { disabled: true } }

export const Keyboard: Story = {
  tags: ['!autodocs'],
  play: async ({ args, userEvent }) => {
    await userEvent.tab()
    await userEvent.keyboard('{Enter} ')
    await expect(args.onClick).toHaveBeenCalledTimes(2)
  },
}
