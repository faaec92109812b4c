// Any rule of a Tailwind 3 page beats every layer, so a scope's rules leave their layers. Specificity takes the
// place of their order: each layer's selectors count for more ids than any of the layer before it.

import type { CssNode } from '../css/ast.js'
import { holdsStyleRules } from '../css/at-rules.js'
import { selectorList, selectorTokens } from '../css/selector.js'

export class CascadeLayer {
  readonly #sublayers = new Map<string | CssNode, CascadeLayer>()
  /** The most ids that one of its own selectors has. */
  #ids = 0

  /** The layer that an `@layer` block in this one opens. Each unnamed block is a layer of its own. */
  enter(node: CssNode, name: string): CascadeLayer {
    return (name === '' ? [node] : name.split('.')).reduce((parent: CascadeLayer, key: string | CssNode) => {
      const layer = parent.#sublayers.get(key) ?? new CascadeLayer()
      parent.#sublayers.set(key, layer)
      return layer
    }, this)
  }

  read(nodes: readonly CssNode[]): this {
    for (const node of nodes) {
      if (node.kind === 'rule' && node.selector.includes('#')) {
        for (const selector of selectorList(node.selector))
          this.#ids = Math.max(this.#ids, selectorTokens(selector).filter((token) => token[0] === '#').length)
      }
      if (node.kind !== 'at-rule' || !holdsStyleRules(node)) continue
      if (node.name !== 'layer') this.read(node.nodes)
      else for (const name of selectorList(node.params)) this.enter(node, name).read(node.nodes)
    }
    return this
  }

  /** This layer and all in it, the weakest first. */
  inOrder(): CascadeLayer[] {
    return [...[...this.#sublayers.values()].flatMap((layer) => layer.inOrder()), this]
  }

  /** How many ids each layer's selectors gain, if the first gains `least`. */
  static ranks(layers: readonly CascadeLayer[], least: number): Map<CascadeLayer, number> {
    const ranks = new Map<CascadeLayer, number>()
    let next = least
    for (const layer of layers) {
      ranks.set(layer, next)
      next += layer.#ids + 1
    }
    return ranks
  }
}

/** Adds specificity and always matches: `:not(#a#b)` counts as two ids, and no element has both. */
export const weightOf = (ids: number, more = ''): string => `:not(${more}#a${'#b'.repeat(ids - 1)})`
