import { declaration } from '../../css/ast.js'
import { isQuarterMultiple } from '../../values/number.js'
import { integers } from '../builders/bare.js'
import { slot, type Composition } from '../builders/body.js'
import { range } from '../builders/scales.js'
import { POSITIONS } from '../builders/sides.js'
import { keywordUtilities, staticUtility } from '../builders/static.js'
import { functionalUtility, valueUtilities } from '../builders/value.js'
import type { StaticUtility, Utility } from '../utility.js'

const DISPLAYS = `block inline inline-block flow-root contents list-item flex inline-flex grid inline-grid
  table inline-table table-caption table-cell table-column table-column-group table-row table-row-group
  table-header-group table-footer-group`

export const BREAKS = 'auto avoid all avoid-page page left right column'
const LOGICAL_FLOATS = { start: 'inline-start', end: 'inline-end' }

export const BOX_DECORATION_BREAK = ['-webkit-box-decoration-break', 'box-decoration-break']

const CONTAIN: Composition = {
  properties: ['contain'],
  variables: ['--tw-contain-size', '--tw-contain-layout', '--tw-contain-paint', '--tw-contain-style'],
}

/** `@container/sidebar` names the container that `@md/sidebar:` asks about. */
const queryContainer = functionalUtility('@container', {
  listedValues: () => ['', 'normal', 'size'],
  styles({ value, modifier }) {
    if (value?.kind === 'named' && value.text !== 'normal' && value.text !== 'size') return undefined
    const type = declaration('container-type', value?.text ?? 'inline-size')
    return modifier ? [type, declaration('container-name', modifier.text)] : [type]
  },
})

/** `sr-only` hides an element from sight by `clipProperty`, and `not-sr-only` undoes that. */
export function screenReaderUtilities(
  clipProperty: string,
  clipped: string,
  unclipped: string,
): StaticUtility[] {
  return [
    staticUtility('sr-only', {
      position: 'absolute',
      width: '1px',
      height: '1px',
      padding: '0',
      margin: '-1px',
      overflow: 'hidden',
      [clipProperty]: clipped,
      'white-space': 'nowrap',
      'border-width': '0',
    }),
    staticUtility('not-sr-only', {
      position: 'static',
      width: 'auto',
      height: 'auto',
      padding: '0',
      margin: '0',
      overflow: 'visible',
      [clipProperty]: unclipped,
      'white-space': 'normal',
    }),
  ]
}

export const layout: readonly Utility[] = [
  ...keywordUtilities('', 'display', DISPLAYS, { hidden: 'none' }),
  ...keywordUtilities('', 'visibility', 'visible collapse', { invisible: 'hidden' }),
  ...keywordUtilities('', 'isolation', 'isolate', { 'isolation-auto': 'auto' }),
  ...keywordUtilities('box', 'box-sizing', { border: 'border-box', content: 'content-box' }),
  ...keywordUtilities('box-decoration', BOX_DECORATION_BREAK, 'slice clone'),
  ...keywordUtilities('float', 'float', 'left right none', LOGICAL_FLOATS),
  ...keywordUtilities('clear', 'clear', 'left right both none', LOGICAL_FLOATS),
  ...['overflow', 'overflow-x', 'overflow-y'].flatMap((name) =>
    keywordUtilities(name, name, 'auto hidden clip visible scroll'),
  ),

  ...keywordUtilities('break-before', 'break-before', BREAKS),
  ...keywordUtilities('break-after', 'break-after', BREAKS),
  ...keywordUtilities('break-inside', 'break-inside', 'auto avoid avoid-page avoid-column'),
  ...valueUtilities('columns', {
    sets: 'columns',
    namespaces: ['--columns', '--container'],
    keywords: 'auto',
    bare: integers(),
    listed: range(1, 12),
  }),

  ...valueUtilities('aspect', {
    sets: 'aspect-ratio',
    namespaces: ['--aspect'],
    keywords: { auto: 'auto', square: '1 / 1' },
    fraction: (width, height) =>
      isQuarterMultiple(width) && isQuarterMultiple(height) ? `${width}/${height}` : undefined,
  }),
  ...keywordUtilities('object', 'object-fit', 'contain cover fill none scale-down'),
  ...valueUtilities('object', {
    sets: 'object-position',
    namespaces: ['--object-position'],
    keywords: POSITIONS,
  }),

  queryContainer,
  ...keywordUtilities('contain', 'contain', 'none content strict'),
  ...keywordUtilities('contain', slot(CONTAIN, '--tw-contain-size'), 'size inline-size'),
  ...['layout', 'paint', 'style'].flatMap((kind) =>
    keywordUtilities('contain', slot(CONTAIN, `--tw-contain-${kind}`), kind),
  ),
  ...valueUtilities('contain', { sets: 'contain' }),

  ...screenReaderUtilities('clip-path', 'inset(50%)', 'none'),
]
