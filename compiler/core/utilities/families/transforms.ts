import type { ArbitraryValue } from '../../candidate/candidate.js'
import { declaration, registeredProperty } from '../../css/ast.js'
import { negate } from '../../values/number.js'
import { integers } from '../builders/bare.js'
import { compose, composedValue, registerSlots, slot, type Body, type Composition } from '../builders/body.js'
import { toBox } from '../builders/image-layer.js'
import { arbitraryType } from '../builders/overloaded.js'
import { ANGLES, MAGNIFICATIONS } from '../builders/scales.js'
import { spacingUtilities } from '../builders/spacing.js'
import { keywordUtilities } from '../builders/static.js'
import { needsValue, valueUtilities, type ValueSpec } from '../builders/value.js'
import type { FunctionalUtility, Styles, Utility } from '../utility.js'

const AXES = ['x', 'y', 'z']
const PLANE = ['x', 'y']

const TRANSFORM: Composition = {
  properties: ['transform'],
  variables: ['--tw-rotate-x', '--tw-rotate-y', '--tw-rotate-z', '--tw-skew-x', '--tw-skew-y'],
}

const ORIGINS = {
  center: 'center',
  top: 'top',
  right: '100%',
  bottom: 'bottom',
  left: '0',
  'top-left': '0 0',
  'top-right': '100% 0',
  'bottom-left': '0 100%',
  'bottom-right': '100% 100%',
}

const AT_REST = { translate: '0', scale: '1' }

/** Sets some axes of `translate` or `scale`, and has the property read `readAxes`. */
function perAxis(property: keyof typeof AT_REST, setAxes: readonly string[], readAxes = PLANE): Body {
  const variable = (axis: string): string => `--tw-${property}-${axis}`
  return (value) => [
    ...AXES.map((axis) => registeredProperty(variable(axis), AT_REST[property])),
    ...setAxes.map((axis) => declaration(variable(axis), value)),
    declaration(property, readAxes.map((axis) => `var(${variable(axis)})`).join(' ')),
  ]
}

/** A root and its negative, whose arbitrary value is the whole of `property`: `scale-[1.5_2]`. */
function withWholeValue(
  property: string,
  spec: ValueSpec,
  whole: (value: ArbitraryValue) => string | undefined = () => undefined,
): FunctionalUtility[] {
  return valueUtilities(property, { ...spec, alone: needsValue }).map((utility) => ({
    ...utility,
    styles(args, theme): Styles {
      const { value, modifier } = args
      if (modifier) return undefined
      if (value?.kind !== 'arbitrary') return utility.styles(args, theme)
      const signed = utility.name === property ? value.text : negate(value.text)
      return [declaration(property, whole(value) ?? signed)]
    },
  }))
}

const TRANSLATION = { namespaces: ['--translate', '--spacing'], negative: true }

const translate: readonly Utility[] = [
  ...spacingUtilities('translate', { ...TRANSLATION, sets: perAxis('translate', PLANE), fractions: true }),
  ...PLANE.flatMap((axis) =>
    spacingUtilities(`translate-${axis}`, {
      ...TRANSLATION,
      sets: perAxis('translate', [axis]),
      fractions: true,
    }),
  ),
  ...spacingUtilities('translate-z', { ...TRANSLATION, sets: perAxis('translate', ['z'], AXES) }),
  ...keywordUtilities('translate', perAxis('translate', [], AXES), '3d'),
  ...keywordUtilities('translate', 'translate', 'none'),
]

const SCALING = {
  namespaces: ['--scale'],
  bare: integers('%'),
  listed: [0, ...MAGNIFICATIONS],
  negative: true,
}

const scale: readonly Utility[] = [
  ...withWholeValue('scale', { ...SCALING, sets: perAxis('scale', AXES) }),
  ...PLANE.flatMap((axis) => valueUtilities(`scale-${axis}`, { ...SCALING, sets: perAxis('scale', [axis]) })),
  ...valueUtilities('scale-z', { ...SCALING, sets: perAxis('scale', ['z'], AXES) }),
  ...keywordUtilities('scale', perAxis('scale', [], AXES), '3d'),
  ...keywordUtilities('scale', 'scale', 'none'),
]

const ROTATION = { namespaces: ['--rotate'], bare: integers('deg'), listed: ANGLES, negative: true }

/** `rotate-[1_2_3]` names an axis, and leaves the angle to `--tw-rotate`. */
function rotationAboutVector(value: ArbitraryValue): string | undefined {
  return arbitraryType(value, ['vector']) === 'vector' ? `${value.text} var(--tw-rotate)` : undefined
}

const rotate: readonly Utility[] = [
  ...withWholeValue('rotate', { ...ROTATION, sets: 'rotate' }, rotationAboutVector),
  ...AXES.flatMap((axis) =>
    valueUtilities(`rotate-${axis}`, {
      ...ROTATION,
      sets: slot(TRANSFORM, `--tw-rotate-${axis}`, `rotate${axis.toUpperCase()}`),
    }),
  ),
  ...keywordUtilities('rotate', 'rotate', 'none'),
]

function skew(name: string, axes: readonly string[]): Utility[] {
  return valueUtilities(name, {
    namespaces: ['--skew'],
    bare: integers('deg'),
    listed: [0, 1, 2, 3, 6, 12],
    negative: true,
    sets: (angle) => [
      ...axes.map((axis) => declaration(`--tw-skew-${axis}`, `skew${axis.toUpperCase()}(${angle})`)),
      ...compose(TRANSFORM),
    ],
  })
}

export const transforms: readonly Utility[] = [
  ...translate,
  ...scale,
  ...rotate,
  ...skew('skew', PLANE),
  ...skew('skew-x', ['x']),
  ...skew('skew-y', ['y']),

  ...valueUtilities('transform', {
    sets: (value) => [...registerSlots(TRANSFORM), declaration('transform', value)],
    alone: () => composedValue(TRANSFORM),
  }),
  ...keywordUtilities('transform', 'transform', {
    none: 'none',
    cpu: composedValue(TRANSFORM),
    gpu: `translateZ(0) ${composedValue(TRANSFORM)}`,
  }),
  ...keywordUtilities('transform', 'transform-style', { flat: 'flat', '3d': 'preserve-3d' }),
  ...keywordUtilities('transform', toBox('transform-box'), 'content border fill stroke view'),
  ...valueUtilities('origin', {
    sets: 'transform-origin',
    namespaces: ['--transform-origin'],
    keywords: ORIGINS,
  }),

  ...keywordUtilities('backface', 'backface-visibility', 'visible hidden'),
  ...valueUtilities('perspective', { sets: 'perspective', namespaces: ['--perspective'], keywords: 'none' }),
  ...valueUtilities('perspective-origin', {
    sets: 'perspective-origin',
    namespaces: ['--perspective-origin'],
    keywords: ORIGINS,
  }),
  ...valueUtilities('zoom', { sets: 'zoom', bare: integers('%'), listed: MAGNIFICATIONS }),
]
