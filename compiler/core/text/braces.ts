import { WindlassError } from '../diagnostics/error.js'
import { LIMITS } from '../limits.js'
import { splitTopLevel } from './split.js'

function tooMany(limit: string): WindlassError {
  const message = `Inline sources expand to more than ${limit}.`
  return new WindlassError({ code: 'too-many-expansions', message, hint: 'Narrow their lists or ranges.' })
}

export function checkCount(count: number): void {
  if (count > LIMITS.braceExpansions) throw tooMany(`${LIMITS.braceExpansions.toLocaleString('en')} classes`)
}

const totalLength = (texts: readonly string[]): number => texts.reduce((sum, text) => sum + text.length, 0)

function checkLength(length: number): void {
  if (length > LIMITS.fileBytes) throw tooMany(`${LIMITS.fileBytes / 2 ** 20} MB of classes`)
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
  let length = 0
  return patterns.flatMap((pattern) => {
    const results = expand(pattern, depth)
    checkCount((count += results.length))
    checkLength((length += totalLength(results)))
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
    checkLength(totalLength(results) * endings.length + totalLength(endings) * results.length)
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
