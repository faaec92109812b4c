import { keywordUtilities } from '../builders/static.js'
import type { Utility } from '../utility.js'

const CENTERED = { center: 'center', 'center-safe': 'safe center', stretch: 'stretch' }
const EDGES = { ...CENTERED, start: 'start', end: 'end', 'end-safe': 'safe end' }
/** These follow a flex container's direction, so `flex-row-reverse` swaps them. */
const FLEX_EDGES = { ...CENTERED, start: 'flex-start', end: 'flex-end', 'end-safe': 'safe flex-end' }
const DISTRIBUTED = { between: 'space-between', around: 'space-around', evenly: 'space-evenly' }
const BASELINES = { baseline: 'baseline', 'baseline-last': 'last baseline' }

export const alignment: readonly Utility[] = [
  ...keywordUtilities('justify', 'justify-content', FLEX_EDGES, DISTRIBUTED, 'normal baseline'),
  ...keywordUtilities('justify-items', 'justify-items', EDGES, 'normal'),
  ...keywordUtilities('justify-self', 'justify-self', FLEX_EDGES, 'auto'),
  ...keywordUtilities('content', 'align-content', FLEX_EDGES, DISTRIBUTED, 'normal baseline'),
  ...keywordUtilities('items', 'align-items', FLEX_EDGES, BASELINES),
  ...keywordUtilities('self', 'align-self', FLEX_EDGES, BASELINES, 'auto'),
  ...keywordUtilities('place-content', 'place-content', EDGES, DISTRIBUTED, 'baseline'),
  ...keywordUtilities('place-items', 'place-items', EDGES, 'baseline'),
  ...keywordUtilities('place-self', 'place-self', EDGES, 'auto'),
]
