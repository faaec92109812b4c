import { declaration, registeredProperty } from '../../css/ast.js'
import type { Body } from '../builders/body.js'
import { colorUtility } from '../builders/color.js'
import { withSides } from '../builders/sides.js'
import { spacingUtilities } from '../builders/spacing.js'
import { keywordUtilities } from '../builders/static.js'
import type { Utility } from '../utility.js'

const STRICTNESS = '--tw-scroll-snap-strictness'
const THUMB = '--tw-scrollbar-thumb'
const TRACK = '--tw-scrollbar-track'

const snapAxis: Body = (axis) => [
  registeredProperty(STRICTNESS, 'proximity'),
  declaration('scroll-snap-type', `${axis} var(${STRICTNESS})`),
]

const snapStrictness: Body = (strictness) => [
  registeredProperty(STRICTNESS, 'proximity'),
  declaration(STRICTNESS, strictness),
]

function scrollbarPart(variable: string): Body {
  return (color) => [
    ...[THUMB, TRACK].map((part) => registeredProperty(part, '#0000', '<color>')),
    declaration(variable, color),
    declaration('scrollbar-color', `var(${THUMB}) var(${TRACK})`),
  ]
}

export const scrolling: readonly Utility[] = [
  ...keywordUtilities('scroll', 'scroll-behavior', 'auto smooth'),
  ...['', '-x', '-y'].flatMap((axis) =>
    keywordUtilities(`overscroll${axis}`, `overscroll-behavior${axis}`, 'auto contain none'),
  ),
  ...withSides('scroll-m', 'scroll-margin').flatMap(({ name, property }) =>
    spacingUtilities(name, { sets: property, namespaces: ['--scroll-margin', '--spacing'], negative: true }),
  ),
  ...withSides('scroll-p', 'scroll-padding').flatMap(({ name, property }) =>
    spacingUtilities(name, { sets: property, namespaces: ['--scroll-padding', '--spacing'] }),
  ),

  ...keywordUtilities('snap', 'scroll-snap-type', 'none'),
  ...keywordUtilities('snap', snapAxis, 'x y both'),
  ...keywordUtilities('snap', snapStrictness, 'mandatory proximity'),
  ...keywordUtilities('snap', 'scroll-snap-align', 'start end center', { 'align-none': 'none' }),
  ...keywordUtilities('snap', 'scroll-snap-stop', 'normal always'),

  ...keywordUtilities('scrollbar', 'scrollbar-width', 'auto thin none'),
  ...keywordUtilities('scrollbar-gutter', 'scrollbar-gutter', 'auto stable', { both: 'stable both-edges' }),
  colorUtility('scrollbar-thumb', { sets: scrollbarPart(THUMB) }),
  colorUtility('scrollbar-track', { sets: scrollbarPart(TRACK) }),
]
