// The default theme of a JS config, without its colours. `theme(spacing.4)` reads it even when there is
// no config, so it stands here rather than in the compatibility layer.

import { camel } from '../text/case.js'
import { range, SPACING_STEPS } from '../utilities/builders/scales.js'

export type LegacyValue = string | readonly string[] | readonly [string, { readonly lineHeight: string }]
export type LegacyScale = Readonly<Record<string, LegacyValue>>
type Plain = Record<string, string>

const numbered = (keys: readonly number[], value: (key: number) => string = String): Plain =>
  Object.fromEntries(keys.map((key) => [key, value(key)]))

const inUnit = (unit: string, keys: readonly number[]): Plain => numbered(keys, (key) => key + unit)

/** `50` is `.5`. */
const ratios = (keys: readonly number[]): Plain =>
  numbered(keys, (key) => String(key / 100).replace(/^0\./, '.'))

/** `left-top` is `left top`. */
const places = (names: string): Plain =>
  Object.fromEntries(names.split(' ').map((name) => [name, name.replace('-', ' ')]))

const words = (names: string): Plain => Object.fromEntries(names.split(/\s+/).map((name) => [name, name]))

const fractions = (...denominators: number[]): Plain =>
  Object.fromEntries(
    denominators.flatMap((whole) =>
      range(1, whole - 1).map((part) => [
        `${part}/${whole}`,
        `${Number(((part / whole) * 100).toFixed(6))}%`,
      ]),
    ),
  )

const viewport = (axis: 'w' | 'h'): Plain => ({
  screen: `100v${axis}`,
  ...Object.fromEntries(['s', 'l', 'd'].map((size) => [`${size}v${axis}`, `100${size}v${axis}`])),
})

const INTRINSIC = { full: '100%', min: 'min-content', max: 'max-content', fit: 'fit-content' }
const LINE_WIDTHS = inUnit('px', [0, 1, 2, 4, 8])
const SWITCH = { 0: '0', DEFAULT: '100%' }
const TIMES = { 0: '0s', ...inUnit('ms', [75, 100, 150, 200, 300, 500, 700, 1000]) }
const POSITIONS = places('bottom center left left-bottom left-top right right-bottom right-top top')
const TRACK_SIZES = { auto: 'auto', min: 'min-content', max: 'max-content', fr: 'minmax(0, 1fr)' }
const GRID_LINES = { auto: 'auto', ...numbered(range(1, 13)) }
const TRACKS = {
  ...words('none subgrid'),
  ...numbered(range(1, 12), (count) => `repeat(${count}, minmax(0, 1fr))`),
}
const SPANS = {
  auto: 'auto',
  ...Object.fromEntries(range(1, 12).map((count) => [`span-${count}`, `span ${count} / span ${count}`])),
  'span-full': '1 / -1',
}
const CONTENT_WIDTHS = {
  xs: '20rem',
  sm: '24rem',
  md: '28rem',
  lg: '32rem',
  xl: '36rem',
  '2xl': '42rem',
  '3xl': '48rem',
  '4xl': '56rem',
  '5xl': '64rem',
  '6xl': '72rem',
  '7xl': '80rem',
}
const DIRECTIONS = {
  t: 'top',
  tr: 'top right',
  r: 'right',
  br: 'bottom right',
  b: 'bottom',
  bl: 'bottom left',
  l: 'left',
  tl: 'top left',
}
const COLOR_PROPERTIES = 'color, background-color, border-color, text-decoration-color, fill, stroke'
const EASE_IN_OUT = 'cubic-bezier(0.4, 0, 0.2, 1)'

const type = (size: string, lineHeight: string): [string, { lineHeight: string }] => [size, { lineHeight }]

