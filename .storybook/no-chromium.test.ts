import { it } from 'vitest'

// Stands in for the stories on a machine without Chromium, so that the report shows them as skipped.
it('runs every story in light and in dark', ({ skip }) => {
  skip('No Chromium found. Put it on PATH or set CHROMIUM_PATH.')
})
