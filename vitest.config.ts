import { defineConfig } from 'vitest/config'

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
        test: {
          name: 'e2e',
          globalSetup: 'test/support/pack-once.ts',
          include: ['test/e2e/**/*.test.{ts,tsx}'],
          testTimeout: 240_000,
          hookTimeout: 300_000,
        },
      },
    ],
  },
})
