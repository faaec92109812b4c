// Reading the loosely typed values of a JS theme.

import { own } from '../../core/own.js'
import { isRecord } from '../../io/json.js'

export type Values = Readonly<Record<string, unknown>>

export const recordOf = (value: unknown): Values => (isRecord(value) ? value : {})

/** Wraps a single value in an array. `undefined` gives an empty one. */
export function listOf(value: unknown): readonly unknown[] {
  return Array.isArray(value) ? value : value == null ? [] : [value]
}

/** What a function returns, and any other value as it is. */
export function called(value: unknown, ...args: unknown[]): unknown {
  return typeof value === 'function' ? Reflect.apply(value, undefined, args) : value
}

export function textOf(value: unknown): string | undefined {
  return typeof value === 'string' || typeof value === 'number' ? String(value) : undefined
}

/** A value as CSS: a list gets commas, and a tuple such as `['1rem', { lineHeight }]` loses its options. */
export function cssTextOf(value: unknown): string | undefined {
  if (!Array.isArray(value)) return textOf(value)
  const parts = listOf(value).flatMap((part) => cssTextOf(part) ?? [])
  return parts.length > 0 ? parts.join(', ') : undefined
}

/** The size of `'1rem'`, `['1rem', '1.5rem']` or `['1rem', { lineHeight }]`, and what goes with it. */
export function readFontSize(value: unknown): {
  readonly size: string | undefined
  readonly options: Values
} {
  const [size, options] = listOf(value)
  return { size: textOf(size), options: isRecord(options) ? options : { lineHeight: options } }
}

/** Follows keys down. A key may itself hold a dot or a dash: `spacing.2.5`, or `red.500` for `red-500`. */
export function valueAt(root: unknown, keys: readonly string[]): unknown {
  if (keys.length === 0 || root === undefined) return root
  for (let taken = 1; taken <= keys.length; taken++) {
    const head = keys.slice(0, taken)
    const found = valueAt(own(root, head.join('.')) ?? own(root, head.join('-')), keys.slice(taken))
    if (found !== undefined) return found
  }
  return undefined
}

/** Splits `colors.red.500 / 50%`. `undefined` when there is no slash. */
export function splitOpacity(request: string): { readonly path: string; readonly alpha: string } | undefined {
  const [, path, alpha] = /^([^/]*?)\s*\/\s*(.+)$/.exec(request) ?? []
  return path && alpha ? { path, alpha } : undefined
}

/** `{ red: { DEFAULT: a, 500: b } }` becomes `{ red: a, 'red-500': b }`. */
export function flattenColors(colors: unknown): Record<string, unknown> {
  return Object.fromEntries(
    Object.entries(recordOf(colors)).flatMap(([name, value]): [string, unknown][] => {
      if (!isRecord(value)) return [[name, value]]
      const shades = Object.entries(flattenColors(value))
      return shades.map(([shade, color]) => [shade === 'DEFAULT' ? name : `${name}-${shade}`, color])
    }),
  )
}
