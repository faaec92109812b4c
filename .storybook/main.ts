import type { StorybookConfig } from '@storybook/react-vite'
import { mergeConfig } from 'vite'
import windlass from 'windlass/vite'
import { designSystem } from './design-system-plugin.js'

const STYLESHEET = `${import.meta.dirname}/catalog.css`

const config: StorybookConfig = {
  framework: '@storybook/react-vite',
  stories: ['../stories/**/*.stories.tsx'],
  addons: ['@storybook/addon-docs', '@storybook/addon-a11y'],
  core: { disableTelemetry: true, disableWhatsNewNotifications: true },
  features: { backgrounds: false, sidebarOnboardingChecklist: false },
  // The controls come from the recipes.
  typescript: { reactDocgen: false },
  viteFinal: (vite) =>
    mergeConfig(vite, {
      plugins: [
        // The merge explorer takes any class, so the build must keep the merge rules of unused ones.
        windlass({ stylesheet: STYLESHEET, prune: false }),
        designSystem(STYLESHEET),
      ],
      build: {
        // For older targets `light-dark()` is rewritten to a form that cannot show both modes on one page.
        cssTarget: ['chrome123', 'firefox120', 'safari17.5'],
        // The utility reference is one large chunk, loaded on demand.
        chunkSizeWarningLimit: 10_000,
        // "use client" means nothing to a catalog, so it may be dropped in silence.
        rolldownOptions: { checks: { moduleLevelDirective: false, pluginTimings: false } },
      },
    }),
}

export default config
