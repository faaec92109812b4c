import { WindlassError } from '../../core/diagnostics/error.js'

/** A user's mistake in the shape that Vite's overlay and terminal show: a place, a frame and no stack. */
export function toViteError(error: unknown): unknown {
  if (!(error instanceof WindlassError)) return error
  const { code, message, hint, file, line, column = 1, frame } = error.diagnostic
  const loc = line === undefined ? undefined : { file, line, column }
  const heading = [loc ? undefined : file, `${code}:`, message, hint].filter(Boolean).join(' ')
  return Object.assign(new Error(heading), { stack: '', id: file, loc, frame })
}
