import type { Diagnostic, Warn } from './diagnostic.js'
import { diagnose } from './locate.js'

/** A Sass file read as CSS has a slip on every other line, and the first ones say it all. */
const MOST_WARNINGS = 100

export class Warnings {
  readonly list: Diagnostic[] = []

  readonly add: Warn = (problem, span) => {
    if (this.list.length < MOST_WARNINGS) this.list.push(diagnose('warning', problem, span))
  }
}
