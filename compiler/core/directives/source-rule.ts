import { classLengthProblem } from '../candidate/class-length.js'
import type { AtRule } from '../css/ast.js'
import { at, WindlassError } from '../diagnostics/error.js'
import type { SourceEntry } from '../source-entry.js'
import { checkCount, expandBraces } from '../text/braces.js'
import { splitTopLevel, unquote } from '../text/split.js'
import { mistake } from './mistake.js'

/** Where a stylesheet says that its classes come from. */
export interface ClassSources {
  /** Automatic detection: over the project, turned off by `source(none)`, or moved by `source("…")`. */
  detection: 'project' | 'none' | SourceEntry
  readonly entries: SourceEntry[]
  /** `@source inline(…)` */
  readonly included: Set<string>
  /** `@source not inline(…)` */
  readonly excluded: Set<string>
  /** How many classes the inline sources have expanded to, repeats included. */
  expansions: number
}

function quotedText(text: string, rule: AtRule): string {
  const unquoted = unquote(text.trim())
  if (unquoted !== undefined) return unquoted
  throw mistake({ ...rule, name: 'source' }, 'A source must be in quotes.', 'For example `@source "../ui";`.')
}

/** `"a"`, `"a" "b"` or `"a", "b"` */
function quotedList(text: string, rule: AtRule): string[] {
  const items = splitTopLevel(text, ',').flatMap((part) => splitTopLevel(part, ' ').filter(Boolean))
  return (items.length > 0 ? items : ['']).map((item) => quotedText(item, rule))
}

export function readSourceRule(rule: AtRule, directory: string, sources: ClassSources): void {
  if (rule.nodes.length > 0) throw mistake(rule, '`@source` takes no block.')
  const target = rule.params.replace(/^not\s+/, '')
  const negated = target !== rule.params
  const inline = /^inline\((.*)\)$/.exec(target)?.[1]
  const texts = quotedList(inline ?? target, rule)
  if (inline === undefined) {
    for (const pattern of texts)
      sources.entries.push({ base: directory, pattern, negated, span: rule.source })
    return
  }
  at(rule.source, () => {
    const classNames = expandBraces(texts.join(' '))
    // The limit is for the stylesheet as a whole, or many lines could each reach it.
    checkCount((sources.expansions += classNames.length))
    for (const className of classNames) {
      const problem = classLengthProblem(className)
      if (problem) throw new WindlassError(problem)
      sources[negated ? 'excluded' : 'included'].add(className)
    }
  })
}

/** The argument of `source(…)` on `@import` or `@tailwind utilities`. */
export function readDetection(argument: string, rule: AtRule, directory: string): ClassSources['detection'] {
  if (argument.trim() === 'none') return 'none'
  return { base: directory, pattern: quotedText(argument, rule), negated: false, span: rule.source }
}
