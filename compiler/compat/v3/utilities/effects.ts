import type { CssNode } from '../../../core/css/ast.js'
import { camel } from '../../../core/text/case.js'
import { declarations } from '../../../core/utilities/builders/body.js'
import { BLEND_MODES } from '../../../core/utilities/families/blending.js'
import { recolorShadow } from '../../../core/values/shadow.js'
import { cssTextOf, listOf } from '../../theme/values.js'
import {
  color,
  colorOpacity,
  type Declarations,
  fadingColor,
  fixed,
  keywords,
  matching,
  type GroupBuilder,
  same,
  scale,
  setting,
  type Table,
  variables,
} from './builders.js'

export const NO_SHADOW = '0 0 #0000'

function shadow(value: string): Declarations {
  const isNone = value === 'none'
  return {
    '--tw-shadow': isNone ? NO_SHADOW : value,
    '--tw-shadow-colored': isNone
      ? NO_SHADOW
      : recolorShadow(value, () => 'var(--tw-shadow-color)').join(', '),
    'box-shadow': `var(--tw-ring-offset-shadow, ${NO_SHADOW}), var(--tw-ring-shadow, ${NO_SHADOW}), var(--tw-shadow)`,
  }
}

const ring = (width: string): Declarations => ({
  '--tw-ring-offset-shadow':
    'var(--tw-ring-inset) 0 0 0 var(--tw-ring-offset-width) var(--tw-ring-offset-color)',
  '--tw-ring-shadow': `var(--tw-ring-inset) 0 0 0 calc(${width} + var(--tw-ring-offset-width)) var(--tw-ring-color)`,
  'box-shadow': `var(--tw-ring-offset-shadow), var(--tw-ring-shadow), var(--tw-shadow, ${NO_SHADOW})`,
})

// In the order in which they apply.
export const FILTERS =
  'blur brightness contrast grayscale hue-rotate invert saturate sepia drop-shadow'.split(' ')
export const BACKDROP_FILTERS = 'blur brightness contrast grayscale hue-rotate invert opacity saturate sepia'
  .split(' ')
  .map((name) => `backdrop-${name}`)

const BACKDROP_PROPERTIES = '-webkit-backdrop-filter backdrop-filter'
const FILTER = { filter: variables(FILTERS) }
const BACKDROP_FILTER = setting(BACKDROP_PROPERTIES, variables(BACKDROP_FILTERS))

/** A list of values, as `drop-shadow` may have, is a call for each. An empty one turns the filter off. */
function filters(names: readonly string[], composed: Declarations): Table {
  const entries = names.toSorted().map((name): [string, GroupBuilder] => {
    const call = (value: unknown): string => {
      const argument = cssTextOf(value)?.trim()
      return argument ? `${name.replace('backdrop-', '')}(${argument})` : ' '
    }
    const write = (value: unknown): CssNode[] =>
      declarations({ [`--tw-${name}`]: listOf(value).map(call).join(' '), ...composed })
    return [
      camel(name),
      matching(
        { [name]: write },
        { negative: name.endsWith('hue-rotate'), mergeGroup: name.endsWith('blur') ? name : undefined },
      ),
    ]
  })
  return Object.fromEntries(entries)
}

const transitionProperty: GroupBuilder = (context) => {
  const defaults = Object.entries({ 'timing-function': 'TimingFunction', duration: 'Duration' }).flatMap(
    ([property, section]) => {
      const value = cssTextOf(context.settings.theme.read(`transition${section}.DEFAULT`))
      return value === undefined ? [] : [[`transition-${property}`, value] as const]
    },
  )
  const transition = (value: string): Declarations => ({
    'transition-property': value,
    ...Object.fromEntries(value === 'none' ? [] : defaults),
  })
  return scale({ transition })(context)
}

const WIDTH = ['length', 'number', 'percentage']

export const effects: Table = {
  opacity: scale({ opacity: 'opacity' }),
  backgroundBlendMode: same('bg-blend', BLEND_MODES),
  mixBlendMode: same('mix-blend', `${BLEND_MODES} plus-darker plus-lighter`),
  boxShadow: scale({ shadow }, { types: ['shadow'], mergeGroup: 'shadow' }),
  boxShadowColor: color({
    shadow: (value) => ({ '--tw-shadow-color': value, '--tw-shadow': 'var(--tw-shadow-colored)' }),
  }),
  outlineStyle: [
    fixed('outline-none', { outline: '2px solid transparent', 'outline-offset': '2px' }),
    fixed('outline', { 'outline-style': 'solid' }, 'outline-style'),
    keywords('outline', 'outline-style', 'dashed dotted double'),
  ],
  outlineWidth: scale({ outline: 'outline-width' }, { types: WIDTH }),
  outlineOffset: scale({ 'outline-offset': 'outline-offset' }, { negative: true }),
  outlineColor: color({ outline: 'outline-color' }),
  ringWidth: [scale({ ring }, { types: ['length'] }), fixed('ring-inset', { '--tw-ring-inset': 'inset' })],
  ringColor: fadingColor('ring', { ring: '--tw-ring-color' }),
  ringOpacity: colorOpacity('ring'),
  ringOffsetWidth: scale({ 'ring-offset': '--tw-ring-offset-width' }, { types: ['length'] }),
  ringOffsetColor: color({ 'ring-offset': '--tw-ring-offset-color' }),
  ...filters(FILTERS, FILTER),
  filter: [fixed('filter', FILTER), fixed('filter-none', { filter: 'none' })],
  ...filters(BACKDROP_FILTERS, BACKDROP_FILTER),
  backdropFilter: [
    fixed('backdrop-filter', BACKDROP_FILTER),
    fixed('backdrop-filter-none', setting(BACKDROP_PROPERTIES, 'none')),
  ],
  transitionProperty,
  transitionDelay: scale({ delay: 'transition-delay' }),
  transitionDuration: scale({ duration: 'transition-duration' }, { needsValue: true }),
  transitionTimingFunction: scale({ ease: 'transition-timing-function' }, { needsValue: true }),
  willChange: scale({ 'will-change': 'will-change' }),
  contain: same('contain', 'none content strict size inline-size layout paint style'),
  content: scale({ content: (value) => ({ '--tw-content': value, content: 'var(--tw-content)' }) }),
  forcedColorAdjust: same('forced-color-adjust', 'auto none'),
}
