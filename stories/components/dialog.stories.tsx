import type { Meta, StoryObj } from '@storybook/react-vite'
import { expect, screen, waitFor } from 'storybook/test'
import { argTypes, VariantMatrix } from 'windlass/storybook'
import { Button } from './button.js'
import { Dialog, DialogClose, DialogContent, DialogFooter, DialogTrigger } from './dialog.js'
import { dialog } from './dialog.recipe.js'
import type { DialogContentProps } from './dialog.js'
import { Field } from './field.js'
import { Input } from './input.js'

function RenameDialog({ defaultOpen, ...props }: DialogContentProps & { defaultOpen?: boolean }) {
  return (
    <Dialog defaultOpen={defaultOpen}>
      <DialogTrigger asChild>
        <Button tone="secondary">Rename project</Button>
      </DialogTrigger>
      <DialogContent {...props}>
        <Field label="Name">
          <Input defaultValue="storefront" />
        </Field>
        <DialogFooter>
          <DialogClose asChild>
            <Button tone="secondary">Cancel</Button>
          </DialogClose>
          <DialogClose asChild>
            <Button>Rename</Button>
          </DialogClose>
        </DialogFooter>
      </DialogContent>
    </Dialog>
  )
}

/** A task that holds the focus until it is done. By default a sheet on a phone, and centred from `sm` up. */
const meta = {
  title: 'Components/Dialog',
  component: DialogContent,
  tags: ['autodocs'],
  argTypes: argTypes(dialog),
  args: { title: 'Rename project', description: 'Links to the old name keep working for 30 days.' },
  render: (args) => <RenameDialog {...args} />,
} satisfies Meta<typeof DialogContent>

export default meta
type Story = StoryObj<typeof meta>

export const Default: Story = {}

export const Variants: Story = {
  render: (args) => (
    <VariantMatrix recipe={dialog} render={(props) => <RenameDialog {...args} {...props} />} />
  ),
}

export const Open: Story = {
  tags: ['!autodocs'],
  render: (args) => <RenameDialog {...args} defaultOpen />,
  play: async () => {
    const panel = await screen.findByRole('dialog', { name: 'Rename project' })
    await expect(panel).toHaveAccessibleDescription(/^Links to the old name/)
    const wantsMotion = matchMedia('(prefers-reduced-motion: no-preference)').matches
    await expect(panel).toHaveStyle({ animationName: wantsMotion ? 'pop-in' : 'none' })
  },
}

export const OnAPhone: Story = {
  ...Open,
  name: 'On a Phone',
  globals: { viewport: { value: 'phone' } },
  play: async () => {
    const panel = await screen.findByRole('dialog')
    await waitFor(() => expect(panel.getBoundingClientRect()).toMatchObject({ left: 0, bottom: innerHeight }))
  },
}

export const AtTheSide: Story = { ...Open, args: { placement: 'side', size: 'sm' } }

export const Keyboard: Story = {
  tags: ['!autodocs'],
  play: async ({ canvas, userEvent }) => {
    await userEvent.tab()
    await userEvent.keyboard('{Enter}')
    await waitFor(() => expect(screen.getByRole('textbox', { name: 'Name' })).toHaveFocus())
    await userEvent.tab({ shift: true })
    await expect(screen.getByRole('button', { name: 'Close' })).toHaveFocus()
    await userEvent.keyboard('{Escape}')
    await waitFor(() => expect(canvas.getByRole('button', { name: 'Rename project' })).toHaveFocus())
  },
}
