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

/** A property with a part for each side. An axis is both of its sides, whichever way the text runs. */
function sided(whole: string, named: (side: string) => string): Entry[] {
  return [
    [whole, [named('inline'), named('block')]],
    [named('inline'), [named('left'), named('right')]],
    [named('block'), [named('top'), named('bottom')]],
  ]
}

const BOXES = ['margin', 'padding', 'scroll-margin', 'scroll-padding']
const LINE_PARTS = ['width', 'style', 'color']
const BORDER_EDGES = [...SIDES, 'inline', 'block', 'inline-start', 'inline-end', 'block-start', 'block-end']

const SHORTHANDS: ReadonlyMap<string, readonly string[]> = new Map([
  ...BOXES.flatMap((box) => sided(box, (side) => `${box}-${side}`)),
  ...sided('inset', (side) => (SIDES.includes(side) ? side : `inset-${side}`)),
  ...LINE_PARTS.flatMap((part) => sided(`border-${part}`, (side) => `border-${side}-${part}`)),
  ...['border', 'outline', 'column-rule', ...BORDER_EDGES.map((edge) => `border-${edge}`)].map((line) =>
    prefixed(line, LINE_PARTS.join(' ')),
  ),
  ['border-radius', CORNERS.map((corner) => `border-${corner}-radius`)],
  ['gap', ['row-gap', 'column-gap']],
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
  prefixed('overflow', 'x y'),
  prefixed('overscroll-behavior', 'x y'),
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
