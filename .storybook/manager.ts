import { addons } from 'storybook/manager-api'
import { create, getPreferredColorScheme } from 'storybook/theming'

addons.setConfig({
  theme: create({ base: getPreferredColorScheme(), brandTitle: 'Windlass' }),
  layoutCustomisations: {
    // Only a component has controls. The other pages are better for the room.
    showPanel: ({ storyId }: { storyId?: string }, isShown: boolean) =>
      isShown && !!storyId?.startsWith('components-'),
  },
})
