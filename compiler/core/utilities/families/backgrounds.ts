import { imageLayerUtilities, placementOverloads, toBox } from '../builders/image-layer.js'
import { colorOverload, overloadedUtility, valueOverload } from '../builders/overloaded.js'
import { keywordUtilities } from '../builders/static.js'
import { needsValue } from '../builders/value.js'
import type { Utility } from '../utility.js'

export const backgrounds: readonly Utility[] = [
  overloadedUtility('bg', [
    colorOverload({ sets: 'background-color', namespaces: ['--background-color'] }),
    valueOverload(['image', 'url'], {
      sets: 'background-image',
      namespaces: ['--background-image'],
      alone: needsValue,
    }),
    ...placementOverloads('background'),
  ]),
  ...imageLayerUtilities('bg', 'background'),
  ...keywordUtilities('bg', 'background-attachment', 'fixed local scroll'),
  ...keywordUtilities('bg-clip', 'background-clip', 'text'),
  ...keywordUtilities('bg-clip', toBox('background-clip'), 'border padding content'),
  ...keywordUtilities('bg-origin', toBox('background-origin'), 'border padding content'),
]
