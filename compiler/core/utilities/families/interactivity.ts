import { slot, type Composition } from '../builders/body.js'
import { colorUtility } from '../builders/color.js'
import { keywordUtilities, staticUtility } from '../builders/static.js'
import { valueUtilities } from '../builders/value.js'
import type { Utility } from '../utility.js'

const CURSORS = `auto default none pointer text vertical-text help context-menu wait progress cell crosshair
  move alias copy no-drop not-allowed grab grabbing all-scroll zoom-in zoom-out col-resize row-resize
  n-resize e-resize s-resize w-resize ne-resize nw-resize se-resize sw-resize ew-resize ns-resize
  nesw-resize nwse-resize`

const TOUCH_ACTION: Composition = {
  properties: ['touch-action'],
  variables: ['--tw-pan-x', '--tw-pan-y', '--tw-pinch-zoom'],
}

export const interactivity: readonly Utility[] = [
  ...keywordUtilities('cursor', 'cursor', CURSORS),
  ...valueUtilities('cursor', { sets: 'cursor', namespaces: ['--cursor'] }),
  ...keywordUtilities('pointer-events', 'pointer-events', 'none auto'),
  ...keywordUtilities('select', ['-webkit-user-select', 'user-select'], 'none text all auto'),

  ...keywordUtilities('touch', 'touch-action', 'auto none manipulation'),
  ...keywordUtilities('touch', slot(TOUCH_ACTION, '--tw-pan-x'), 'pan-x pan-left pan-right'),
  ...keywordUtilities('touch', slot(TOUCH_ACTION, '--tw-pan-y'), 'pan-y pan-up pan-down'),
  ...keywordUtilities('touch', slot(TOUCH_ACTION, '--tw-pinch-zoom'), 'pinch-zoom'),

  staticUtility('resize', { resize: 'both' }),
  ...keywordUtilities('resize', 'resize', { none: 'none', x: 'horizontal', y: 'vertical' }),
  ...keywordUtilities('appearance', 'appearance', 'none auto'),
  ...keywordUtilities('field-sizing', 'field-sizing', 'content fixed'),

  ...keywordUtilities('accent', 'accent-color', 'auto'),
  colorUtility('accent', { sets: 'accent-color', namespaces: ['--accent-color'] }),
  colorUtility('caret', { sets: 'caret-color', namespaces: ['--caret-color'] }),
  ...keywordUtilities('forced-color-adjust', 'forced-color-adjust', 'none auto'),
  ...keywordUtilities('scheme', 'color-scheme', 'normal light dark', {
    'light-dark': 'light dark',
    'only-light': 'only light',
    'only-dark': 'only dark',
  }),
]
