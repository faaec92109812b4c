// Which longhands each CSS shorthand sets. The merge rules, `convert` and `check` all ask here.

const SIDES = ['top', 'right', 'bottom', 'left']
const CORNERS = ['top-left', 'top-right', 'bottom-right', 'bottom-left']
const LOGICAL_CORNERS = ['start-start', 'start-end', 'end-end', 'end-start']

type Entry = [shorthand: string, parts: string[]]

/** `prefixed('flex', 'grow shrink')` is `flex` with `flex-grow` and `flex-shrink`. */
function prefixed(shorthand: string, endings: string, others = ''): Entry {
  return [
    shorthand,
    [...endings.split(' ').map((ending) => `${shorthand}-${ending}`), ...(others.match(/\S+/g) ?? [])],
  ]
}

/** `named('left')` is the property for one side, and `named('inline')` that for an axis. */
type Box = [whole: string, named: (side: string) => string]

/** An axis is both of its sides, whichever way the text runs. */
function sided([whole, named]: Box): Entry[] {
  return [
    [whole, [named('inline'), named('block')]],
    [named('inline'), [named('left'), named('right')]],
    [named('block'), [named('top'), named('bottom')]],
  ]
}

const LINE_PARTS = ['width', 'style', 'color']
const BORDER_EDGES = [...SIDES, 'inline', 'block', 'inline-start', 'inline-end', 'block-start', 'block-end']

/** The shorthands that take a value for each side. */
const BOXES: readonly Box[] = [
  ...['margin', 'padding', 'scroll-margin', 'scroll-padding'].map((box): Box => [
    box,
    (side) => `${box}-${side}`,
  ]),
  ['inset', (side) => (SIDES.includes(side) ? side : `inset-${side}`)],
  ...LINE_PARTS.map((part): Box => [`border-${part}`, (side) => `border-${side}-${part}`]),
]

/** The other shorthands that take a value for each longhand, in this order. */
const POSITIONAL: ReadonlyMap<string, readonly string[]> = new Map([
  ['border-radius', CORNERS.map((corner) => `border-${corner}-radius`)],
  ['gap', ['row-gap', 'column-gap']],
  prefixed('overflow', 'x y'),
  prefixed('overscroll-behavior', 'x y'),
])

export const BORDER_SIDES: readonly string[] = SIDES.map((side) => `border-${side}`)

/** The shorthands that take a width, a style and a colour. */
export const LINES: readonly string[] = ['border', 'outline', ...BORDER_EDGES.map((edge) => `border-${edge}`)]

const SHORTHANDS: ReadonlyMap<string, readonly string[]> = new Map([
  ...BOXES.flatMap(sided),
  ...POSITIONAL,
  ...[...LINES, 'column-rule'].map((line) => prefixed(line, LINE_PARTS.join(' '))),
  ['columns', ['column-width', 'column-count']],
  ['contain-intrinsic-size', ['contain-intrinsic-width', 'contain-intrinsic-height']],
  ['flex-flow', ['flex-direction', 'flex-wrap']],
  ['grid-area', ['grid-row', 'grid-column']],
  ['white-space', ['white-space-collapse', 'text-wrap-mode']],
  ...['content', 'items', 'self'].map((what): Entry => [
    `place-${what}`,
    [`align-${what}`, `justify-${what}`],
  ]),
  prefixed('animation', 'name duration timing-function delay iteration-count direction fill-mode play-state'),
  prefixed('background', 'color image position size repeat attachment origin clip'),
  prefixed('background-position', 'x y'),
  prefixed('border-image', 'source slice width outset repeat'),
  prefixed('container', 'name type'),
  prefixed('flex', 'grow shrink basis'),
  prefixed('font', 'family size style weight stretch variant', 'line-height'),
  prefixed('font-synthesis', 'weight style small-caps'),
  prefixed('font-variant', 'caps ligatures numeric'),
  prefixed('grid', 'template auto-rows auto-columns auto-flow'),
  prefixed('grid-template', 'rows columns areas'),
  prefixed('grid-row', 'start end'),
  prefixed('grid-column', 'start end'),
  prefixed('list-style', 'type position image'),
  prefixed('mask', 'image mode position size repeat origin clip composite'),
  prefixed('offset', 'position path distance rotate anchor'),
  prefixed('scroll-timeline', 'name axis'),
  prefixed('text-decoration', 'line style color thickness'),
  prefixed('text-emphasis', 'style color'),
  prefixed('text-wrap', 'mode style'),
  prefixed('transition', 'property duration timing-function delay behavior'),
  prefixed('view-timeline', 'name axis inset'),
  prefixed('-webkit-text-stroke', 'width color'),
])

/** The longhands that a property sets. */
export function longhandsOf(property: string): string[] {
  return SHORTHANDS.get(property)?.flatMap(longhandsOf) ?? [property]
}

/** The longhands in the order of the shorthand's values, if it takes one for each side, corner or axis. */
export function longhandsInOrder(property: string, valueCount: number): readonly string[] | undefined {
  for (const [whole, named] of BOXES) {
    if (property === whole) return SIDES.map(named)
    // Left and right are start and end in either order, so only equal values can name them.
    if (property === named('inline') && valueCount > 1) return ['inline-start', 'inline-end'].map(named)
    if (property === named('inline') || property === named('block')) return longhandsOf(property)
  }
  return POSITIONAL.get(property)
}

/** `border-width` for `border-top-width`. Any property that is no side or axis of another stays itself. */
export function shorthandOf(property: string): string {
  const whole = property.replace(/-(?:top|right|bottom|left|[xy])\b/, '')
  return longhandsInOrder(whole, 1) ? whole : property
}

/** `padding-inline`, `inline-size` and others whose sides turn with the writing mode. */
export function isLogical(property: string): boolean {
  return /(?:^|-)(?:inline|block)(?:-|$)/.test(property) && !property.startsWith('--')
}

/** The physical longhands that a logical one may stand for: to override it, a class must set them all. */
export function physicalChoices(longhand: string): string[] {
  if (LOGICAL_CORNERS.some((corner) => longhand === `border-${corner}-radius`))
    return longhandsOf('border-radius')
  return longhandsOf(longhand.replace(/(?<=-inline|-block)-(?:start|end)/, ''))
}

/** All that a property may set: `margin-inline-start` may be the left or the right, and `inline-size` the width. */
export function physicalLonghands(property: string): string[] {
  if (property.startsWith('--')) return [property]
  const physical = property.replace(/inline-size$/, 'width').replace(/block-size$/, 'height')
  return longhandsOf(physical).flatMap(physicalChoices)
}
