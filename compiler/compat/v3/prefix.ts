import type { CssNode } from '../../core/css/ast.js'
import { renameClasses } from '../../core/css/selector.js'
import { mapSelectors } from '../plugins/class-rules.js'

/** `.mt-1` becomes `.tw-mt-1`, and `.-mt-1` becomes `.-tw-mt-1`. */
export function prefixSelector(selector: string, prefix: string): string {
  return renameClasses(selector, (name) =>
    name.startsWith('-') ? `-${prefix}${name.slice(1)}` : prefix + name,
  )
}

export function prefixClasses(nodes: readonly CssNode[], prefix: string): readonly CssNode[] {
  return prefix === '' ? nodes : mapSelectors(nodes, (selector) => prefixSelector(selector, prefix))
}