const layout = {
  screens: { sm: '640px', md: '768px', lg: '1024px', xl: '1280px', '2xl': '1536px' },
  spacing: {
    px: '1px',
    0: '0px',
    ...numbered(SPACING_STEPS.slice(1), (step) => `${step / 4}rem`),
  },
  margin: { auto: 'auto' },
  inset: { auto: 'auto', ...fractions(2, 3, 4), full: '100%' },
  size: { auto: 'auto', ...fractions(2, 3, 4, 5, 6, 12), ...INTRINSIC },
  width: { auto: 'auto', ...fractions(2, 3, 4, 5, 6, 12), ...INTRINSIC, ...viewport('w') },
  minWidth: INTRINSIC,
  maxWidth: { none: 'none', ...CONTENT_WIDTHS, ...INTRINSIC, prose: '65ch' },
  height: { auto: 'auto', ...fractions(2, 3, 4, 5, 6), ...INTRINSIC, ...viewport('h') },
  minHeight: { ...INTRINSIC, ...viewport('h') },
  maxHeight: { none: 'none', ...INTRINSIC, ...viewport('h') },
  aspectRatio: { auto: 'auto', square: '1 / 1', video: '16 / 9' },
  columns: { auto: 'auto', ...numbered(range(1, 12)), '3xs': '16rem', '2xs': '18rem', ...CONTENT_WIDTHS },
  objectPosition: POSITIONS,
  zIndex: { auto: 'auto', ...numbered(range(0, 50, 10)) },
  order: { first: '-9999', last: '9999', none: '0', ...numbered(range(1, 12)) },
  flex: { 1: '1 1 0%', auto: '1 1 auto', initial: '0 1 auto', none: 'none' },
  flexBasis: { auto: 'auto', ...fractions(2, 3, 4, 5, 6, 12), full: '100%' },
  flexGrow: { 0: '0', DEFAULT: '1' },
  flexShrink: { 0: '0', DEFAULT: '1' },
  gridAutoColumns: TRACK_SIZES,
  gridAutoRows: TRACK_SIZES,
  gridColumn: SPANS,
  gridColumnStart: GRID_LINES,
  gridColumnEnd: GRID_LINES,
  gridRow: SPANS,
  gridRowStart: GRID_LINES,
  gridRowEnd: GRID_LINES,
  gridTemplateColumns: TRACKS,
  gridTemplateRows: TRACKS,
}

const typography = {
  fontFamily: {
    sans: 'ui-sans-serif, system-ui, sans-serif, "Apple Color Emoji", "Segoe UI Emoji", "Segoe UI Symbol", "Noto Color Emoji"'.split(
      ', ',
    ),
    serif: 'ui-serif, Georgia, Cambria, "Times New Roman", Times, serif'.split(', '),
    mono: 'ui-monospace, SFMono-Regular, Menlo, Monaco, Consolas, "Liberation Mono", "Courier New", monospace'.split(
      ', ',
    ),
  },
  fontSize: {
    xs: type('0.75rem', '1rem'),
    sm: type('0.875rem', '1.25rem'),
    base: type('1rem', '1.5rem'),
    lg: type('1.125rem', '1.75rem'),
    xl: type('1.25rem', '1.75rem'),
    '2xl': type('1.5rem', '2rem'),
    '3xl': type('1.875rem', '2.25rem'),
    '4xl': type('2.25rem', '2.5rem'),
    '5xl': type('3rem', '1'),
    '6xl': type('3.75rem', '1'),
    '7xl': type('4.5rem', '1'),
    '8xl': type('6rem', '1'),
    '9xl': type('8rem', '1'),
  },
  fontWeight: Object.fromEntries(
    'thin extralight light normal medium semibold bold extrabold black'
      .split(' ')
      .map((name, index) => [name, `${index + 1}00`]),
  ),
  letterSpacing: {
    tighter: '-0.05em',
    tight: '-0.025em',
    normal: '0em',
    wide: '0.025em',
    wider: '0.05em',
    widest: '0.1em',
  },
  lineHeight: {
    none: '1',
    tight: '1.25',
    snug: '1.375',
    normal: '1.5',
    relaxed: '1.625',
    loose: '2',
    3: '.75rem',
    ...numbered(range(4, 10), (step) => `${step / 4}rem`),
  },
  lineClamp: numbered(range(1, 6)),
  listStyleType: words('none disc decimal'),
  listStyleImage: words('none'),
  content: words('none'),
  textDecorationThickness: { ...words('auto from-font'), ...LINE_WIDTHS },
  textUnderlineOffset: { auto: 'auto', ...LINE_WIDTHS },
}

