import type { Dialect } from '../dialect.js'
import { LIMITS } from '../limits.js'
import type { Breakpoint } from '../theme/breakpoints.js'
import type { Candidate, ParsedVariant, WidthRange } from './candidate.js'

function parseRange(text: string, breakpoints: readonly Breakpoint[]): WidthRange | undefined {
  if (!text.startsWith('range-')) return undefined
  const [from, to, extra] = text.slice('range-'.length).split('--')
  const isBreakpoint = (word: string | undefined): boolean => breakpoints.some(({ name }) => name === word)
  if (extra !== undefined || (to !== undefined && !isBreakpoint(to))) return undefined
  if (from === 'base') return to === undefined ? undefined : { from: undefined, to }
  return isBreakpoint(from) ? { from, to } : undefined
}

export function parseClass(className: string, dialect: Dialect): Candidate | undefined {
  const { syntax, utilities, variants, breakpoints } = dialect
  const parts = className.length > LIMITS.classLength ? undefined : syntax.split(className)
  if (!parts) return undefined
  const readings = syntax.readUtility(parts.name, utilities)
  // Each variant nests the rule once more. White space would make it two classes in an attribute.
  if (readings.length === 0 || parts.variants.length > LIMITS.cssNesting || /[ \p{Cc}]/u.test(className))
    return undefined

  const [first = ''] = parts.variants
  const range = parseRange(first, breakpoints)
  const parsed: ParsedVariant[] = []
  for (const text of range ? parts.variants.slice(1) : parts.variants) {
    const variant = variants.parse(text)
    if (!variant) return undefined
    parsed.push(variant)
  }
  const sortName = range ? className.replace(`${first}:`, '') : className
  return { className, sortName, range, variants: parsed, important: parts.important, readings }
}
