import { declaration } from '../../css/ast.js'
import { isCount } from '../../values/number.js'
import { integers, spacingSteps, type BareReader } from '../builders/bare.js'
import { range } from '../builders/scales.js'
import { keywordUtilities } from '../builders/static.js'
import { valueUtilities } from '../builders/value.js'
import type { Utility } from '../utility.js'

const equalTracks: BareReader = {
  read: (count) => (isCount(count) ? `repeat(${count}, minmax(0, 1fr))` : undefined),
}

/** The utilities of one axis, which classes call `short` and CSS calls `long`. */
function axis(short: string, long: string): Utility[] {
  const placement = `grid-${long}`
  const line = { keywords: 'auto', bare: integers(), negative: true }
  return [
    ...valueUtilities(`grid-${short}s`, {
      sets: `grid-template-${long}s`,
      namespaces: [`--grid-template-${long}s`],
      keywords: 'none subgrid',
      bare: equalTracks,
      listed: range(1, 12),
    }),
    ...valueUtilities(`auto-${short}s`, {
      sets: `grid-auto-${long}s`,
      namespaces: [`--grid-auto-${long}s`],
      keywords: { auto: 'auto', min: 'min-content', max: 'max-content', fr: 'minmax(0, 1fr)' },
      bare: spacingSteps,
    }),
    ...valueUtilities(short, { ...line, sets: placement, namespaces: [`--${placement}`] }),
    ...['start', 'end'].flatMap((edge) =>
      valueUtilities(`${short}-${edge}`, {
        ...line,
        sets: `${placement}-${edge}`,
        namespaces: [`--${placement}-${edge}`],
        listed: range(1, 13),
      }),
    ),
    ...valueUtilities(`${short}-span`, {
      sets: (count) => [declaration(placement, `span ${count} / span ${count}`)],
      bare: integers(),
      listed: range(1, 12),
    }),
    ...keywordUtilities(`${short}-span`, placement, { full: '1 / -1' }),
  ]
}

export const grid: readonly Utility[] = [
  ...axis('col', 'column'),
  ...axis('row', 'row'),
  ...keywordUtilities('grid-flow', 'grid-auto-flow', 'row dense', {
    col: 'column',
    'row-dense': 'row dense',
    'col-dense': 'column dense',
  }),
]
