import { atRule, declaration } from '../../css/ast.js'
import type { Theme } from '../../theme/theme.js'
import { compareWidths } from '../../theme/breakpoints.js'
import { declarations, sortAs, type ValueTarget } from '../builders/body.js'
import { spacingUtilities } from '../builders/spacing.js'
import { staticUtility } from '../builders/static.js'
import type { Styles, Utility } from '../utility.js'

type Sizes = Readonly<Record<string, string>>

const INTRINSIC = { min: 'min-content', max: 'max-content', fit: 'fit-content' }
const VIEWPORT_WIDTHS = { svw: '100svw', lvw: '100lvw', dvw: '100dvw' }
const VIEWPORT_HEIGHTS = { svh: '100svh', lvh: '100lvh', dvh: '100dvh' }

const ACROSS = { ...VIEWPORT_WIDTHS, screen: '100vw' }
const DOWN = { ...VIEWPORT_HEIGHTS, screen: '100vh', lh: '1lh' }

function size(name: string, sets: ValueTarget, namespaces: readonly string[], keywords: Sizes): Utility[] {
  return spacingUtilities(name, {
    sets,
    namespaces,
    keywords: { ...INTRINSIC, ...keywords },
    fractions: true,
  })
}

interface Dimension {
  readonly name: string
  readonly property: string
  readonly keywords: Sizes
  /** The namespaces of the size itself, given `''`, and of its limits, given `'min-'` or `'max-'`. */
  readonly namespaces: (limit: string) => readonly string[]
}

const DIMENSIONS: readonly Dimension[] = [
  {
    name: 'w',
    property: 'width',
    keywords: { ...ACROSS, ...VIEWPORT_HEIGHTS },
    namespaces: (limit) => [`--${limit}width`, '--spacing', '--container'],
  },
  {
    name: 'h',
    property: 'height',
    keywords: { ...DOWN, ...VIEWPORT_WIDTHS },
    namespaces: (limit) => [...(limit ? [`--${limit}height`] : []), '--height', '--spacing'],
  },
  {
    name: 'inline',
    property: 'inline-size',
    keywords: ACROSS,
    namespaces: () => ['--spacing', '--container'],
  },
  { name: 'block', property: 'block-size', keywords: DOWN, namespaces: () => ['--spacing'] },
]

function withLimits({ name, property, keywords, namespaces }: Dimension): Utility[] {
  return ['', 'min-', 'max-'].flatMap((limit) => {
    const unset: Sizes = limit === 'max-' ? { none: 'none' } : { auto: 'auto' }
    return size(limit + name, limit + property, namespaces(limit), { ...keywords, ...unset })
  })
}

/** As wide as its parent, up to the breakpoint in force. */
function container(theme: Theme): Styles {
  const widths = [...theme.tokens]
    .filter(([key]) => key === '--breakpoint' || key.startsWith('--breakpoint-'))
    .map(([, token]) => token.value)
    .sort(compareWidths)
  return [
    sortAs('--tw-container-component'),
    declaration('width', '100%'),
    ...widths.map((width) => atRule('media', `(width >= ${width})`, [declaration('max-width', width)])),
  ]
}

export const sizing: readonly Utility[] = [
  ...DIMENSIONS.flatMap(withLimits),
  ...size(
    'size',
    (side) => [sortAs('size'), ...declarations({ width: side, height: side })],
    ['--size', '--spacing'],
    {
      auto: 'auto',
      ...VIEWPORT_WIDTHS,
      ...VIEWPORT_HEIGHTS,
    },
  ),
  staticUtility('container', container),
]
