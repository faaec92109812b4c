import type { Diagnostic, Warn } from './diagnostic.js'
import { diagnose } from './locate.js'

/** Caps the warnings: a Sass file read as CSS would give one on every other line. */
const MOST_WARNINGS = 100

export class WarningList {
  readonly list: Diagnostic[] = []

  readonly add: Warn = (problem, span) => {
    if (this.list.length < MOST_WARNINGS) this.list.push(diagnose('warning', problem, span))
  }
}
