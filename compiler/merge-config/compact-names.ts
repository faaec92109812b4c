import { ARBITRARY_SHAPES } from '../../src/merge/class-shape.js'
import { groupBy } from './families.js'

/** The root is all before the last dash, or before the shape: `tilt-` in `tilt-[family-name]`. */
const rootOf = (name: string): string => /^[^[{},]+-(?=[^{},]+$)/.exec(name)?.[0] ?? ''

/** Shortens a list of classes to entries such as `tilt-{left,<integer>,[any]}`, which `expandNames` reads. */
export function compactNames(names: readonly string[]): string[] {
  return [...groupBy(names, rootOf)].flatMap(([root, alike]) => {
    if (root === '' || alike.length === 1) return alike
    const values = alike.map((name) => name.slice(root.length))
    const short = ARBITRARY_SHAPES.every((shape) => values.includes(shape))
      ? [...values.filter((value) => !ARBITRARY_SHAPES.includes(value)), '[any]']
      : values
    return short.length === 1 ? root + short.join() : `${root}{${short.join()}}`
  })
}
