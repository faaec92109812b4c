// Tailwind 3 writes an opacity into a colour's own notation, where Tailwind 4 uses `color-mix()`.

import { splitTopLevel } from '../../core/text/split.js'
import { NAMED_COLORS } from '../../core/values/named-colors.js'
import { textOf } from '../theme/values.js'
import type { ColorFunction } from '../types.js'

/** The field names are those that plugins know. */
export interface ParsedColor {
  /** `rgb`, `rgba`, `hsl` or `hsla` */
  readonly mode: string
  readonly color: readonly string[]
  readonly alpha?: string | undefined
}

const CHANNEL = /^(?:\d*\.?\d+(?:%|deg|g?rad|turn)?|var\(.*\))$/
const isVariable = (channel: string | undefined): boolean => channel?.startsWith('var(') ?? false

function parseHex(hex: string): ParsedColor | undefined {
  if (!/^#(?:[\da-f]{3,4}|[\da-f]{6}|[\da-f]{8})$/i.test(hex)) return undefined
  const digits = hex.length < 6 ? hex.slice(1).replace(/./g, '$&$&') : hex.slice(1)
  const [red, green, blue, alpha] = (digits.match(/../g) ?? []).map((pair) => parseInt(pair, 16))
  return {
    mode: 'rgb',
    color: [red, green, blue].map(String),
    alpha: alpha === undefined ? undefined : String(alpha / 255),
  }
}

/** `loose` also takes a variable that stands for several channels: `hsl(var(--primary))`. */
export function parseColor(value: unknown, { loose = false } = {}): ParsedColor | undefined {
  if (typeof value !== 'string') return undefined
  const text = value.trim()
  const [, mode, inner = ''] = /^(rgba?|hsla?)\((.*)\)$/.exec(text) ?? []
  if (!mode) return parseHex(NAMED_COLORS.get(text) ?? text)
  const [main = '', afterSlash] = splitTopLevel(inner, '/').map((part) => part.trim())
  const color = splitTopLevel(main, ',').flatMap((part) => splitTopLevel(part, ' ').filter(Boolean))
  const endsInAlpha =
    afterSlash === undefined && (color.length === 4 || (color.length === 2 && isVariable(color[0])))
  const alpha = endsInAlpha ? color.pop() : afterSlash
  const isComplete =
    color.length === 3 || (color.length < 3 && color.some(isVariable) && (loose || alpha !== undefined))
  return isComplete && [...color, alpha ?? '1'].every((part) => CHANNEL.test(part))
    ? { mode, color, alpha }
    : undefined
}

export function formatColor({ mode, color, alpha }: ParsedColor): string {
  const hasCommas = mode.endsWith('a')
  const opacity = alpha === undefined ? '' : `${hasCommas ? ',' : ' /'} ${alpha}`
  return `${mode}(${color.join(hasCommas ? ', ' : ' ')}${opacity})`
}

/** `rgb(var(--ink) / <alpha-value>)` is short for a function. */
function functionOf(color: unknown): ColorFunction | undefined {
  if (typeof color === 'function') return color as ColorFunction
  if (typeof color !== 'string' || !color.includes('<alpha-value>')) return undefined
  return ({ opacityValue = '1' }) => color.replaceAll('<alpha-value>', () => opacityValue)
}

/** A colour where no opacity is asked for. */
export function plainColor(color: unknown): string | undefined {
  return textOf(functionOf(color)?.({}) ?? color)
}

/** `undefined` for a colour whose channels are not known, such as `var(--ink)`. */
export function withOpacity(color: unknown, alpha: string): string | undefined {
  const write = functionOf(color)
  if (write) return write({ opacityValue: alpha })
  const parsed = parseColor(color, { loose: true })
  return parsed && formatColor({ ...parsed, alpha })
}

/** The declarations of a colour that reads its opacity from a variable, for `bg-opacity-*` and its kin. */
export function withOpacityVariable(
  color: unknown,
  properties: readonly string[],
  variable: string,
): Record<string, string> {
  const opacityValue = `var(${variable}, 1)`
  const parsed = parseColor(color)
  const adjustable =
    functionOf(color)?.({ opacityVariable: variable, opacityValue }) ??
    (parsed && parsed.alpha === undefined ? formatColor({ ...parsed, alpha: opacityValue }) : undefined)
  const value = adjustable ?? textOf(color)
  if (value === undefined) return {}
  return {
    ...(adjustable !== undefined && { [variable]: '1' }),
    ...Object.fromEntries(properties.map((property) => [property, value])),
  }
}
