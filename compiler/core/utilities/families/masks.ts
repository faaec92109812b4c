import { declaration, registeredProperty, type CssNode } from '../../css/ast.js'
import { isWholeNumber } from '../../values/number.js'
import { percentages, spacingSteps, type BareReader } from '../builders/bare.js'
import { declarations, type Body } from '../builders/body.js'
import { imageLayerUtilities, placementOverloads, toBox } from '../builders/image-layer.js'
import {
  arbitraryOverload,
  arbitraryType,
  colorOverload,
  overloadedUtility,
  valueOverload,
  type Overload,
} from '../builders/overloaded.js'
import { ANGLES, PERCENTAGES, SPACING_STEPS } from '../builders/scales.js'
import { keywordUtilities } from '../builders/static.js'
import { valueUtilities } from '../builders/value.js'
import type { Utility } from '../utility.js'

// A gradient mask is the overlap of three layers: linear, radial and conic. The linear one can itself be
// four, one for each edge. A layer that no class sets is opaque, and so hides nothing.

const SHAPES = ['linear', 'radial', 'conic'] as const
const EDGES = ['left', 'right', 'bottom', 'top']
type Shape = (typeof SHAPES)[number]

const variable = (name: string): string => `--tw-mask-${name}`
const use = (name: string): string => `var(${variable(name)})`

function register(initialValues: Readonly<Record<string, string>>, prefix: string): CssNode[] {
  return Object.entries(initialValues).map(([name, value]) =>
    registeredProperty(variable(`${prefix}-${name}`), value),
  )
}

function opaqueLayers(names: readonly string[]): CssNode[] {
  return names.map((name) => registeredProperty(variable(name), 'linear-gradient(#fff, #fff)'))
}

function overlap(): CssNode[] {
  return [
    ...opaqueLayers(SHAPES),
    ...declarations({ 'mask-image': SHAPES.map(use).join(', '), 'mask-composite': 'intersect' }),
  ]
}

const STOP_DEFAULTS = {
  'from-position': '0%',
  'to-position': '100%',
  'from-color': 'black',
  'to-color': 'transparent',
}

function stopList(layer: string): string {
  return ['from', 'to']
    .map((end) => `${use(`${layer}-${end}-color`)} ${use(`${layer}-${end}-position`)}`)
    .join(', ')
}

interface Geometry {
  /** What the gradient function takes before its stops. */
  readonly opening: string
  readonly defaults: Readonly<Record<string, string>>
}

const GEOMETRIES: Readonly<Record<Shape, Geometry>> = {
  linear: { opening: use('linear-position'), defaults: { position: '0deg', ...STOP_DEFAULTS } },
  conic: { opening: `from ${use('conic-position')}`, defaults: { position: '0deg', ...STOP_DEFAULTS } },
  radial: {
    opening: `${use('radial-shape')} ${use('radial-size')} at ${use('radial-position')}`,
    defaults: { ...STOP_DEFAULTS, shape: 'ellipse', size: 'farthest-corner', position: 'center' },
  },
}

/** Sets one `part` of a stop, such as `from-color`, on the layers of some edges. */
function edgeStop(edges: readonly string[], part: string): Body {
  return (value) => [
    ...overlap(),
    ...opaqueLayers(EDGES),
    declaration(variable('linear'), EDGES.map(use).join(', ')),
    ...edges.flatMap((edge) => [
      ...register(STOP_DEFAULTS, edge),
      declaration(variable(edge), `linear-gradient(to ${edge}, ${stopList(edge)})`),
      declaration(variable(`${edge}-${part}`), value),
    ]),
  ]
}

function shapeStop(shape: Shape, part: string): Body {
  const { opening, defaults } = GEOMETRIES[shape]
  return (value) => [
    ...overlap(),
    ...register(defaults, shape),
    declaration(variable(`${shape}-stops`), `${opening}, ${stopList(shape)}`),
    declaration(variable(shape), `${shape}-gradient(${use(`${shape}-stops`)})`),
    declaration(variable(`${shape}-${part}`), value),
  ]
}

