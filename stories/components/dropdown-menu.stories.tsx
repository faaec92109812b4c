import type { Meta, StoryObj } from '@storybook/react-vite'
import { useState } from 'react'
import { expect, screen, waitFor } from 'storybook/test'
import type { VariantProps } from 'windlass'
import { argTypes } from 'windlass/storybook'
import { Icon } from '../support/icon.js'
import { Button } from './button.js'
import {
  DropdownMenu,
  DropdownMenuCheckboxItem,
  DropdownMenuContent,
  DropdownMenuItem,
  DropdownMenuLabel,
  DropdownMenuSeparator,
  DropdownMenuShortcut,
  DropdownMenuTrigger,
} from './dropdown-menu.js'
import { menu } from './dropdown-menu.recipe.js'

function ProjectMenu(props: VariantProps<typeof menu>) {
  const [isWatched, setWatched] = useState(true)
  return (
    <DropdownMenu modal={false}>
      <DropdownMenuTrigger asChild>
        <Button tone="secondary" className="w-56 justify-between">
          Project actions <Icon name="chevron" />
        </Button>
      </DropdownMenuTrigger>
      <DropdownMenuContent {...props}>
        <DropdownMenuLabel>storefront</DropdownMenuLabel>
        <DropdownMenuItem>
          <Icon name="pencil" /> Rename <DropdownMenuShortcut>F2</DropdownMenuShortcut>
        </DropdownMenuItem>
        <DropdownMenuItem disabled>
          <Icon name="undo" /> Roll back
        </DropdownMenuItem>
        <DropdownMenuCheckboxItem checked={isWatched} onCheckedChange={setWatched}>
          <Icon name="bell" /> Watch deploys
        </DropdownMenuCheckboxItem>
        <DropdownMenuSeparator />
        <DropdownMenuItem tone="danger">
          <Icon name="trash" /> Delete
        </DropdownMenuItem>
      </DropdownMenuContent>
    </DropdownMenu>
  )
}

/** Actions behind a button. The arrow keys and the first letters of an item move through them. */
const meta = {
  title: 'Components/DropdownMenu',
  component: DropdownMenuContent,
  tags: ['autodocs'],
  argTypes: argTypes(menu),
  render: (args) => <ProjectMenu {...args} />,
} satisfies Meta<typeof DropdownMenuContent>

export default meta
type Story = StoryObj<typeof meta>

const focusReaches = (text: string) => waitFor(() => expect(screen.getByText(text)).toHaveFocus())

export const Default: Story = {}

export const Open: Story = {
  tags: ['!autodocs'],
  args: { width: 'trigger' },
  play: async ({ userEvent }) => {
    await userEvent.tab()
    await userEvent.keyboard('{Enter}')
    await focusReaches('Rename')
  },
}

export const Keyboard: Story = {
  tags: ['!autodocs'],
  play: async ({ userEvent }) => {
    await userEvent.tab()
    await userEvent.keyboard('{ArrowDown}')
    await focusReaches('Rename')
    await userEvent.keyboard('{ArrowDown}')
    await focusReaches('Watch deploys')
    await userEvent.keyboard('{Enter}')
    await focusReaches('Project actions')
    await userEvent.keyboard('{Enter}')
    await focusReaches('Rename')
    await expect(screen.getByRole('menuitemcheckbox')).not.toBeChecked()
    await userEvent.keyboard('d')
    await focusReaches('Delete')
  },
}
