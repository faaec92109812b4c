import type { CssNode } from '../css/ast.js'
import { walk } from '../css/walk.js'
import type { Diagnostic, Problem } from '../diagnostics/diagnostic.js'
import { WarningList } from '../diagnostics/warnings.js'
import { SHADOW_ROOT } from './scope.js'

/** These act on the whole page, whatever the scope. */
export const isPageWide = (node: CssNode): boolean =>
  node.kind === 'at-rule' && (node.name === 'page' || node.name === 'view-transition')

const problem = (message: string, hint: string): Problem => ({ code: 'outside-scope', message, hint })
const MOVE_IT = 'Move it to a stylesheet that the page itself loads.'

function problemOf(node: CssNode, inShadowRoot: boolean): Problem | undefined {
  if (node.kind === 'declaration' && node.value === 'revert-layer' && !inShadowRoot) {
    const message = "A scope's rules leave their layers, so `revert-layer` goes back to the page's styles."
    return problem(message, 'Write the value that it stands for, or `revert`.')
  }
  if (node.kind !== 'at-rule') return undefined
  if (isPageWide(node))
    return problem(`\`@${node.name}\` acts on the whole page, so it is left out.`, MOVE_IT)
  return node.name === 'font-face' && inShadowRoot
    ? problem('Browsers ignore `@font-face` in a shadow root.', MOVE_IT)
    : undefined
}

/** Warns of what a stylesheet cannot do from inside its scope. */
export function checkScoped(nodes: readonly CssNode[], scope: string): Diagnostic[] {
  const warnings = new WarningList()
  walk(nodes, (node) => {
    const found = problemOf(node, scope === SHADOW_ROOT)
    if (found) warnings.add(found, node.source)
  })
  return warnings.list
}
