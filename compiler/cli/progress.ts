import type { Progress } from '../extract/index.js'
import { isInteractive, paint, showStatus } from './terminal.js'

/** Work that ends sooner than this shows nothing. */
const PATIENCE_MS = 400
const REDRAW_MS = 80
const LABELS: Record<Progress['phase'], string> = { scan: 'Scanning files', evaluate: 'Evaluating scripts' }

/** Keeps a count on the terminal's last line during long work. Nothing when stderr is no terminal. */
export function createProgressDisplay(): ((progress: Progress) => void) | undefined {
  if (!isInteractive()) return undefined
  let nextDraw: number | undefined
  return ({ phase, done, total }) => {
    const now = performance.now()
    nextDraw ??= now + PATIENCE_MS
    if (done >= total) {
      nextDraw = undefined
      showStatus('')
    } else if (now >= nextDraw) {
      nextDraw = now + REDRAW_MS
      showStatus(paint('dim', `${LABELS[phase]}: ${done} of ${total}`))
    }
  }
}
