import type { Meta, StoryObj } from '@storybook/react-vite'
import { expect, waitFor } from 'storybook/test'
import { argTypes } from 'windlass/storybook'
import { Logo } from '../support/artwork.js'
import { Button } from './button.js'
import { Navbar, NavbarLink } from './navbar.js'
import { navbar } from './navbar.recipe.js'

const hidden = { table: { disable: true } }

/** The top of a site. Below `md` its links and actions fold away behind a button. */
const meta = {
  title: 'Components/Navbar',
  component: Navbar,
  tags: ['autodocs'],
  parameters: { layout: 'fullscreen' },
  argTypes: { ...argTypes(navbar), brand: hidden, actions: hidden, children: hidden },
  args: {
    brand: <Logo />,
    actions: (
      <Button size={{ base: 'md', md: 'sm' }} className="grow">
        New project
      </Button>
    ),
    children: (
      <>
        <NavbarLink href="#projects" current>
          Projects
        </NavbarLink>
        <NavbarLink href="#domains">Domains</NavbarLink>
        <NavbarLink href="#usage">Usage</NavbarLink>
      </>
    ),
  },
} satisfies Meta<typeof Navbar>

export default meta
type Story = StoryObj<typeof meta>

export const Default: Story = {}

export const OnADesktop: Story = {
  name: 'On a Desktop',
  tags: ['!autodocs'],
  globals: { viewport: { value: 'desktop' } },
  play: async ({ canvas, userEvent }) => {
    await waitFor(() => expect(canvas.queryByRole('button', { name: 'Main menu' })).toBeNull())
    await userEvent.tab()
    await expect(canvas.getByRole('link', { current: 'page' })).toHaveFocus()
  },
}

export const OnAPhone: Story = {
  name: 'On a Phone',
  tags: ['!autodocs'],
  globals: { viewport: { value: 'phone' } },
  play: async ({ canvas, userEvent }) => {
    const toggle = await canvas.findByRole('button', { name: 'Main menu', expanded: false })
    await expect(canvas.queryByRole('navigation')).toBeNull()
    await userEvent.keyboard('{Tab}{Enter}{Tab}')
    await expect(canvas.getByRole('link', { name: 'Projects' })).toHaveFocus()
    await userEvent.keyboard('{Escape}')
    await expect(toggle).toHaveFocus()
    await expect(canvas.queryByRole('navigation')).toBeNull()
    await userEvent.keyboard(' ')
    await expect(canvas.getByRole('navigation')).toBeVisible()
  },
}
