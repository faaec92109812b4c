import type { AtRule, CssNode } from '../css/ast.js'
import { walk } from '../css/walk.js'
import type { Diagnostic, Problem } from '../diagnostics/diagnostic.js'
import { diagnose } from '../diagnostics/locate.js'
import { closestWord } from '../diagnostics/suggest.js'

const LATE_IMPORT = {
  code: 'late-import',
  message: 'Browsers ignore this `@import`, because rules come before it once the other imports are inlined.',
  hint: 'Move it to the top of the main stylesheet.',
}

const TAILWIND_PARTS = ['base', 'components', 'utilities', 'variants', 'screens']

function mayPrecedeImport(node: CssNode): boolean {
  if (node.kind !== 'at-rule') return node.kind === 'comment'
  return (
    ['charset', 'import'].includes(node.name) ||
    (node.name === 'tailwind' && node.params !== 'utilities') ||
    (node.name === 'layer' && node.nodes.length === 0)
  )
}

/** A web font's `@import url(…)` below `@import "windlass"` would otherwise fail in silence. */
function checkLateImports(nodes: readonly CssNode[]): Diagnostic[] {
  const firstRule = nodes.findIndex((node) => !mayPrecedeImport(node))
  return (firstRule === -1 ? [] : nodes.slice(firstRule))
    .filter((node) => node.kind === 'at-rule' && node.name === 'import')
    .map((node) => diagnose('warning', LATE_IMPORT, node.source))
}

function problemOf({ name, params }: AtRule): Problem | undefined {
  const ignored = (message: string, hint: string): Problem => ({ code: 'ignored-directive', message, hint })
  const onlyInTailwind3 = (what: string, successor: string): Problem =>
    ignored(
      `Browsers ignore this rule: \`${what}\` works in Tailwind 3 mode only.`,
      `Write \`${successor}\`.`,
    )
  if (name === 'screen') return onlyInTailwind3('@screen', `@variant ${params}`)
  if (name === 'media' && /(?<![\w-])screen\(/.test(params)) return onlyInTailwind3('screen()', '@variant md')
  if (name === 'responsive' || name === 'variants') return onlyInTailwind3(`@${name}`, '@utility')
  if (name !== 'tailwind' || TAILWIND_PARTS.includes(params)) return undefined
  const closest = !params.includes(' ') && closestWord(params, TAILWIND_PARTS)
  return ignored(
    `\`@tailwind\` has no part called \`${params}\`.`,
    closest ? `Did you mean \`${closest}\`?` : 'Is a `;` missing after it?',
  )
}

/** Warns of what is left in an expanded stylesheet that neither Windlass nor a browser acts on. */
export function checkIgnoredRules(nodes: readonly CssNode[]): Diagnostic[] {
  const warnings = checkLateImports(nodes)
  walk(nodes, (node) => {
    const problem = node.kind === 'at-rule' && node.source && problemOf(node)
    if (problem) warnings.push(diagnose('warning', problem, node.source))
  })
  return warnings
}
