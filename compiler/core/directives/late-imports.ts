import type { CssNode } from '../css/ast.js'
import type { Diagnostic } from '../diagnostics/diagnostic.js'
import { diagnose } from '../diagnostics/locate.js'

const PROBLEM = {
  code: 'late-import',
  message: 'Browsers ignore this `@import`, because rules come before it once the other imports are inlined.',
  hint: 'Move it to the top of the main stylesheet.',
}

function mayPrecedeImport(node: CssNode): boolean {
  if (node.kind !== 'at-rule') return node.kind === 'comment'
  return (
    ['charset', 'import'].includes(node.name) ||
    (node.name === 'tailwind' && node.params !== 'utilities') ||
    (node.name === 'layer' && node.nodes.length === 0)
  )
}

/** A web font's `@import url(…)` below `@import "windlass"` would otherwise fail in silence. */
export function checkLateImports(nodes: readonly CssNode[]): Diagnostic[] {
  const firstRule = nodes.findIndex((node) => !mayPrecedeImport(node))
  return (firstRule === -1 ? [] : nodes.slice(firstRule))
    .filter((node) => node.kind === 'at-rule' && node.name === 'import')
    .map((node) => diagnose('warning', PROBLEM, node.source))
}
