import type { Diagnostic } from './diagnostic.js'

export interface FormatOptions {
  /** Shortens a path for display. */
  readonly showPath?: (file: string) => string
  readonly color?: boolean
}

const ANSI = { error: 31, warning: 33, dim: 2 }

export function formatDiagnostic(diagnostic: Diagnostic, options: FormatOptions = {}): string {
  const { severity, code, message, hint, file, line, column, frame } = diagnostic
  const paint = (style: keyof typeof ANSI, text: string): string =>
    options.color ? `\u001b[${ANSI[style]}m${text}\u001b[0m` : text
  const place = [file && (options.showPath?.(file) ?? file), line, column].filter(Boolean).join(':')
  const heading = [place, paint(severity, `${severity} ${code}:`), message].filter(Boolean).join(' ')
  return [heading, frame && paint('dim', frame), hint && `  ${hint}`].filter(Boolean).join('\n')
}
