import type { SourceSpan } from '../core/diagnostics/diagnostic.js'
import { positionAt } from '../core/diagnostics/locate.js'

/** The classes that take the place of everything that was written for one selector. */
export interface ConvertedRule {
  readonly selector: string
  /** In the order of their CSS. */
  readonly classes: string[]
}

/** Lines and columns count from 1. */
interface RulePosition {
  /** A selector, or the head of an at-rule. */
  readonly selector: string
  readonly line: number
  readonly column: number
}

/** Something that stays CSS. */
export interface Skipped extends RulePosition {
  /** Set when only this declaration of the rule stays. */
  readonly declaration?: string
  readonly reason: string
}

/** A place where the classes do not say quite what the stylesheet said. */
export interface ConversionNote extends RulePosition {
  readonly code: 'nearest' | 'fallback' | 'vendor-prefix' | 'relative-url' | 'hover' | 'keyframes'
  readonly message: string
}

export interface Conversion {
  readonly rules: ConvertedRule[]
  readonly skipped: Skipped[]
  readonly notes: ConversionNote[]
  /** All that was skipped, as a stylesheet. */
  readonly leftover: string
  /** With the option `recipe`: a TypeScript module. `rules` then has what each slot starts from. */
  readonly recipe?: string
}

export function rulePosition(selector: string, span: SourceSpan | undefined): RulePosition {
  return { selector, ...(span ? positionAt(span.file, span.start) : { line: 1, column: 1 }) }
}

export function inSourceOrder<Item extends RulePosition>(items: readonly Item[]): Item[] {
  const distinct = new Map(items.map((item) => [JSON.stringify(item), item]))
  return [...distinct.values()].sort((a, b) => a.line - b.line || a.column - b.column)
}
