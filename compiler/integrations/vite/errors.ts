import { WindlassError } from '../../core/diagnostics/error.js'

/**
 * A user's mistake in the shape that Vite shows: a message, a frame and no stack. Vite's terminal puts the
 * line of `loc` behind the name of the module in hand, which need not be the file with the mistake. So the
 * message carries the place, and `loc` is only for the link in the dev server's overlay.
 */
export function toViteError(error: unknown, { hasOverlay }: { hasOverlay: boolean }): unknown {
  if (!(error instanceof WindlassError)) return error
  const { code, message, hint, file, line, column, frame } = error.diagnostic
  const place = [file, line, column].filter(Boolean).join(':')
  const heading = [place, `${code}:`, message, hint].filter(Boolean).join(' ')
  const loc = hasOverlay && line !== undefined ? { file, line, column } : undefined
  return Object.assign(new Error(heading), { stack: '', id: file, loc, frame })
}