/** Without stop classes the value is the whole gradient: `mask-linear-[70deg,black,transparent]`. */
function shapeGeometry(shape: Shape, part: string): Body {
  return (value) => [
    ...overlap(),
    ...register(GEOMETRIES[shape].defaults, shape),
    declaration(
      variable(shape),
      `${shape}-gradient(var(${variable(`${shape}-stops`)}, ${use(`${shape}-${part}`)}))`,
    ),
    declaration(variable(`${shape}-${part}`), value),
  ]
}

const stopPositions: BareReader = {
  read: (text, theme) => spacingSteps.read(text, theme) ?? percentages.read(text, theme),
}
const LISTED_POSITIONS = [...SPACING_STEPS, ...PERCENTAGES]

function positionOverload(sets: Body): Overload {
  const overload = valueOverload(['length', 'percentage'], {
    sets,
    bare: stopPositions,
    listed: LISTED_POSITIONS,
  })
  return {
    ...overload,
    catchAll: true,
    styles(args, theme) {
      const { value } = args
      // Even in brackets a percentage must be whole. Its unit is not checked, because a type hint may declare it
      // a percentage.
      const isPercentage =
        value?.kind === 'arbitrary' && arbitraryType(value, ['length', 'percentage']) === 'percentage'
      return isPercentage && !isWholeNumber(value.text.slice(0, -1))
        ? undefined
        : overload.styles(args, theme)
    },
  }
}

/** `<name>-from-*` and `<name>-to-*`, which each take a colour or a position. */
function stops(name: string, setPart: (part: string) => Body): Utility[] {
  return ['from', 'to'].map((end) =>
    overloadedUtility(`${name}-${end}`, [
      {
        ...colorOverload({ sets: setPart(`${end}-color`), namespaces: ['--background-color'] }),
        catchAll: false,
      },
      positionOverload(setPart(`${end}-position`)),
    ]),
  )
}

function degrees(text: string, sign: string): string | undefined {
  if (!isWholeNumber(text)) return undefined
  if (text === '0') return '0deg'
  return text === '1' ? `${sign}1deg` : `calc(1deg * ${sign}${text})`
}

const angles: BareReader = { read: (text) => degrees(text, ''), readNegative: (text) => degrees(text, '-') }

const EDGE_GROUPS = {
  x: ['right', 'left'],
  y: ['top', 'bottom'],
  t: ['top'],
  r: ['right'],
  b: ['bottom'],
  l: ['left'],
}
const BOXES = 'border padding content fill stroke view'

export const masks: readonly Utility[] = [
  overloadedUtility('mask', [
    { ...arbitraryOverload(['image'], 'mask-image'), catchAll: true },
    ...placementOverloads('mask'),
  ]),
  ...imageLayerUtilities('mask', 'mask'),
  ...keywordUtilities('mask', 'mask-composite', 'add subtract intersect exclude'),
  ...keywordUtilities('mask', 'mask-mode', 'alpha luminance', { match: 'match-source' }),
  ...keywordUtilities('mask-type', 'mask-type', 'alpha luminance'),
  ...keywordUtilities('mask', 'mask-clip', 'no-clip'),
  ...keywordUtilities('mask-clip', toBox('mask-clip'), BOXES),
  ...keywordUtilities('mask-origin', toBox('mask-origin'), BOXES),

  ...Object.entries(EDGE_GROUPS).flatMap(([letter, edges]) =>
    stops(`mask-${letter}`, (part) => edgeStop(edges, part)),
  ),
  ...SHAPES.flatMap((shape) => stops(`mask-${shape}`, (part) => shapeStop(shape, part))),
  ...(['linear', 'conic'] as const).flatMap((shape) =>
    valueUtilities(`mask-${shape}`, {
      sets: shapeGeometry(shape, 'position'),
      bare: angles,
      listed: ANGLES,
      negative: true,
    }),
  ),

  ...valueUtilities('mask-radial', { sets: shapeGeometry('radial', 'size') }),
  ...keywordUtilities('mask', variable('radial-shape'), 'circle ellipse'),
  ...keywordUtilities(
    'mask-radial',
    variable('radial-size'),
    'closest-side closest-corner farthest-side farthest-corner',
  ),
  ...keywordUtilities('mask-radial-at', variable('radial-position'), 'center top right bottom left', {
    'top-left': 'top left',
    'top-right': 'top right',
    'bottom-left': 'bottom left',
    'bottom-right': 'bottom right',
  }),
  ...valueUtilities('mask-radial-at', { sets: variable('radial-position') }),
]
