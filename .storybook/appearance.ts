// The toolbar's two switches, and what they do to the page.

import type { Preview } from '@storybook/react-vite'
import { BRANDS } from '../stories/support/brands.js'

export const globalTypes: Preview['globalTypes'] = {
  mode: {
    description: 'Light or dark',
    toolbar: {
      dynamicTitle: true,
      items: [
        { value: 'system', title: 'System', icon: 'mirror' },
        { value: 'light', title: 'Light', icon: 'sun' },
        { value: 'dark', title: 'Dark', icon: 'moon' },
      ],
    },
  },
  brand: {
    description: 'Brand theme',
    toolbar: { icon: 'paintbrush', dynamicTitle: true, items: [...BRANDS] },
  },
}

/** Sets them on the root element, so that dialogs and menus in portals follow too. */
export function applyAppearance({ mode, brand }: Record<string, unknown>): void {
  const isDark = mode === 'system' ? matchMedia('(prefers-color-scheme: dark)').matches : mode === 'dark'
  document.documentElement.classList.toggle('dark', isDark)
  document.documentElement.dataset.theme = String(brand)
}