const surfaces = {
  opacity: numbered(range(0, 100, 5), (percent) => String(percent / 100)),
  backgroundImage: {
    none: 'none',
    ...Object.fromEntries(
      Object.entries(DIRECTIONS).map(([key, side]) => [
        `gradient-to-${key}`,
        `linear-gradient(to ${side}, var(--tw-gradient-stops))`,
      ]),
    ),
  },
  backgroundPosition: POSITIONS,
  backgroundSize: words('auto cover contain'),
  gradientColorStopPositions: words(
    range(0, 100, 5)
      .map((percent) => `${percent}%`)
      .join(' '),
  ),
  borderColor: { DEFAULT: 'currentcolor' },
  borderWidth: { DEFAULT: '1px', ...inUnit('px', [0, 2, 4, 8]) },
  borderRadius: {
    none: '0px',
    sm: '0.125rem',
    DEFAULT: '0.25rem',
    md: '0.375rem',
    lg: '0.5rem',
    xl: '0.75rem',
    '2xl': '1rem',
    '3xl': '1.5rem',
    full: '9999px',
  },
  outlineWidth: LINE_WIDTHS,
  outlineOffset: LINE_WIDTHS,
  ringColor: { DEFAULT: 'currentcolor' },
  ringOpacity: { DEFAULT: '0.5' },
  ringWidth: { DEFAULT: '3px', ...LINE_WIDTHS },
  ringOffsetWidth: LINE_WIDTHS,
  strokeWidth: numbered([0, 1, 2]),
  boxShadow: {
    sm: '0 1px 2px 0 rgb(0 0 0 / 0.05)',
    DEFAULT: '0 1px 3px 0 rgb(0 0 0 / 0.1), 0 1px 2px -1px rgb(0 0 0 / 0.1)',
    md: '0 4px 6px -1px rgb(0 0 0 / 0.1), 0 2px 4px -2px rgb(0 0 0 / 0.1)',
    lg: '0 10px 15px -3px rgb(0 0 0 / 0.1), 0 4px 6px -4px rgb(0 0 0 / 0.1)',
    xl: '0 20px 25px -5px rgb(0 0 0 / 0.1), 0 8px 10px -6px rgb(0 0 0 / 0.1)',
    '2xl': '0 25px 50px -12px rgb(0 0 0 / 0.25)',
    inner: 'inset 0 2px 4px 0 rgb(0 0 0 / 0.05)',
    none: 'none',
  },
}

const filters = {
  blur: {
    0: '0',
    none: '',
    sm: '4px',
    DEFAULT: '8px',
    md: '12px',
    lg: '16px',
    xl: '24px',
    '2xl': '40px',
    '3xl': '64px',
  },
  brightness: ratios([0, 50, 75, 90, 95, 100, 105, 110, 125, 150, 200]),
  contrast: ratios([0, 50, 75, 100, 125, 150, 200]),
  saturate: ratios([0, 50, 100, 150, 200]),
  hueRotate: inUnit('deg', [0, 15, 30, 60, 90, 180]),
  grayscale: SWITCH,
  invert: SWITCH,
  sepia: SWITCH,
  dropShadow: {
    sm: '0 1px 1px rgb(0 0 0 / 0.05)',
    DEFAULT: ['0 1px 2px rgb(0 0 0 / 0.1)', '0 1px 1px rgb(0 0 0 / 0.06)'],
    md: ['0 4px 3px rgb(0 0 0 / 0.07)', '0 2px 2px rgb(0 0 0 / 0.06)'],
    lg: ['0 10px 8px rgb(0 0 0 / 0.04)', '0 4px 3px rgb(0 0 0 / 0.1)'],
    xl: ['0 20px 13px rgb(0 0 0 / 0.03)', '0 8px 5px rgb(0 0 0 / 0.08)'],
    '2xl': '0 25px 25px rgb(0 0 0 / 0.15)',
    none: '0 0 #0000',
  },
}

