import type { Diagnostic } from '../../core/diagnostics/diagnostic.js'
import { formatDiagnostic } from '../../core/diagnostics/format.js'
import { showPath } from '../../io/show-path.js'

/** The line is no part of it, so that typing above a warning does not repeat it. */
export const identityOf = ({ code, file, message }: Diagnostic): string => [code, file, message].join('\n')

export function describe(diagnostic: Diagnostic): string {
  return formatDiagnostic(diagnostic, { showPath })
}

/** Shows a warning once for as long as it holds, however many stylesheets and rebuilds run into it. */
export class Reporter {
  readonly #current = new Map<string, readonly string[]>()

  constructor(private readonly logger: { warn(text: string): void }) {}

  /** `diagnostics` replace the earlier ones of the same module. */
  warn(id: string, diagnostics: readonly Diagnostic[]): void {
    const shown = new Set([...this.#current.values()].flat())
    this.#current.set(id, diagnostics.map(identityOf))
    for (const diagnostic of diagnostics)
      if (!shown.has(identityOf(diagnostic))) this.logger.warn(describe(diagnostic))
  }
}
