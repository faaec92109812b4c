// Reads the value of a shorthand, and gives each word to its longhand.

import { splitTopLevel } from '../../core/text/split.js'
import { isColor } from '../../core/values/color-syntax.js'
import { LINES } from '../../merge-config/shorthands.js'
import { type Part, splitBox } from './boxes.js'
import { isList, isWideKeyword, parseQuantity, wordsOf } from './text.js'

/**
 * What a word stands for: itself, or a value of the variable that it reads. `unknown` is a variable
 * from another file. Nothing when it may stand for several words, or for none.
 */
export type Peek = (word: string) => string | undefined
export const UNKNOWN = 'unknown'

/** What the rest of the stylesheet means for a shorthand. */
export interface Knowledge {
  readonly peek: Peek
  /**
   * Whether a lone longhand may switch on again what the shorthand switches off. If none can, the
   * colour of `border: none` and the duration of `transition: none` need no class.
   */
  readonly isAwake: boolean
}

type Test = (word: string) => boolean
type Splitter = (value: string, knowledge: Knowledge, property: string) => Part[] | undefined

const oneOf =
  (words: string): Test =>
  (word) =>
    words.split(' ').includes(word)
const isMath: Test = (word) => /^(?:calc|min|max|clamp)\(/.test(word)
const isLength: Test = (word) => parseQuantity(word) !== undefined || isMath(word)
const isTime: Test = (word) => /^m?s$/.test(parseQuantity(word)?.unit ?? '')
const isImage: Test = (word) => /^(?:url|image-set|(?:repeating-)?\w+-gradient)\(/.test(word)
const isLineStyle = oneOf('none hidden dotted dashed solid double groove ridge inset outset')
const isLineWidth: Test = (word) => isLength(word) || oneOf('thin medium thick')(word)
const isPosition: Test = (word) => isLength(word) || oneOf('left right top bottom center')(word)
const isEasing: Test = (word) =>
  /^(?:ease(?:-in)?(?:-out)?|linear|step-\w+)$|^(?:cubic-bezier|steps|linear)\(/.test(word)

/**
 * Gives each word to the first free slot that accepts it. A variable from another file gets the only
 * slot that is left. Nothing when a word fits none.
 */
function assign<Slot extends string>(
  words: readonly string[],
  peek: Peek,
  slots: Readonly<Record<Slot, Test>>,
): Partial<Record<Slot, string>> | undefined {
  const found: Partial<Record<Slot, string>> = {}
  const free = (): Slot[] => (Object.keys(slots) as Slot[]).filter((slot) => found[slot] === undefined)
  const isUnknown = (word: string): number => Number(peek(word) === UNKNOWN && word !== UNKNOWN)
  for (const word of words.toSorted((a, b) => isUnknown(a) - isUnknown(b))) {
    const meant = peek(word)?.toLowerCase()
    if (meant === undefined || (isUnknown(word) && free().length > 1)) return undefined
    const slot = free().find((name) => isUnknown(word) || slots[name](meant))
    if (slot === undefined) return undefined
    found[slot] = word
  }
  return found
}

/** A longhand with its written value, or else reset to `initial`. */
function part(property: string, written: string | undefined, initial = ''): Part {
  return written === undefined ? { property, value: initial, isReset: true } : { property, value: written }
}

/** The least that takes a line away. One side has no class for its style, and an outline keeps its width without one. */
function erased(line: string, width: string | undefined): Part[] {
  if (line.includes('-')) return [part('width', '0')]
  return [part('style', 'none'), ...(line === 'outline' && width ? [part('width', width)] : [])]
}

/** `border`, one of its sides, or `outline`. */
const line: Splitter = (value, { peek, isAwake }, property) => {
  const found = assign(wordsOf(value), peek, { width: isLineWidth, style: isLineStyle, color: isColor })
  if (!found) return undefined
  const { width = 'medium', style = 'none', color = 'currentcolor' } = found
  const isDrawn = style.toLowerCase() !== 'none' && parseQuantity(width)?.amount !== 0
  const parts =
    isDrawn || isAwake
      ? [
          part('width', isDrawn ? width : found.width, width),
          part('style', style),
          part('color', isDrawn ? color : found.color, color),
        ]
      : erased(property, found.width)
  return parts.flatMap((one) => {
    const name = `${property}-${one.property}`
    return (splitBox(name, one.value) ?? [{ property: name }]).map((side) => ({
      ...one,
      property: side.property,
    }))
  })
}

/** One layer, with no box keywords: `#fff url(a.png) no-repeat center / cover`. */
const background: Splitter = (value, { peek }) => {
  const [before = [], after = [], extra] = splitTopLevel(value, '/').map(wordsOf)
  const endOfSize = after.findIndex((word) => !isLength(word) && !oneOf('auto cover contain')(word))
  const size = after.splice(0, endOfSize === -1 ? after.length : endOfSize)
  const found = assign([...before.filter((word) => !isPosition(word)), ...after], peek, {
    color: isColor,
    image: (word) => word === 'none' || isImage(word),
    repeat: oneOf('repeat no-repeat repeat-x repeat-y space round'),
    attachment: oneOf('scroll fixed local'),
  })
  if (!found || extra || isList(value)) return undefined
  // A button has a colour of its own, which `background: none` is there to remove.
  const color = found.color ?? (found.image && found.image !== 'none' ? undefined : 'transparent')
  return [
    part('background-color', color, 'transparent'),
    part('background-image', found.image, 'none'),
    part('background-position', before.filter(isPosition).join(' ') || undefined, 'left top'),
    part('background-size', size.join(' ') || undefined, 'auto'),
    part('background-repeat', found.repeat, 'repeat'),
    part('background-attachment', found.attachment, 'scroll'),
    part('background-origin', undefined, 'padding-box'),
    part('background-clip', undefined, 'border-box'),
  ]
}

const transition: Splitter = (value, { peek, isAwake }) => {
  const isName: Test = (word) => /^[a-z-]+$/.test(word) && !oneOf('normal allow-discrete')(word)
  const found = assign(wordsOf(value), peek, {
    duration: isTime,
    delay: isTime,
    easing: isEasing,
    name: isName,
  })
  if (!found || isList(value)) return undefined
  if (found.name === 'none' && !isAwake) return [part('transition-property', 'none')]
  // Utilities have timing defaults of their own, so those of CSS are spelled out.
  return [
    part('transition-property', found.name ?? 'all'),
    part('transition-duration', found.duration ?? '0s'),
    part('transition-timing-function', found.easing ?? 'ease'),
    part('transition-delay', found.delay, '0s'),
    part('transition-behavior', undefined, 'normal'),
  ]
}

const textDecoration: Splitter = (value, { peek, isAwake }) => {
  const found = assign(wordsOf(value), peek, {
    line: oneOf('none underline overline line-through'),
    style: oneOf('solid double dotted dashed wavy'),
    color: isColor,
    thickness: isLength,
  })
  if (!found?.line) return undefined
  if (found.line === 'none' && !isAwake) return [part('text-decoration-line', 'none')]
  return [
    part('text-decoration-line', found.line),
    part('text-decoration-style', found.style, 'solid'),
    part('text-decoration-color', found.color, 'currentcolor'),
    part('text-decoration-thickness', found.thickness, 'auto'),
  ]
}

const listStyle: Splitter = (value, { peek }) => {
  const found = assign(wordsOf(value), peek, {
    position: oneOf('inside outside'),
    type: (word) => /^[a-z-]+$/.test(word),
  })
  if (!found?.type || value.includes('var(')) return undefined
  return [
    part('list-style-type', found.type),
    part('list-style-position', found.position, 'outside'),
    part('list-style-image', undefined, 'none'),
  ]
}

const flexFlow: Splitter = (value, { peek }) => {
  const found = assign(wordsOf(value), peek, {
    direction: oneOf('row row-reverse column column-reverse'),
    wrap: oneOf('nowrap wrap wrap-reverse'),
  })
  return found && [part('flex-direction', found.direction, 'row'), part('flex-wrap', found.wrap, 'nowrap')]
}

const FONT =
  /^(?:(italic) )?(?:(bold|normal|[1-9]00) )?([\d.]+(?:[a-z]+|%))(?: ?\/ ?([\w.%]+))? ([a-z"'-][^()]*)$/i

/** `italic 600 14px/1.4 Inter, sans-serif` */
const font: Splitter = (value) => {
  const [, style, weight = 'normal', size, height = 'normal', family] = FONT.exec(value) ?? []
  if (size === undefined) return undefined
  return [
    part('font-style', style, 'normal'),
    part('font-weight', weight),
    part('font-size', size),
    part('line-height', height),
    part('font-family', family),
    ...['stretch', 'variant-caps', 'variant-ligatures', 'variant-numeric'].map((name) =>
      part(`font-${name}`, undefined, 'normal'),
    ),
  ]
}

const SPLITTERS = new Map<string, Splitter>([
  ...LINES.map((name) => [name, line] as const),
  ['background', background],
  ['transition', transition],
  ['text-decoration', textDecoration],
  ['list-style', listStyle],
  ['flex-flow', flexFlow],
  ['font', font],
])

/** Whether the shorthand resets the longhands that it leaves out. */
export function resetsLonghands(property: string): boolean {
  return SPLITTERS.has(property)
}

/** The longhands of a declaration. Nothing for a longhand, and for a shorthand that has to stay whole. */
export function splitShorthand(property: string, value: string, knowledge: Knowledge): Part[] | undefined {
  const splitter = SPLITTERS.get(property)
  if (splitter) return isWideKeyword(value) ? undefined : splitter(value, knowledge, property)
  const words = wordsOf(value)
  // A variable that stands alone may hold a value for each side.
  const isCertain = words.length === 1 ? !/^var\(/i.test(value) : words.every(knowledge.peek)
  return isCertain ? splitBox(property, value) : undefined
}
