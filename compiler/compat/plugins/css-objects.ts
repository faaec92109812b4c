import type { AnyNode } from 'postcss'
import { block, type CssNode, declaration } from '../../core/css/ast.js'
import { parseCss } from '../../core/css/parse.js'
import { WindlassError } from '../../core/diagnostics/error.js'
import { LIMITS } from '../../core/limits.js'
import { isRecord } from '../../io/json.js'
import { listOf } from '../theme/values.js'

/** Writes a number that a plugin gave as a value, or as one of a list of fallbacks. */
export type NumberFormat = (value: number, property: string, isFallback: boolean) => string | undefined

/** Tailwind 4 takes only text for a fallback. */
const plainNumber: NumberFormat = (value, _property, isFallback) => (isFallback ? undefined : String(value))

const IMPORTANT = /\s*!important\s*$/i

function propertyName(key: string): string {
  return key.startsWith('--') ? key : key.replace(/[A-Z]/g, (letter) => `-${letter.toLowerCase()}`)
}

/** Plugins for Tailwind 3 may pass what `postcss.parse` gave them. */
const isPostcssNode = (value: unknown): value is AnyNode =>
  isRecord(value) && 'raws' in value && 'toJSON' in value

function convert(rules: unknown, formatNumber: NumberFormat, depth: number): CssNode[] {
  if (depth > LIMITS.cssNesting) {
    const message = `A plugin's rules are nested more than ${LIMITS.cssNesting} deep.`
    throw new WindlassError({ code: 'nesting-too-deep', message })
  }
  const entryNodes = (key: string, value: unknown, isFallback = false): CssNode[] => {
    if (isRecord(value)) return [block(key.trim(), convert(value, formatNumber, depth + 1))]
    if (Array.isArray(value)) return listOf(value).flatMap((item) => entryNodes(key, item, true))
    if (key[0] === '@') return value === null || value === false ? [] : [statement(key, value)]
    if (value === '@slot') return [block(key, [block(value, [])])]
    const property = propertyName(key)
    const text = typeof value === 'number' ? formatNumber(value, property, isFallback) : value
    return typeof text === 'string'
      ? [declaration(property, text.replace(IMPORTANT, ''), IMPORTANT.test(text))]
      : []
  }
  return listOf(rules).flatMap((part) => {
    if (Array.isArray(part)) return convert(part, formatNumber, depth + 1)
    if (isPostcssNode(part)) return parseCss({ path: '<plugin>', text: part.toString() })
    if (!isRecord(part)) return []
    return Object.entries(part).flatMap(([key, value]) => entryNodes(key, value))
  })
}

/** `{ '@apply flex': '' }` or `{ '@apply': 'flex' }` */
function statement(key: string, value: unknown): CssNode {
  return block(typeof value === 'string' ? `${key} ${value}` : key, [])
}

/** `{ '.a': { fontSize: '1rem' } }`, or a list of such objects, as a tree. */
export function nodesOfObjects(rules: unknown, formatNumber: NumberFormat = plainNumber): CssNode[] {
  return convert(rules, formatNumber, 0)
}
