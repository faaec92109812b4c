import { WindlassError } from '../diagnostics/error.js'
import { LIMITS } from '../limits.js'
import { splitTopLevel } from './split.js'

function checkCount(count: number): void {
  if (count <= LIMITS.braceExpansions) return
  throw new WindlassError({
    code: 'too-many-expansions',
    message: `This pattern expands to more than ${LIMITS.braceExpansions.toLocaleString('en')} classes.`,
    hint: 'Narrow its lists or ranges.',
  })
}

function invalid(message: string): WindlassError {
  return new WindlassError({ code: 'invalid-source', message })
}

function expandRange(from: number, to: number, step: number): string[] {
  if (step === 0) throw invalid('The step of a range cannot be zero.')
  const length = Math.floor(Math.abs((to - from) / step)) + 1
  checkCount(length)
  const signed = Math.abs(step) * (to < from ? -1 : 1)
  return Array.from({ length }, (_, index) => String(from + index * signed))
}

function expandGroup(group: string, depth: number): string[] {
  const range = /^(-?\d+)\.\.(-?\d+)(?:\.\.(-?\d+))?$/.exec(group)
  if (range) return expandRange(Number(range[1]), Number(range[2]), Number(range[3] ?? 1))
  return expandEach(splitTopLevel(group, ','), depth + 1)
}

function expandEach(patterns: readonly string[], depth: number): string[] {
  let count = 0
  return patterns.flatMap((pattern) => {
    const results = expand(pattern, depth)
    checkCount((count += results.length))
    return results
  })
}

function expand(pattern: string, depth: number): string[] {
  if (depth > LIMITS.cssNesting) throw invalid(`Braces are nested more than ${LIMITS.cssNesting} deep.`)
  let results = ['']
  let level = 0
  let start = 0
  const append = (endings: readonly string[]): void => {
    checkCount(results.length * endings.length)
    results = results.flatMap((result) => endings.map((ending) => result + ending))
  }
  for (let index = 0; index < pattern.length; index++) {
    const opens = pattern[index] === '{' && level++ === 0
    const closes = pattern[index] === '}' && level > 0 && --level === 0
    if (!opens && !closes) continue
    const part = pattern.slice(start, index)
    append(opens ? [part] : expandGroup(part, depth))
    start = index + 1
  }
  if (level > 0) throw invalid('A `{` in this pattern is never closed.')
  append([pattern.slice(start)])
  return results
}

/** `p-{1..3} {hover:,}underline`: shell-style lists and ranges, in patterns parted by spaces. */
export function expandBraces(patterns: string): string[] {
  return expandEach(splitTopLevel(patterns, ' ').filter(Boolean), 0)
}
