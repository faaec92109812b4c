import { type AtRule, type CssNode, isParent, rule } from '../css/ast.js'
import { transform } from '../css/walk.js'
import { THEME_PLACE } from '../directives/read-directives.js'

/** A stylesheet taken apart into what stays in its place and what moves to one of its ends. */
export interface Gathered {
  readonly licences: readonly CssNode[]
  readonly body: readonly CssNode[]
  readonly hoisted: readonly CssNode[]
  /** The `@property` rules among the body and the hoisted nodes, in the order met. */
  readonly registrations: readonly AtRule[]
}

/** With no variable to emit, the layer that would have held them goes too. */
const holdsOnlyThemePlace = (node: CssNode): boolean =>
  node === THEME_PLACE || (isParent(node) && node.nodes.length === 1 && node.nodes.every(holdsOnlyThemePlace))

/** One pass, since a watcher runs it over every rule at each edit. It also puts the theme's variables in their place. */
export function gather(stylesheet: readonly CssNode[], variables: readonly CssNode[]): Gathered {
  const licences: CssNode[] = []
  const hoisted = new Set<CssNode>()
  const registrations = new Map<string, AtRule>()

  /** Many utilities register the same property. The first registration stays. */
  const isRepeat = (node: CssNode): boolean => {
    if (node.kind !== 'at-rule' || node.name !== 'property') return false
    if (registrations.has(node.params)) return true
    registrations.set(node.params, node)
    return false
  }

  const body = transform(stylesheet, (node, parent) => {
    if (variables.length === 0 && holdsOnlyThemePlace(node)) return []
    if (node === THEME_PLACE) return [rule(':root, :host', variables)]
    if (node.kind === 'comment') licences.push(node)
    else if (node.kind === 'hoisted') {
      for (const child of node.nodes) if (!isRepeat(child)) hoisted.add(child)
    } else if (parent || !isRepeat(node)) return undefined
    return []
  })
  return { licences, body, hoisted: [...hoisted], registrations: [...registrations.values()] }
}
