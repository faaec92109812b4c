import { join } from 'node:path'
import { defineConfig } from 'vitest/config'

// `npm run test:browsers`. It needs Debian's firefox-esr, webkit2gtk-driver, xvfb and xauth.
export default defineConfig({
  test: {
    maxWorkers: 1,
    projects: ['firefox', 'webkit'].map((name) => ({
      root: join(import.meta.dirname, '../..'),
      resolve: {
        alias: [
          {
            find: /^.*\/support\/chromium\.js$/,
            replacement: join(import.meta.dirname, 'other-browsers.ts'),
          },
        ],
      },
      test: {
        name,
        env: { WINDLASS_BROWSER: name },
        include: ['test/e2e/runtime/exactness.test.ts', 'test/compiler/css/preflight.test.ts'],
        testTimeout: 240_000,
      },
    })),
  },
})
