import { splitTopLevel } from '../../core/text/split.js'

/** A string, or a `url()` without one. Inside these, case and spacing matter. */
const LITERAL = /("(?:[^"\\]|\\[^])*"|'(?:[^'\\]|\\[^])*'|\burl\((?!\s*["'])[^()]*\))/i

const unchanged = (text: string): string => text

/** Rewrites a value's code and its literals, each with a function of its own. */
export function mapValue(value: string, code: (text: string) => string, literal = unchanged): string {
  return value
    .split(LITERAL)
    .map((part, index) => (index % 2 === 0 ? code(part) : literal(part)))
    .join('')
}

/** A value without its strings and URLs. */
export function codeOf(value: string): string {
  return mapValue(value, unchanged, () => '')
}

/** `1px solid rgb(0 0 0)` has three words. */
export function wordsOf(value: string): string[] {
  return splitTopLevel(value, ' ').filter(Boolean)
}

export function isList(value: string): boolean {
  return splitTopLevel(value, ',').length > 1
}

/** `inherit` and its kin, which mean something else in a custom property than in the one that reads it. */
export function isWideKeyword(value: string): boolean {
  return /^(?:inherit|initial|unset|revert(?:-layer)?)$/i.test(value)
}

export function isCustomProperty(property: string): boolean {
  return property.startsWith('--')
}

/** `-webkit-mask` gives `mask`. */
export function withoutVendor(property: string): string {
  return property.replace(/^-(?:webkit|moz|ms|o)-/, '')
}

/** The name and the fallback in `--x, 1px`, the text between the brackets of a `var()`. */
export function variableArguments(text: string): { name: string; fallback: string | undefined } {
  const comma = text.indexOf(',')
  return comma === -1
    ? { name: text.trim(), fallback: undefined }
    : { name: text.slice(0, comma).trim(), fallback: text.slice(comma + 1).trim() }
}

export interface Quantity {
  readonly amount: number
  readonly unit: string
}

export function parseQuantity(text: string): Quantity | undefined {
  const [, amount, unit = ''] = /^([+-]?(?:\d+(?:\.\d+)?|\.\d+)(?:e[+-]?\d+)?)([a-z]*|%)$/i.exec(text) ?? []
  return amount === undefined ? undefined : { amount: Number(amount), unit: unit.toLowerCase() }
}

/** Six digits, so that `33.33333333` is a third and `33.33` is not. */
export function rounded(amount: number): number {
  return Number.isInteger(amount) ? amount + 0 : Number(amount.toPrecision(6))
}
