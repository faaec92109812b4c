import { LIMITS } from '../limits.js'
import { splitTopLevel } from '../text/split.js'
import type { Theme } from '../theme/theme.js'
import type { UtilityRegistry } from '../utilities/registry.js'
import type { VariantRegistry } from '../variants/registry.js'
import type { Candidate, ParsedVariant, WidthRange } from './candidate.js'
import { parseUtility } from './parse-utility.js'

/** The names that classes are made of. */
export interface Vocabulary {
  readonly theme: Theme
  readonly utilities: UtilityRegistry
  readonly variants: VariantRegistry
}

function parseRange(text: string, theme: Theme): WidthRange | undefined {
  if (!text.startsWith('range-')) return undefined
  const [from, to, extra] = text.slice('range-'.length).split('--')
  const isBreakpoint = (name: string | undefined): boolean => theme.get(`--breakpoint-${name}`) !== undefined
  if (extra !== undefined || (to !== undefined && !isBreakpoint(to))) return undefined
  if (from === 'base') return to === undefined ? undefined : { from: undefined, to }
  return isBreakpoint(from) ? { from, to } : undefined
}

/** The `!` may stand at either end. */
export function splitImportant(text: string): { readonly name: string; readonly important: boolean } {
  const name = text.endsWith('!') ? text.slice(0, -1) : text.startsWith('!') ? text.slice(1) : text
  return { name, important: name !== text }
}

export function parseClass(
  className: string,
  { theme, utilities, variants }: Vocabulary,
): Candidate | undefined {
  if (className.length > LIMITS.classLength) return undefined
  const segments = splitTopLevel(className, ':')
  if (theme.prefix !== undefined && segments.shift() !== theme.prefix) return undefined
  const { name, important } = splitImportant(segments.pop() ?? '')
  const readings = parseUtility(name, utilities)
  // Each variant nests the rule once more. White space would make it two classes in an attribute.
  if (readings.length === 0 || segments.length > LIMITS.cssNesting || /[ \p{Cc}]/u.test(className))
    return undefined

  const [first = ''] = segments
  const range = parseRange(first, theme)
  const parsed: ParsedVariant[] = []
  for (const segment of range ? segments.slice(1) : segments) {
    const variant = variants.parse(segment)
    if (!variant) return undefined
    parsed.push(variant)
  }
  const sortName = range ? className.replace(`${first}:`, '') : className
  return { className, sortName, range, variants: parsed, important, readings }
}