const motion = {
  translate: { ...fractions(2, 3, 4), full: '100%' },
  rotate: inUnit('deg', [0, 1, 2, 3, 6, 12, 45, 90, 180]),
  skew: inUnit('deg', [0, 1, 2, 3, 6, 12]),
  scale: ratios([0, 50, 75, 90, 95, 100, 105, 110, 125, 150]),
  transformOrigin: places('center top top-right right bottom-right bottom bottom-left left top-left'),
  transitionProperty: {
    ...words('none all opacity transform'),
    DEFAULT: `${COLOR_PROPERTIES}, opacity, box-shadow, transform, filter, backdrop-filter`,
    colors: COLOR_PROPERTIES,
    shadow: 'box-shadow',
  },
  transitionDelay: TIMES,
  transitionDuration: { DEFAULT: '150ms', ...TIMES },
  transitionTimingFunction: {
    DEFAULT: EASE_IN_OUT,
    linear: 'linear',
    in: 'cubic-bezier(0.4, 0, 1, 1)',
    out: 'cubic-bezier(0, 0, 0.2, 1)',
    'in-out': EASE_IN_OUT,
  },
  animation: {
    none: 'none',
    spin: 'spin 1s linear infinite',
    ping: 'ping 1s cubic-bezier(0, 0, 0.2, 1) infinite',
    pulse: 'pulse 2s cubic-bezier(0.4, 0, 0.6, 1) infinite',
    bounce: 'bounce 1s infinite',
  },
  willChange: { ...words('auto contents transform'), scroll: 'scroll-position' },
  cursor:
    words(`auto default pointer wait text move help not-allowed none context-menu progress cell crosshair
    vertical-text alias copy no-drop grab grabbing all-scroll col-resize row-resize n-resize e-resize s-resize
    w-resize ne-resize nw-resize se-resize sw-resize ew-resize ns-resize nesw-resize nwse-resize zoom-in zoom-out`),
}

/** The values that each section has of its own. */
export const LEGACY_SCALES = { ...layout, ...typography, ...surfaces, ...filters, ...motion }

const heirsOf = (parent: string, sections: string): [string, string][] =>
  sections.split(/\s+/).map((section) => [section, parent])

/** A section also has every value of its parent: `padding` has those of `spacing`. */
export const LEGACY_PARENTS: ReadonlyMap<string, string> = new Map([
  ...heirsOf(
    'colors',
    `accentColor backgroundColor borderColor boxShadowColor caretColor fill gradientColorStops outlineColor
    placeholderColor ringColor ringOffsetColor stroke textColor textDecorationColor`,
  ),
  ...heirsOf(
    'spacing',
    `borderSpacing flexBasis gap height inset margin maxHeight maxWidth minHeight minWidth padding
    scrollMargin scrollPadding size space textIndent translate width`,
  ),
  ...heirsOf('opacity', 'backgroundOpacity borderOpacity placeholderOpacity ringOpacity textOpacity'),
  ...['Color', 'Opacity', 'Width'].flatMap((part) => heirsOf(`border${part}`, `divide${part}`)),
  ...'blur brightness contrast grayscale hueRotate invert opacity saturate sepia'
    .split(' ')
    .flatMap((filter) => heirsOf(filter, camel(`backdrop-${filter}`))),
])
