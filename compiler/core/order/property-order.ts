// Later properties win the cascade, so a shorthand comes before its longhands: `p-4 pt-2` keeps `pt-2`.
// A few names are not CSS properties. A rule takes their position with `--tw-sort`.

const LOGICAL_SIDES = ['inline', 'block', 'inline-start', 'inline-end', 'block-start', 'block-end']
const PHYSICAL_SIDES = ['top', 'right', 'bottom', 'left']
const SIDES = [...LOGICAL_SIDES, ...PHYSICAL_SIDES]

/** `margin`, then `margin-inline` and the other parts. `suffix` follows the part: `border-top-width`. */
function withParts(name: string, parts: readonly string[], suffix = ''): string {
  return [name + suffix, ...parts.map((part) => `${name}-${part}${suffix}`)].join(' ')
}

const STOPS = ['from-color', 'from-position', 'to-color', 'to-position']

const PLACEMENT = `container-type pointer-events visibility position
  ${withParts('inset', LOGICAL_SIDES)} top right bottom left isolation z-index order
  ${withParts('grid-column', ['start', 'end'])} ${withParts('grid-row', ['start', 'end'])}
  float clear --tw-container-component ${withParts('margin', SIDES)}`

const BOX = `box-sizing display field-sizing aspect-ratio
  height max-height min-height width max-width min-width flex flex-shrink flex-grow flex-basis
  table-layout caption-side border-collapse border-spacing`

const TRANSFORMS = `transform-origin translate --tw-translate-x --tw-translate-y --tw-translate-z
  scale --tw-scale-x --tw-scale-y --tw-scale-z rotate --tw-rotate-x --tw-rotate-y --tw-rotate-z
  --tw-skew-x --tw-skew-y transform zoom animation`

const INTERACTION = `cursor touch-action --tw-pan-x --tw-pan-y --tw-pinch-zoom resize
  scroll-snap-type --tw-scroll-snap-strictness scroll-snap-align scroll-snap-stop
  ${withParts('scroll-margin', SIDES)} ${withParts('scroll-padding', SIDES)}
  scrollbar-width scrollbar-color scrollbar-gutter`

const FLOW = `list-style-position list-style-type list-style-image appearance
  columns break-before break-inside break-after
  grid-auto-columns grid-auto-flow grid-auto-rows grid-template-columns grid-template-rows
  flex-direction flex-wrap place-content place-items align-content align-items justify-content justify-items
  gap column-gap row-gap --tw-space-x-reverse --tw-space-y-reverse
  divide-x-width divide-y-width --tw-divide-y-reverse divide-style divide-color
  place-self align-self justify-self
  ${withParts('overflow', ['x', 'y'])} ${withParts('overscroll-behavior', ['x', 'y'])} scroll-behavior`

const LOGICAL_CORNERS = ['start-start', 'start-end', 'end-end', 'end-start']
const PHYSICAL_CORNERS = ['top-left', 'top-right', 'bottom-right', 'bottom-left']
const ROUNDED_PARTS = ['start', 'end', ...PHYSICAL_SIDES, ...LOGICAL_CORNERS, ...PHYSICAL_CORNERS]

const BORDERS = `${withParts('border', ROUNDED_PARTS, '-radius')} ${withParts('border', SIDES, '-width')}
  ${withParts('border', SIDES, '-style')} ${withParts('border', SIDES, '-color')}`

const PAINT = `background-color background-image
  --tw-gradient-position --tw-gradient-stops --tw-gradient-via-stops
  ${['from', 'via', 'to'].map((stop) => withParts(`--tw-gradient-${stop}`, ['position'])).join(' ')}
  mask-image ${PHYSICAL_SIDES.map((side) => withParts(`--tw-mask-${side}`, STOPS)).join(' ')}
  ${withParts('--tw-mask-linear', ['position', ...STOPS])}
  ${withParts('--tw-mask-radial', ['shape', 'size', 'position', ...STOPS])}
  ${withParts('--tw-mask-conic', ['position', ...STOPS])}
  box-decoration-break background-size background-attachment background-clip background-position
  background-repeat background-origin
  mask-composite mask-mode mask-type mask-size mask-clip mask-position mask-repeat mask-origin
  fill stroke stroke-width object-fit object-position`

const CONTENT = `${withParts('padding', SIDES)} text-align text-indent vertical-align
  font-family font-feature-settings font-size line-height font-weight letter-spacing
  text-wrap overflow-wrap word-break text-overflow hyphens white-space tab-size
  color text-transform font-style font-stretch font-variant-numeric
  text-decoration-line text-decoration-color text-decoration-style text-decoration-thickness
  text-underline-offset -webkit-font-smoothing placeholder-color caret-color accent-color color-scheme`

const EFFECTS = `opacity background-blend-mode mix-blend-mode
  box-shadow --tw-shadow --tw-shadow-color --tw-ring-shadow --tw-ring-color
  --tw-inset-shadow --tw-inset-shadow-color --tw-inset-ring-shadow --tw-inset-ring-color
  --tw-ring-offset-width --tw-ring-offset-color ${withParts('outline', ['width', 'offset', 'color'])}
  --tw-blur --tw-brightness --tw-contrast --tw-drop-shadow --tw-grayscale --tw-hue-rotate --tw-invert
  --tw-saturate --tw-sepia filter
  --tw-backdrop-blur --tw-backdrop-brightness --tw-backdrop-contrast --tw-backdrop-grayscale
  --tw-backdrop-hue-rotate --tw-backdrop-invert --tw-backdrop-opacity --tw-backdrop-saturate
  --tw-backdrop-sepia backdrop-filter`

const CHANGE = `transition-property transition-behavior transition-delay transition-duration
  transition-timing-function will-change contain content forced-color-adjust`

const RANKS: ReadonlyMap<string, number> = new Map(
  [PLACEMENT, BOX, TRANSFORMS, INTERACTION, FLOW, BORDERS, PAINT, CONTENT, EFFECTS, CHANGE]
    .flatMap((group) => group.split(/\s+/))
    .map((property, rank) => [property, rank]),
)

/** A property's place in the cascade, lowest first. `undefined` for one that has no fixed place. */
export function propertyRank(property: string): number | undefined {
  return RANKS.get(property)
}
