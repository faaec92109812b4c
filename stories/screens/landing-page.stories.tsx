import type { Meta, StoryObj } from '@storybook/react-vite'
import { fitsTheScreen } from '../support/fits-the-screen.js'
import { LandingPage } from './landing-page.js'

export default {
  title: 'Screens/Landing Page',
  component: LandingPage,
  parameters: { layout: 'fullscreen' },
} satisfies Meta

export const Default: StoryObj = { play: fitsTheScreen }

export const Phone: StoryObj = { globals: { viewport: { value: 'phone' } }, play: fitsTheScreen }
