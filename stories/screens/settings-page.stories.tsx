import type { Meta, StoryObj } from '@storybook/react-vite'
import { expect } from 'storybook/test'
import { fitsTheScreen } from '../support/fits-the-screen.js'
import { SettingsPage } from './settings-page.js'

export default {
  title: 'Screens/Settings Page',
  component: SettingsPage,
  parameters: { layout: 'fullscreen' },
} satisfies Meta

export const Default: StoryObj = { play: fitsTheScreen }

export const Phone: StoryObj = { globals: { viewport: { value: 'phone' } }, play: fitsTheScreen }

export const Saving: StoryObj = {
  play: async ({ canvas, userEvent }) => {
    const name = canvas.getByRole('textbox', { name: 'Name' })
    await userEvent.type(name, '!{Enter}')
    await expect(name).toHaveAccessibleDescription('Use lower-case letters, digits and hyphens.')
    await userEvent.keyboard('{Backspace}{Enter}')
    await expect(canvas.getByRole('status')).toHaveTextContent('Saved.')
    await expect(canvas.getByRole('combobox', { name: 'Main region' })).toHaveTextContent('Frankfurt')
  },
}

export const Notifications: StoryObj = {
  play: async ({ canvas, userEvent }) => {
    await userEvent.click(canvas.getByRole('tab', { name: 'Notifications' }))
    await expect(canvas.getByRole('switch', { name: 'Failed deploys' })).toBeChecked()
  },
}
