import type { CssNode } from '../css/ast.js'
import { joinNeighbours, withoutEmptyRules } from '../css/tidy.js'
import { unwrap } from '../css/unwrap.js'
import type { Theme } from '../theme/theme.js'
import { withColorMixFallbacks } from './color-mix.js'

/** The last steps before printing, for a stylesheet or for one class. */
export function finish(nodes: readonly CssNode[], theme: Theme): CssNode[] {
  return joinNeighbours(unwrap(withoutEmptyRules(withColorMixFallbacks(nodes, theme))))
}
