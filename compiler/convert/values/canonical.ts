import { own } from '../../core/own.js'
import { rewriteCalls } from '../../core/text/calls.js'
import { splitTopLevel } from '../../core/text/split.js'
import { NAMED_COLORS } from '../../core/values/named-colors.js'
import { parseColor, printColor } from './color.js'
import { isCustomProperty, mapValue, parseQuantity, type Quantity, rounded, wordsOf } from './text.js'

/** The pixels in `1rem`, or `false` to keep the two units apart. */
export type RemSize = number | false

/** Their words may be names that the author chose. */
const CASE_SENSITIVE =
  /^(?:animation|grid|container|counter|view-|scroll-timeline|anchor|position-|list-style|transition|will-change|page)/
const TAKES_COLORS = /color$|shadow$|^(?:fill|stroke|background-image)$|filter$/
/** Here `50%` is `0.5`. */
const TAKES_FACTORS = /^(?:opacity|scale|zoom)$|filter$/

const WORD = /--[\w\u0080-\uffff-]*|[#\w.%+-]+/g
const TRANSPARENT = '#00000000'

const print = ({ amount, unit }: Quantity): string =>
  amount === 0 && /^(?:px|r?em)$/.test(unit) ? '0' : `${rounded(amount)}${unit}`

function inCommonUnit(quantity: Quantity, property: string, rem: RemSize): Quantity {
  const { amount, unit } = quantity
  if (unit === 'rem' && rem) return { amount: amount * rem, unit: 'px' }
  if (unit === 's') return { amount: amount * 1000, unit: 'ms' }
  return unit === '%' && TAKES_FACTORS.test(property) ? { amount: amount / 100, unit: '' } : quantity
}

/** `calc(4px*2)` and `calc(1/3*100%)`, which is how utilities write their scales. */
function product(expression: string): string | undefined {
  const [first = '', ...steps] = expression.split(/(?=[*/])/)
  let result = parseQuantity(first)
  for (const step of steps) {
    const operand = parseQuantity(step.slice(1))
    const divides = step[0] === '/'
    if (!result || !operand || (operand.unit && (divides || result.unit))) return undefined
    const amount = divides ? result.amount / operand.amount : result.amount * operand.amount
    result = { amount, unit: result.unit || operand.unit }
  }
  return result && Number.isFinite(result.amount) ? print(result) : undefined
}

/** What `bg-black/50` writes. */
function faded(mixture: string): string | undefined {
  const [, part = '', other] = splitTopLevel(mixture, ',')
  const [text = '', share = ''] = wordsOf(part)
  const [color, opacity] = [parseColor(text), parseQuantity(share)]
  if (other !== TRANSPARENT || !color || opacity?.unit !== '%') return undefined
  return printColor({ ...color, alpha: (color.alpha * opacity.amount) / 100 })
}

function foldCall(name: string, inside: string): string | undefined {
  if (name === 'calc') return product(inside)
  if (name === 'color-mix') return faded(inside)
  const color = parseColor(`${name}(${inside})`)
  return color && printColor(color)
}

/** Without the empty layers that utilities reserve for rings, and with each colour last. */
function shadow(value: string): string {
  // A variable may hold `none`, which cannot stand among other layers.
  if (value.includes('var(')) return value
  const layers = splitTopLevel(value, ',').map((layer) => {
    const words = wordsOf(layer)
    const lengths = words.filter((word) => parseQuantity(word))
    const others = words.filter((word) => !parseQuantity(word))
    if (others.some((word) => word.startsWith('calc('))) return layer
    while (lengths.length > 2 && lengths.at(-1) === '0') lengths.pop()
    return [...lengths, ...others.sort()].join(' ')
  })
  return layers.filter((layer) => layer !== `0 0 ${TRANSPARENT}`).join(',') || 'none'
}

const PLACES = new Map(
  Object.entries({ left: '0%', top: '0%', 0: '0%', center: '50%', right: '100%', bottom: '100%' }),
)

function position(value: string): string {
  const [first = '', second = 'center', ...rest] = wordsOf(value)
  const swapped = /^(?:top|bottom)$/.test(first) || /^(?:left|right)$/.test(second)
  const words = swapped ? [second, first] : [first, second]
  return rest.length > 0 || /[,(]/.test(value)
    ? value
    : words.map((word) => PLACES.get(word) ?? word).join(' ')
}

const synonyms =
  (words: Record<string, string>) =>
  (value: string): string =>
    own(words, value) ?? value

const flexKeywords = synonyms({
  '0 0 auto': 'none',
  '1 1 auto': 'auto',
  '0 1 auto': '0 auto',
  initial: '0 auto',
})

/** The properties that have several spellings for one value. */
const SPELLINGS = new Map<string, (value: string) => string>([
  ['box-shadow', shadow],
  ['text-shadow', shadow],
  ['background-position', position],
  ['object-position', position],
  ['transform-origin', position],
  ['font-weight', synonyms({ normal: '400', bold: '700' })],
  ['aspect-ratio', synonyms({ 1: '1/1' })],
  ['flex', (value) => flexKeywords(value).replace(/^([\d.]+) 1(?: 0%)?$/, '$1')],
  ['scale', (value) => value.replace(/^([\d.-]+) \1$/, '$1')],
  ['translate', (value) => value.replace(/^(\S+) 0$/, '$1')],
])

const tight = (code: string): string =>
  code.replace(/\s+/g, ' ').replace(/ ?([,/*]) ?|(\() | (\))/g, '$1$2$3')

/** Either kind of quote, and a `url()` with or without them, say the same. */
function plainLiteral(literal: string): string {
  if (/^url/i.test(literal)) return `url("${literal.slice(4, -1).trim()}")`
  return literal.slice(1, -1).includes('"') ? literal : `"${literal.slice(1, -1)}"`
}

/** The value without what never matters: its spacing and its kind of quotes. */
export function withoutLayout(value: string): string {
  return mapValue(value, tight, plainLiteral).trim()
}

/** Equal for values that mean the same: `#FFF` and `white`, or `16px` and `calc(0.25rem * 4)`. */
export function canonicalValue(property: string, value: string, rem: RemSize): string {
  if (isCustomProperty(property)) return withoutLayout(value)
  const takesColors = TAKES_COLORS.test(property)
  const canonicalWord = (written: string): string => {
    if (isCustomProperty(written)) return written
    const quantity = parseQuantity(written)
    if (quantity) return print(inCommonUnit(quantity, property, rem))
    const word = CASE_SENSITIVE.test(property) ? written : written.toLowerCase()
    const color = takesColors && (word[0] === '#' || NAMED_COLORS.has(word)) && parseColor(word)
    return color ? printColor(color) : word
  }
  const words = mapValue(withoutLayout(value), (code) => code.replace(WORD, canonicalWord))
  const folded = words.includes('(') ? rewriteCalls(words, foldCall) : words
  return SPELLINGS.get(property)?.(folded) ?? folded
}
