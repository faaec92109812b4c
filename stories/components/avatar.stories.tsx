import type { Meta, StoryObj } from '@storybook/react-vite'
import { expect, waitFor } from 'storybook/test'
import { argTypes, VariantMatrix } from 'windlass/storybook'
import picture from '../support/picture.svg'
import { Avatar } from './avatar.js'
import { avatar } from './avatar.recipe.js'

/** Stands for a person or a team: a picture, or initials while there is none. */
const meta = {
  title: 'Components/Avatar',
  component: Avatar,
  tags: ['autodocs'],
  argTypes: argTypes(avatar),
  args: { name: 'Platform Team' },
} satisfies Meta<typeof Avatar>

export default meta
type Story = StoryObj<typeof meta>

export const Default: Story = {}

export const Variants: Story = {
  render: (args) => <VariantMatrix recipe={avatar} render={(props) => <Avatar {...args} {...props} />} />,
}

export const Picture: Story = {
  args: { src: picture, size: 'lg' },
  play: async ({ canvasElement }) => {
    await waitFor(() => expect(canvasElement.querySelector('img')).toBeVisible())
  },
}

export const BrokenPicture: Story = {
  args: { src: 'data:image/png;base64,', name: 'équipe de nuit' },
  play: async ({ canvas }) => {
    await expect(canvas.getByRole('img', { name: 'équipe de nuit' })).toHaveTextContent('ÉN')
  },
}

export const Group: Story = {
  render: () => (
    <div className="flex -space-x-1">
      {['Platform Team', 'Design Systems', 'Quality Assurance', 'On Call'].map((name) => (
        <Avatar key={name} name={name} className="ring-2 ring-canvas" />
      ))}
    </div>
  ),
}
