import type { Preview } from '@storybook/react-vite'
import { lazy } from 'react'
import { applyAppearance, globalTypes } from './appearance.js'
import './catalog.css'

// Loaded on demand: only a docs page needs them, and they are most of Storybook's weight.
const Container = lazy(async () => ({ default: (await import('./docs-page.js')).Container }))
const Page = lazy(async () => ({ default: (await import('./docs-page.js')).Page }))

const preview: Preview = {
  globalTypes,
  initialGlobals: { mode: 'system', brand: 'harbor' },
  decorators: [
    (Story, { globals }) => {
      applyAppearance(globals)
      return <Story />
    },
  ],
  parameters: {
    a11y: { test: 'error' },
    controls: { expanded: true },
    docs: { container: Container, page: Page },
    viewport: {
      options: {
        phone: { name: 'Phone', type: 'mobile', styles: { width: '390px', height: '844px' } },
        tablet: { name: 'Tablet', type: 'tablet', styles: { width: '820px', height: '1180px' } },
        desktop: { name: 'Desktop', type: 'desktop', styles: { width: '1280px', height: '800px' } },
      },
    },
    options: { storySort: { order: ['Introduction', 'Foundations', 'Components', 'Guides', 'Screens'] } },
  },
}

export default preview
