import { declaration, registeredProperty } from '../../css/ast.js'
import { integers } from '../builders/bare.js'
import { declarations, remembered, type Body } from '../builders/body.js'
import { keywordUtilities, staticUtility } from '../builders/static.js'
import { needsValue, valueUtilities, withoutFractions } from '../builders/value.js'
import type { Styles, Utility } from '../utility.js'

const COLORS =
  'color, background-color, border-color, outline-color, text-decoration-color, fill, stroke, ' +
  '--tw-gradient-from, --tw-gradient-via, --tw-gradient-to'
const TRANSFORMS = 'transform, translate, scale, rotate'
const FILTERS = 'filter, -webkit-backdrop-filter, backdrop-filter'
const DISCRETE = 'display, content-visibility, overlay, pointer-events'

/** The timing yields to `ease-*` and `duration-*`, even when they come earlier in the cascade. */
const transition: Body = (properties, theme) =>
  declarations({
    'transition-property': properties,
    'transition-timing-function': `var(--tw-ease, ${theme.use('--default-transition-timing-function') ?? 'ease'})`,
    'transition-duration': `var(--tw-duration, ${theme.use('--default-transition-duration') ?? '0s'})`,
  })

/** `ease-initial` and `duration-initial` hand the timing back to `transition`. */
function forget(variable: string): () => Styles {
  return () => [registeredProperty(variable), declaration(variable, 'initial')]
}

const MILLISECONDS = { bare: integers('ms'), listed: [0, 75, 100, 150, 200, 300, 500, 700, 1000] }

export const transitions: readonly Utility[] = [
  ...valueUtilities('transition', {
    sets: transition,
    namespaces: ['--transition-property'],
    keywords: {
      all: 'all',
      colors: COLORS,
      opacity: 'opacity',
      shadow: 'box-shadow',
      transform: TRANSFORMS,
    },
    exceptions: { none: () => [declaration('transition-property', 'none')] },
    alone: () => [COLORS, 'opacity, box-shadow', TRANSFORMS, FILTERS, DISCRETE].join(', '),
  }),
  ...keywordUtilities('transition', 'transition-behavior', { normal: 'normal', discrete: 'allow-discrete' }),
  ...valueUtilities('delay', {
    ...MILLISECONDS,
    sets: 'transition-delay',
    namespaces: ['--transition-delay'],
  }),
  ...valueUtilities('duration', {
    ...MILLISECONDS,
    sets: remembered('--tw-duration', 'transition-duration'),
    namespaces: ['--transition-duration'],
    alone: needsValue,
  }).map(withoutFractions),
  staticUtility('duration-initial', forget('--tw-duration')),
  ...valueUtilities('ease', {
    sets: remembered('--tw-ease', 'transition-timing-function'),
    namespaces: ['--ease'],
    keywords: 'linear',
    exceptions: { initial: forget('--tw-ease') },
  }),

  ...valueUtilities('animate', { sets: 'animation', namespaces: ['--animate'], keywords: 'none' }),
  ...keywordUtilities('will-change', 'will-change', 'auto contents transform', { scroll: 'scroll-position' }),
  ...valueUtilities('will-change', { sets: 'will-change' }),
]
