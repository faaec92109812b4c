import { storybookTest } from '@storybook/addon-vitest/vitest-plugin'
import { playwright } from '@vitest/browser-playwright'
import { defineProject, type UserWorkspaceConfig } from 'vitest/config'
import { chromiumPath, skipBrowserTests } from '../test/support/chromium.js'

const root = `${import.meta.dirname}/..`

/** The catalog's mode follows the browser's, so one server feeds a light run and a dark one. */
function browserIn(colorScheme: 'light' | 'dark') {
  return {
    browser: 'chromium',
    name: `stories-${colorScheme}`,
    provider: playwright({
      launchOptions: { executablePath: chromiumPath },
      // Contrast cannot be measured in the middle of a fade.
      contextOptions: { colorScheme, reducedMotion: 'reduce' },
    }),
  } as const
}

function everyStory(): UserWorkspaceConfig {
  return {
    root,
    plugins: [storybookTest({ configDir: import.meta.dirname })],
    test: {
      name: 'stories',
      testTimeout: 60_000,
      isolate: false,
      browser: { enabled: true, headless: true, instances: [browserIn('light'), browserIn('dark')] },
    },
  }
}

const skipped = { root, test: { name: 'stories', include: ['.storybook/no-chromium.test.ts'] } }

export default defineProject(skipBrowserTests ? skipped : everyStory())
