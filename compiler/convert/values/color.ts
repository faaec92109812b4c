import { own } from '../../core/own.js'
import { NAMED_COLORS } from '../../core/values/named-colors.js'
import { parseQuantity, type Quantity, rounded } from './text.js'

type Triple = readonly [number, number, number]

export interface Color {
  readonly space: 'srgb' | 'oklab' | 'oklch'
  /** In sRGB, from 0 to 1. */
  readonly channels: Triple
  readonly alpha: number
}

const DEGREES: Readonly<Record<string, number>> = { turn: 360, grad: 0.9, rad: 180 / Math.PI }

const clamp = (share: number): number => Math.min(1, Math.max(0, share))
const map = ([a, b, c]: Triple, change: (channel: number) => number): Triple => [
  change(a),
  change(b),
  change(c),
]
const degrees = ({ amount, unit }: Quantity): number => amount * (own(DEGREES, unit) ?? 1)
/** A channel in which `100%` stands for `whole`. */
const scaled = ({ amount, unit }: Quantity, whole: number): number =>
  unit === '%' ? (amount * whole) / 100 : amount

function fromHex(hex: string): Color | undefined {
  if (!/^#(?:[\da-f]{3,4}|[\da-f]{6}|[\da-f]{8})$/.test(hex)) return undefined
  const pairs = (hex.length > 5 ? hex : hex.replace(/\w/g, '$&$&')).match(/\w\w/g) ?? []
  const [red = 0, green = 0, blue = 0, alpha = 1] = pairs.map((pair) => parseInt(pair, 16) / 255)
  return { space: 'srgb', channels: [red, green, blue], alpha }
}

function fromHsl(hue: number, saturation: number, lightness: number): Triple {
  const reach = saturation * Math.min(lightness, 1 - lightness)
  return map([0, 8, 4], (offset) => {
    const step = (((offset + hue / 30) % 12) + 12) % 12
    return lightness - reach * Math.max(-1, Math.min(step - 3, 9 - step, 1))
  })
}

function fromHwb(hue: number, white: number, black: number): Triple {
  const total = Math.max(1, white + black)
  return map(fromHsl(hue, 1, 0.5), (channel) => channel * (1 - (white + black) / total) + white / total)
}

function fromFunction(name: string, a: Quantity, b: Quantity, c: Quantity): Omit<Color, 'alpha'> | undefined {
  const srgb = (channels: Triple): Omit<Color, 'alpha'> => ({ space: 'srgb', channels })
  switch (name) {
    case 'rgb':
    case 'rgba':
      return srgb(map([scaled(a, 255), scaled(b, 255), scaled(c, 255)], (channel) => channel / 255))
    case 'hsl':
    case 'hsla':
      return srgb(fromHsl(degrees(a), clamp(b.amount / 100), clamp(c.amount / 100)))
    case 'hwb':
      return srgb(fromHwb(degrees(a), clamp(b.amount / 100), clamp(c.amount / 100)))
    case 'oklab':
      return { space: name, channels: [scaled(a, 1), scaled(b, 0.4), scaled(c, 0.4)] }
    case 'oklch':
      return { space: name, channels: [scaled(a, 1), scaled(b, 0.4), degrees(c)] }
    default:
      return undefined
  }
}

/** Reads lower-case text. Nothing for a colour that only the browser can work out. */
export function parseColor(text: string): Color | undefined {
  const [, name, inside] = /^(\w+)\(([^()]*)\)$/.exec(text) ?? []
  if (name === undefined || inside === undefined) return fromHex(NAMED_COLORS.get(text) ?? text)
  const parts = inside
    .trim()
    .split(/[\s,/]+/)
    .map((part) => parseQuantity(part === 'none' ? '0' : part))
  const [a, b, c, alpha] = parts
  if (!a || !b || !c || parts.length > 4 || parts.includes(undefined)) return undefined
  const color = fromFunction(name, a, b, c)
  return color && { ...color, alpha: alpha ? clamp(scaled(alpha, 1)) : 1 }
}

/** One spelling for each colour. Browsers keep eight bits of an sRGB channel, and so does this. */
export function printColor({ space, channels, alpha }: Color): string {
  const byte = (share: number): number => Math.round(clamp(share) * 255)
  const alphas = byte(alpha) === 255 ? [] : [byte(alpha) / 255]
  if (space !== 'srgb')
    return `${space}(${[channels.map(rounded).join(' '), ...alphas.map(rounded)].join('/')})`
  return `#${[...channels, ...alphas].map((share) => byte(share).toString(16).padStart(2, '0')).join('')}`
}

function toOklab({ space, channels }: Color): Triple {
  if (space === 'oklab') return channels
  if (space === 'oklch') {
    const [lightness, chroma, hue] = channels
    return [lightness, chroma * Math.cos((hue * Math.PI) / 180), chroma * Math.sin((hue * Math.PI) / 180)]
  }
  const [r, g, b] = map(channels, (share) =>
    share <= 0.04045 ? share / 12.92 : ((share + 0.055) / 1.055) ** 2.4,
  )
  const l = Math.cbrt(0.4122214708 * r + 0.5363325363 * g + 0.0514459929 * b)
  const m = Math.cbrt(0.2119034982 * r + 0.6806995451 * g + 0.1073969566 * b)
  const s = Math.cbrt(0.0883024619 * r + 0.2817188376 * g + 0.6299787005 * b)
  return [
    0.2104542553 * l + 0.793617785 * m - 0.0040720468 * s,
    1.9779984951 * l - 2.428592205 * m + 0.4505937099 * s,
    0.0259040371 * l + 0.7827717662 * m - 0.808675766 * s,
  ]
}

/** How different two colours look, where 1 is black against white. A tint counts thrice, so that a grey stays grey. */
export function colorDistance(a: Color, b: Color): number {
  const [first, second] = [toOklab(a), toOklab(b)]
  return Math.hypot(first[0] - second[0], 3 * (first[1] - second[1]), 3 * (first[2] - second[2]))
}
