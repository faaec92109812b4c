import type { Dialect } from '../dialect.js'
import { LIMITS } from '../limits.js'
import type { Breakpoint } from '../theme/breakpoints.js'
import type { Candidate, WidthRange } from './candidate.js'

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
  if (!parts || (parts.name[0] !== '[' && !utilities.mayHave(parts.name))) return undefined
  const readings = syntax.readUtility(parts.name, utilities)
  // Each variant nests the rule once more. White space would make it two classes in an attribute.
  if (readings.length === 0 || parts.variants.length > LIMITS.cssNesting || /[ \p{Cc}]/u.test(className))
    return undefined

  const first = parts.variants[0] ?? ''
  const range = parseRange(first, breakpoints)
  const parsed = (range ? parts.variants.slice(1) : parts.variants).map((text) => variants.parse(text))
  if (!parsed.every((variant) => variant !== undefined)) return undefined
  const sortName = range ? className.replace(`${first}:`, '') : className
  return {
    className,
    name: parts.name,
    sortName,
    range,
    variants: parsed,
    important: parts.important,
    readings,
  }
}
