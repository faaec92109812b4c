import { defineConfig } from 'vitest/config'

const FROM_TARBALL = { globalSetup: 'test/support/pack-once.ts', testTimeout: 240_000, hookTimeout: 300_000 }
/** These start real bundlers. `npm run test:toolchains` runs them, which keeps `npm test` short. */
const TOOLCHAINS = ['test/e2e/toolchains/**/*.test.ts', 'test/e2e/runtime/installed.test.ts']

export default defineConfig({
  test: {
    maxWorkers: 2,
    projects: [
      '.storybook/vitest.config.ts',
      {
        test: {
          name: 'unit',
          chaiConfig: { truncateThreshold: 300 },
          include: ['test/**/*.test.{ts,tsx}'],
          exclude: ['test/e2e/**', 'test/hosts/**'],
          testTimeout: 60_000,
          typecheck: {
            enabled: true,
            include: ['test/**/*.test-d.{ts,tsx}'],
            tsconfig: 'test/tsconfig.types.json',
          },
        },
      },
      {
        test: { ...FROM_TARBALL, name: 'e2e', include: ['test/e2e/**/*.test.{ts,tsx}'], exclude: TOOLCHAINS },
      },
      { test: { ...FROM_TARBALL, name: 'toolchains', include: TOOLCHAINS } },
    ],
  },
})
