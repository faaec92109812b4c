import { declaration, registeredProperty, type CssNode } from '../../css/ast.js'
import { once } from '../../once.js'
import { splitTopLevel } from '../../text/split.js'
import type { Theme } from '../../theme/theme.js'
import { integers, opacities } from '../builders/bare.js'
import { compose, slot, type Composition } from '../builders/body.js'
import { MAGNIFICATIONS, OPACITY_STEPS, range } from '../builders/scales.js'
import { shadowUtility, type ShadowOrigin } from '../builders/shadow.js'
import { staticUtility } from '../builders/static.js'
import { valueUtilities, type ValueSpec } from '../builders/value.js'
import type { Utility } from '../utility.js'
import { registerTint } from './shadows.js'

const PERCENT = integers('%')
const fullStrength = (): string => '100%'

/** The filter functions, in the order that they apply. */
const FUNCTIONS: Readonly<Record<string, Omit<ValueSpec, 'sets'>>> = {
  blur: {},
  brightness: { bare: PERCENT, listed: [0, ...MAGNIFICATIONS] },
  contrast: { bare: PERCENT, listed: [0, 50, 75, 100, 125, 150, 200] },
  grayscale: { bare: PERCENT, listed: range(0, 100, 25), alone: fullStrength },
  'hue-rotate': { bare: integers('deg'), listed: [0, 15, 30, 60, 90, 180], negative: true },
  invert: { bare: PERCENT, listed: range(0, 100, 25), alone: fullStrength },
  opacity: { bare: opacities, listed: OPACITY_STEPS },
  saturate: { bare: PERCENT, listed: range(0, 200, 50) },
  sepia: { bare: PERCENT, listed: [0, 50, 100], alone: fullStrength },
}

const ALL_FUNCTIONS = Object.keys(FUNCTIONS)
/** `opacity-50` is the property, so an element's own filter has no such function. */
const OWN_FUNCTIONS = ALL_FUNCTIONS.filter((name) => name !== 'opacity')

const DROP_SHADOW = '--tw-drop-shadow'
const DROP_SHADOW_SHAPE = '--tw-drop-shadow-size'

const registerFilter = once((): readonly CssNode[] => [
  ...ALL_FUNCTIONS.map((name) => registeredProperty(`--tw-${name}`)),
  registeredProperty(DROP_SHADOW),
  ...registerTint('drop-shadow'),
  registeredProperty(DROP_SHADOW_SHAPE),
])

const FILTER: Composition = {
  properties: ['filter'],
  variables: [...OWN_FUNCTIONS.map((name) => `--tw-${name}`), DROP_SHADOW],
  register: registerFilter,
}

const BACKDROP_FILTER: Composition = {
  properties: ['-webkit-backdrop-filter', 'backdrop-filter'],
  variables: ALL_FUNCTIONS.map((name) => `--tw-backdrop-${name}`),
}

/** Empties a slot. A variable cannot be set to nothing, but it can be set to a space. */
function emptied(composition: Composition, variable: string): () => CssNode[] {
  return () => [declaration(variable, ' '), ...compose(composition)]
}

/** `prefix` is empty for the element's own filter, and `backdrop-` for what lies behind it. */
function filterUtilities(prefix: string, composition: Composition, functions: readonly string[]): Utility[] {
  return [
    staticUtility(`${prefix}filter`, () => compose(composition)),
    ...valueUtilities(`${prefix}filter`, { sets: composition.properties, keywords: 'none' }),
    ...functions.flatMap((name) =>
      valueUtilities(prefix + name, {
        ...FUNCTIONS[name],
        namespaces: prefix ? [`--${prefix}${name}`, `--${name}`] : [`--${name}`],
        sets: slot(composition, `--tw-${prefix}${name}`, name),
        ...(name === 'blur' && { exceptions: { none: emptied(composition, `--tw-${prefix}blur`) } }),
      }),
    ),
  ]
}

const dropShadowOf = (layer: string): string => `drop-shadow(${layer})`

/** A plain token is used through its variable. Only a colour class switches to the tinted copy. */
function activeDropShadow({ value, key, alpha }: ShadowOrigin, theme: Theme): string {
  const token = key && (alpha === undefined || !value) ? theme.use(key) : undefined
  return token ? splitTopLevel(token, ',').map(dropShadowOf).join(' ') : `var(${DROP_SHADOW_SHAPE})`
}

export const filters: readonly Utility[] = [
  ...filterUtilities('', FILTER, OWN_FUNCTIONS),
  ...filterUtilities('backdrop-', BACKDROP_FILTER, ALL_FUNCTIONS),
  staticUtility('drop-shadow-none', emptied(FILTER, DROP_SHADOW)),
  shadowUtility('drop-shadow', {
    property: DROP_SHADOW_SHAPE,
    colorNamespace: '--drop-shadow-color',
    formatLayer: dropShadowOf,
    separator: ' ',
    register: registerFilter,
    afterShadow: (origin, theme) => slot(FILTER, DROP_SHADOW)(activeDropShadow(origin, theme), theme),
    afterColor: () => [declaration(DROP_SHADOW, `var(${DROP_SHADOW_SHAPE})`)],
  }),
]
