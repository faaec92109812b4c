import { defineConfig } from 'vitest/config'

// These tests install whole frameworks, package managers and browsers, so `npm test` leaves them out.
export default defineConfig({
  test: {
    name: 'hosts',
    maxWorkers: 1,
    globalSetup: 'test/support/pack-once.ts',
    include: ['test/hosts/**/*.test.ts'],
    testTimeout: 600_000,
    hookTimeout: 600_000,
  },
})
