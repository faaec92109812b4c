import { declaration } from '../../css/ast.js'
import type { Utility } from '../utility.js'
import type { Body } from './body.js'
import { arbitraryOverload, type Overload } from './overloaded.js'
import { POSITIONS } from './sides.js'
import { keywordUtilities } from './static.js'
import { valueUtilities } from './value.js'

/** Sets a property to a box by its short name: `padding` for `padding-box`. */
export function toBox(property: string): Body {
  return (box) => [declaration(property, `${box}-box`)]
}

/** What backgrounds and masks have in common: an image is sized, placed and repeated. */
export function imageLayerUtilities(name: string, property: string): Utility[] {
  return [
    ...keywordUtilities(name, `${property}-image`, 'none'),
    ...keywordUtilities(name, `${property}-size`, 'auto cover contain'),
    ...keywordUtilities(name, `${property}-position`, POSITIONS),
    ...keywordUtilities(name, `${property}-repeat`, 'repeat no-repeat repeat-x repeat-y', {
      'repeat-round': 'round',
      'repeat-space': 'space',
    }),
    ...valueUtilities(`${name}-size`, { sets: `${property}-size` }),
    ...valueUtilities(`${name}-position`, { sets: `${property}-position` }),
  ]
}

/** `bg-[center_top]` is a position and `bg-[auto_100px]` a size. A lone length counts as a position. */
export function placementOverloads(property: string): Overload[] {
  return [
    arbitraryOverload(['percentage', 'position'], `${property}-position`),
    arbitraryOverload(['bg-size', 'length', 'size'], `${property}-size`),
  ]
}
