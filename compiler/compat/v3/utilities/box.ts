import { screenReaderUtilities } from '../../../core/utilities/families/layout.js'
import { fixed, keywords, same, scale, sided, SIGNED, type Table } from './builders.js'

const lineClamp = (lines: string): Record<string, string> => ({
  overflow: 'hidden',
  display: '-webkit-box',
  '-webkit-box-orient': 'vertical',
  '-webkit-line-clamp': lines,
})

const BORDER_SPACING = { 'border-spacing': 'var(--tw-border-spacing-x) var(--tw-border-spacing-y)' }

export const box: Table = {
  accessibility: () => screenReaderUtilities('clip', 'rect(0, 0, 0, 0)', 'auto'),
  pointerEvents: same('pointer-events', 'none auto'),
  visibility: same('', 'visible invisible collapse'),
  position: same('', 'static fixed absolute relative sticky'),
  inset: [
    scale({ inset: 'inset' }, SIGNED),
    scale({ 'inset-x': 'left right', 'inset-y': 'top bottom' }, SIGNED),
    scale(
      {
        start: 'inset-inline-start',
        end: 'inset-inline-end',
        top: 'top',
        right: 'right',
        bottom: 'bottom',
        left: 'left',
      },
      SIGNED,
    ),
  ],
  isolation: same('', 'isolate isolation-auto'),
  zIndex: scale({ z: 'z-index' }, SIGNED),
  order: scale({ order: 'order' }, SIGNED),
  gridColumn: scale({ col: 'grid-column' }),
  gridColumnStart: scale({ 'col-start': 'grid-column-start' }, SIGNED),
  gridColumnEnd: scale({ 'col-end': 'grid-column-end' }, SIGNED),
  gridRow: scale({ row: 'grid-row' }),
  gridRowStart: scale({ 'row-start': 'grid-row-start' }, SIGNED),
  gridRowEnd: scale({ 'row-end': 'grid-row-end' }, SIGNED),
  float: same('float', 'start end right left none'),
  clear: same('clear', 'start end left right both none'),
  margin: sided('m', 'margin', SIGNED),
  boxSizing: same('box', 'border content'),
  lineClamp: [
    scale({ 'line-clamp': lineClamp }),
    fixed('line-clamp-none', {
      ...lineClamp('none'),
      overflow: 'visible',
      display: 'block',
      '-webkit-box-orient': 'horizontal',
    }),
  ],
  display: same(
    '',
    `block inline-block inline flex inline-flex table inline-table table-caption table-cell table-column
    table-column-group table-footer-group table-header-group table-row-group table-row flow-root grid
    inline-grid contents list-item hidden`,
  ),
  aspectRatio: scale({ aspect: 'aspect-ratio' }),
  size: scale({ size: 'width height' }),
  height: scale({ h: 'height' }),
  maxHeight: scale({ 'max-h': 'max-height' }),
  minHeight: scale({ 'min-h': 'min-height' }),
  width: scale({ w: 'width' }),
  minWidth: scale({ 'min-w': 'min-width' }),
  maxWidth: scale({ 'max-w': 'max-width' }),
  flex: scale({ flex: 'flex' }),
  flexShrink: scale({ 'flex-shrink': 'flex-shrink', shrink: 'flex-shrink' }, { mergeGroup: 'shrink' }),
  flexGrow: scale({ 'flex-grow': 'flex-grow', grow: 'flex-grow' }, { mergeGroup: 'grow' }),
  flexBasis: scale({ basis: 'flex-basis' }),
  tableLayout: same('table', 'auto fixed'),
  captionSide: same('caption', 'top bottom'),
  borderCollapse: keywords('border', 'border-collapse', 'collapse separate'),
  borderSpacing: scale({
    'border-spacing': (space) => ({
      '--tw-border-spacing-x': space,
      '--tw-border-spacing-y': space,
      ...BORDER_SPACING,
    }),
    'border-spacing-x': (space) => ({ '--tw-border-spacing-x': space, ...BORDER_SPACING }),
    'border-spacing-y': (space) => ({ '--tw-border-spacing-y': space, ...BORDER_SPACING }),
  }),
}
