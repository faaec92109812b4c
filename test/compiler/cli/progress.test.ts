import { afterEach, expect, it, vi } from 'vitest'
import { createProgressDisplay } from '../../../compiler/cli/progress.js'

afterEach(() => {
  vi.restoreAllMocks()
  vi.unstubAllEnvs()
})

function useStderr(isTTY: boolean) {
  const written: string[] = []
  vi.stubEnv('TERM', 'xterm')
  vi.stubEnv('NO_COLOR', '1')
  const stderr = { isTTY, write: (text: string) => written.push(text.replace('\r\u001b[K', '')) }
  vi.spyOn(process, 'stderr', 'get').mockReturnValue(stderr as never)
  return written
}

it('counts in a terminal once the work has lasted, and clears the line at the end', () => {
  const written = useStderr(true)
  const now = vi.spyOn(performance, 'now')
  const show = createProgressDisplay()!
  for (const [done, time] of [0, 100, 500, 510, 700, 710].entries()) {
    now.mockReturnValue(time)
    show({ phase: 'scan', done, total: 5 })
  }
  expect(written).toEqual(['Scanning files: 2 of 5', 'Scanning files: 4 of 5', ''])
})

it('shows nothing in a pipe', () => {
  useStderr(false)
  expect(createProgressDisplay()).toBeUndefined()
})
