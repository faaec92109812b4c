import { relative } from 'node:path'
import type { Logger } from 'vite'
import type { Diagnostic } from '../../core/diagnostics/diagnostic.js'
import { WindlassError } from '../../core/diagnostics/error.js'
import { formatDiagnostic } from '../../core/diagnostics/format.js'

/** The line is no part of it, so that typing above a warning does not repeat it. */
export const identityOf = ({ code, file, message }: Diagnostic): string => [code, file, message].join('\n')

/** Shows a warning once for as long as it holds, however many modules and environments run into it. */
export class Reporter {
  readonly #current = new Map<string, readonly string[]>()

  constructor(private readonly logger: Logger) {}

  /** `diagnostics` replace the earlier ones of the same module. */
  warn(id: string, diagnostics: readonly Diagnostic[]): void {
    const shown = new Set([...this.#current.values()].flat())
    this.#current.set(id, diagnostics.map(identityOf))
    for (const diagnostic of diagnostics) {
      if (shown.has(identityOf(diagnostic))) continue
      this.logger.warn(formatDiagnostic(diagnostic, { showPath: (file) => relative('.', file) }))
    }
  }
}

/** A user's mistake in the shape that Vite's overlay and terminal show: a place, a frame and no stack. */
export function toViteError(error: unknown): unknown {
  if (!(error instanceof WindlassError)) return error
  const { code, message, hint, file, line, column = 1, frame } = error.diagnostic
  const loc = line === undefined ? undefined : { file, line, column }
  const heading = [loc ? undefined : file, `${code}:`, message, hint].filter(Boolean).join(' ')
  return Object.assign(new Error(heading), { stack: '', id: file, loc, frame })
}
