import type { CssNode } from '../css/ast.js'
import { bodiesOf, rulesIn } from './class-rules.js'

export interface LayerClass {
  readonly layer: 'components' | 'utilities'
  /** Each rule that mentions the class, with `&` in its place and its conditions around it. */
  readonly styles: CssNode[]
}

/** The classes written in `@layer components` and `@layer utilities`, in source order, for `@apply`. */
export function findLayerClasses(stylesheet: readonly CssNode[]): Map<string, LayerClass> {
  const classes = new Map<string, LayerClass>()
  for (const { node, wrappers } of rulesIn(stylesheet)) {
    const layer = wrappers
      .map(({ name, params }) => name === 'layer' && params.split('.')[0])
      .find((name) => name === 'components' || name === 'utilities')
    if (!layer) continue
    const conditions = wrappers.filter(({ name }) => name !== 'layer')
    for (const [className, body] of bodiesOf({ node, wrappers: conditions })) {
      const entry = classes.get(className) ?? { layer, styles: [] }
      for (const style of body) entry.styles.push(style)
      classes.set(className, entry)
    }
  }
  return classes
}
