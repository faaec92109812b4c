import { splitTopLevel } from '../text/split.js'
import { isColor } from './color-syntax.js'
import { isWholeNumber } from './number.js'

// These checks tell `text-[red]` from `text-[2rem]`. They sort values; they do not validate them.

type Check = (value: string) => boolean

const NUMBER = String.raw`[+-]?(?:\d+(?:\.\d+)?|\.\d+)(?:[eE][+-]?\d+)?`
const LENGTH_UNIT = 'px|cm|mm|Q|in|p[ct]|r?(?:em|ex|ch|cap|ic|lh)|(?:[sld]?v|cq)(?:[whib]|min|max)'

const MATH_FUNCTION = /(?:calc|min|max|clamp|round|mod|rem|sin|cos|tan|atan2|pow|sqrt|hypot|log|exp)\(/
const IMAGE_FUNCTION =
  /^(?:(?:repeating-)?(?:linear|radial|conic)-gradient|image(?:-set)?|cross-fade|element)\(/

function matches(source: string): Check {
  const pattern = new RegExp(`^(?:${source})$`)
  return (value) => pattern.test(value)
}

/** The result of a math function could be of any numeric type. */
function numeric(source: string): Check {
  const isLiteral = matches(source)
  return (value) => isLiteral(value) || MATH_FUNCTION.test(value)
}

const isVariable: Check = (value) => value.startsWith('var(')

/** A list whose items all pass. A `var()` among them could be anything, so it proves nothing either way. */
function listOf(separator: string, isItem: Check): Check {
  return (value) => {
    const items = splitTopLevel(value, separator).filter((item) => !isVariable(item))
    return items.length > 0 && items.every(isItem)
  }
}

const isNumber = numeric(NUMBER)
const isPercentage = numeric(`${NUMBER}%`)
const isLengthLiteral = matches(`${NUMBER}(?:${LENGTH_UNIT})`)
const isUrl = matches(String.raw`url\(.*\)`)
const isPlainNumber = matches(NUMBER)
const isEdge = matches('center|top|right|bottom|left')
const isNamedWidth = matches('thin|medium|thick')

const isLength: Check = (value) =>
  isLengthLiteral(value) || MATH_FUNCTION.test(value) || /^--spacing\(/i.test(value)

const isLengthOrPercentage: Check = (value) => isLength(value) || isPercentage(value)

function isBackgroundSize(value: string): boolean {
  let found = false
  for (const layer of splitTopLevel(value, ',')) {
    const sides = splitTopLevel(layer, ' ')
    if (sides.length > 2) return false
    found ||=
      layer === 'cover' ||
      layer === 'contain' ||
      sides.every((side) => side === 'auto' || isLengthOrPercentage(side))
  }
  return found
}

function isVector(value: string): boolean {
  const components = value.split(/ +/)
  return components.length === 3 && components.every(isPlainNumber)
}

const CHECKS = {
  color: isColor,
  length: isLength,
  percentage: isPercentage,
  number: isNumber,
  integer: isWholeNumber,
  ratio: numeric(String.raw`${NUMBER}\s*/\s*${NUMBER}`),
  angle: matches(`${NUMBER}(?:deg|g?rad|turn)`),
  vector: isVector,
  url: isUrl,
  image: listOf(',', (layer) => isUrl(layer) || IMAGE_FUNCTION.test(layer)),
  position: listOf(' ', (part) => isEdge(part) || isLengthOrPercentage(part)),
  'bg-size': isBackgroundSize,
  'line-width': (value) =>
    splitTopLevel(value, ' ').every((side) => isLength(side) || isNumber(side) || isNamedWidth(side)),
  'family-name': listOf(',', (family) => !/^\d/.test(family)),
  'generic-name': matches(
    '(?:ui-)?(?:serif|sans-serif|monospace)|ui-rounded|system-ui|cursive|fantasy|math|emoji|fangsong',
  ),
  'absolute-size': matches('(?:x{1,2}-)?small|medium|(?:x{1,3}-)?large'),
  'relative-size': matches('smaller|larger'),
} satisfies Record<string, Check>

export type DataType = keyof typeof CHECKS

export function isDataType(name: string): name is DataType {
  return Object.hasOwn(CHECKS, name)
}

/** The first of `types` that the value looks like. A value that starts with `var()` looks like none. */
export function inferDataType(value: string, types: readonly DataType[]): DataType | undefined {
  return isVariable(value) ? undefined : types.find((type) => CHECKS[type](value))
}

/** `0`, `0px` and their like. */
export function isZeroLength(value: string): boolean {
  if (value === '--spacing(0)') return true
  return parseFloat(value) === 0 && (isPlainNumber(value) || isLengthLiteral(value))
}
