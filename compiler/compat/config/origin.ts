import type { Diagnostic, Problem, SourceFile, SourceSpan } from '../../core/diagnostics/diagnostic.js'
import { diagnose } from '../../core/diagnostics/locate.js'

/** The module that a config or a plugin came from. */
export interface Origin {
  readonly file: SourceFile
  /** A `@reference` file named it, so it adds no CSS of its own. */
  readonly reference: boolean
}

/** The first place where a module has `key` as a key, or else its start. */
export function spanOfKey({ file }: Origin, key = ''): SourceSpan {
  const pattern = new RegExp(`(?<![\\w$./-])${key.replace(/\W/g, '\\$&')}(?=["']?\\s*[:,(])`)
  const start = key === '' ? -1 : file.text.search(pattern)
  return start === -1 ? { file, start: 0, end: 0 } : { file, start, end: start + key.length }
}

export function warningAt(origin: Origin, key: string, problem: Problem): Diagnostic {
  return diagnose('warning', problem, spanOfKey(origin, key))
}
