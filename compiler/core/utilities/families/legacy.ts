import type { NamedValue } from '../../candidate/candidate.js'
import { declaration } from '../../css/ast.js'
import type { Theme } from '../../theme/theme.js'
import { isQuarterMultiple, negate } from '../../values/number.js'
import { keywordUtilities, staticUtility } from '../builders/static.js'
import { functionalUtility, valueUtilities, type ValueSpec } from '../builders/value.js'
import type { Utility } from '../utility.js'
import { compactShare, flexFactor } from './flexbox.js'
import { DIRECTIONS, gradient } from './gradients.js'
import { BOX_DECORATION_BREAK } from './layout.js'

// Earlier names, which existing projects still use.

const CORNERS = {
  'left-top': 'left top',
  'right-top': 'right top',
  'left-bottom': 'left bottom',
  'right-bottom': 'right bottom',
}

const OFFSET_NAMESPACES = ['--inset', '--spacing']

/** A root that works but is left out of the class list, so that suggestions offer its successor. */
function unlisted(name: string, spec: ValueSpec): Utility[] {
  return valueUtilities(name, spec).map((utility) => ({ ...utility, listedValues: () => [] }))
}

/** The offset that a name stands for. Unlike `inset-s-1`, `start-1` is written as a product. */
function namedOffset({ text, fraction }: NamedValue, negative: boolean, theme: Theme): string | undefined {
  const offset =
    theme.resolve(fraction ?? text, OFFSET_NAMESPACES) ??
    (fraction && compactShare(text, fraction.slice(text.length + 1)))
  if (offset) return negative ? negate(offset) : offset
  const step = theme.use('--spacing')
  return step && !fraction && isQuarterMultiple(text)
    ? `calc(${step} * ${negative ? '-' : ''}${text})`
    : undefined
}

function offsetRoot(name: string, property: string, negative: boolean): Utility {
  return functionalUtility(name, {
    namespaces: OFFSET_NAMESPACES,
    listedValues: () => [],
    styles({ value, modifier }, theme) {
      if (!value || (value.kind === 'arbitrary' && modifier)) return undefined
      if (value.kind === 'arbitrary')
        return [declaration(property, negative ? negate(value.text) : value.text)]
      const offset = namedOffset(value, negative, theme)
      return offset ? [declaration(property, offset)] : undefined
    },
  })
}

/** `start-4` is now `inset-s-4`. */
function inlineOffset(edge: string): Utility[] {
  const property = `inset-inline-${edge}`
  return [
    ...keywordUtilities(edge, property, { auto: 'auto', full: '100%', px: '1px' }),
    ...keywordUtilities(`-${edge}`, property, { full: '-100%', px: '-1px' }),
    offsetRoot(edge, property, false),
    offsetRoot(`-${edge}`, property, true),
  ]
}

/** `max-w-screen-lg` is now `max-w-(--breakpoint-lg)`. */
const screenWidth = functionalUtility('max-w-screen', {
  namespaces: ['--breakpoint'],
  listedValues: () => [],
  styles({ value }, theme) {
    const width = value?.kind === 'named' && theme.resolve(value.text, ['--breakpoint'])
    return width ? [declaration('max-width', width)] : undefined
  },
})

export const legacy: readonly Utility[] = [
  ...[...DIRECTIONS].map(([name, direction]) =>
    staticUtility(`bg-gradient-${name}`, () => gradient('linear', `${direction} in oklab`)),
  ),
  ...keywordUtilities('bg', 'background-position', CORNERS),
  ...keywordUtilities('object', 'object-position', CORNERS),
  ...keywordUtilities('decoration', BOX_DECORATION_BREAK, 'slice clone'),
  staticUtility('overflow-ellipsis', { 'text-overflow': 'ellipsis' }),
  staticUtility('break-words', { 'overflow-wrap': 'break-word' }),
  staticUtility('order-none', { order: '0' }),
  ...unlisted('flex-grow', flexFactor('flex-grow')),
  ...unlisted('flex-shrink', flexFactor('flex-shrink')),
  screenWidth,
  ...inlineOffset('start'),
  ...inlineOffset('end'),
]
