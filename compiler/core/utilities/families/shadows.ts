import { declaration, registeredProperty, type CssNode } from '../../css/ast.js'
import { once } from '../../once.js'
import { integers } from '../builders/bare.js'
import { declarations, type Body } from '../builders/body.js'
import { colorOverload, overloadedUtility, valueOverload } from '../builders/overloaded.js'
import { LINE_WIDTHS } from '../builders/scales.js'
import { shadowUtility } from '../builders/shadow.js'
import { staticUtility } from '../builders/static.js'
import { needsValue, themeDefault } from '../builders/value.js'
import type { Utility } from '../utility.js'

// Shadows and rings are layers of one `box-shadow`, so that any of them can be used together.

const NO_SHADOW = '0 0 #0000'
const LAYERS = ['inset-shadow', 'inset-ring-shadow', 'ring-offset-shadow', 'ring-shadow', 'shadow']

function stackLayers(): CssNode[] {
  return [declaration('box-shadow', LAYERS.map((layer) => `var(--tw-${layer})`).join(', '))]
}

/** The variables that a colour class sets and a shadow class of the root `name` reads. */
export function registerTint(name: string): CssNode[] {
  return [
    registeredProperty(`--tw-${name}-color`),
    registeredProperty(`--tw-${name}-alpha`, '100%', '<percentage>'),
  ]
}

const registerLayers = once((): readonly CssNode[] => [
  ...['shadow', 'inset-shadow'].flatMap((name) => [
    registeredProperty(`--tw-${name}`, NO_SHADOW),
    ...registerTint(name),
  ]),
  ...['ring', 'inset-ring'].flatMap((name) => [
    registeredProperty(`--tw-${name}-color`),
    registeredProperty(`--tw-${name}-shadow`, NO_SHADOW),
  ]),
  registeredProperty('--tw-ring-inset'),
  registeredProperty('--tw-ring-offset-width', '0px', '<length>'),
  registeredProperty('--tw-ring-offset-color', '#fff'),
  registeredProperty('--tw-ring-offset-shadow', NO_SHADOW),
])

const BOX_SHADOW = {
  colorNamespace: '--box-shadow-color',
  register: registerLayers,
  afterShadow: stackLayers,
}

const registerTextShadow = (): CssNode[] => registerTint('text-shadow')

/** `shadow-initial` gives a shadow its own colour back. */
function untinted(name: string, register: () => readonly CssNode[]): Utility {
  return staticUtility(`${name}-initial`, () => [...register(), declaration(`--tw-${name}-color`, 'initial')])
}

function layer(variable: string, shadow: string): CssNode[] {
  return [...registerLayers(), declaration(variable, shadow), ...stackLayers()]
}

const outerRing: Body = (width, theme) => {
  const color = `var(--tw-ring-color, ${theme.get('--default-ring-color') ?? 'currentcolor'})`
  return layer(
    '--tw-ring-shadow',
    `var(--tw-ring-inset, ) 0 0 0 calc(${width} + var(--tw-ring-offset-width)) ${color}`,
  )
}

const innerRing: Body = (width) =>
  layer('--tw-inset-ring-shadow', `inset 0 0 0 ${width} var(--tw-inset-ring-color, currentcolor)`)

const ringOffset: Body = (width) =>
  declarations({
    '--tw-ring-offset-width': width,
    '--tw-ring-offset-shadow':
      'var(--tw-ring-inset, ) 0 0 0 var(--tw-ring-offset-width) var(--tw-ring-offset-color)',
  })

const RING_WIDTH = { namespaces: ['--ring-width'], bare: integers('px'), listed: LINE_WIDTHS }

export const shadows: readonly Utility[] = [
  shadowUtility('shadow', { ...BOX_SHADOW, property: '--tw-shadow', none: NO_SHADOW }),
  shadowUtility('inset-shadow', {
    ...BOX_SHADOW,
    property: '--tw-inset-shadow',
    none: `inset ${NO_SHADOW}`,
    // A token's value already includes `inset`.
    formatLayer: (shadow, { key }) => (key ? shadow : `inset ${shadow}`),
  }),
  shadowUtility('text-shadow', {
    property: 'text-shadow',
    colorNamespace: '--text-shadow-color',
    none: 'none',
    register: registerTextShadow,
  }),
  untinted('shadow', registerLayers),
  untinted('inset-shadow', registerLayers),
  untinted('text-shadow', registerTextShadow),

  overloadedUtility('ring', [
    colorOverload({ sets: '--tw-ring-color', namespaces: ['--ring-color'] }),
    valueOverload(['length'], {
      ...RING_WIDTH,
      sets: outerRing,
      alone: themeDefault('--default-ring-width', '1px'),
    }),
  ]),
  staticUtility('ring-inset', () => [...registerLayers(), declaration('--tw-ring-inset', 'inset')]),
  overloadedUtility('inset-ring', [
    colorOverload({ sets: '--tw-inset-ring-color', namespaces: ['--ring-color'] }),
    valueOverload(['length'], { ...RING_WIDTH, sets: innerRing, alone: () => '1px' }),
  ]),
  overloadedUtility('ring-offset', [
    valueOverload(['length'], {
      ...RING_WIDTH,
      sets: ringOffset,
      namespaces: ['--ring-offset-width'],
      alone: needsValue,
    }),
    colorOverload({ sets: '--tw-ring-offset-color', namespaces: ['--ring-offset-color'] }),
  ]),
]
