import { defineConfig } from 'vitest/config'

// What `.ci/windows` runs. The other end-to-end tests need npm, git or a browser for Windows.
export default defineConfig({
  test: {
    maxWorkers: 1,
    include: ['test/{compiler,src}/**/*.test.{ts,tsx}', 'test/e2e/cli/**/*.test.ts'],
    setupFiles: 'test/hosts/wine-setup.ts',
    testTimeout: 240_000,
    hookTimeout: 120_000,
  },
})
