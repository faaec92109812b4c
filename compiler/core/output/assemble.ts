import { atRule, type CssNode } from '../css/ast.js'
import { isCharset } from '../css/at-rules.js'
import type { SourceSpan } from '../diagnostics/diagnostic.js'
import type { Dialect } from '../dialect.js'
import type { ScopeRewriter } from '../embedding.js'
import { gather } from './gather.js'
import type { CompiledRule } from './layout.js'
import { registrationFallback } from './registered-properties.js'
import { selfContained } from './scoped.js'
import type { ThemeCss } from './theme-css.js'

/** What stays the same from one build of a stylesheet to the next. */
export interface StylesheetShell {
  readonly nodes: readonly CssNode[]
  readonly dialect: Dialect
  readonly utilitiesSource: SourceSpan | undefined
  readonly themeCss: ThemeCss
  readonly scoped: boolean
  readonly embedding: ScopeRewriter | undefined
}

/** The fallback's layer is declared first, so that everything else overrides it. */
function withFallbackLayer(nodes: readonly CssNode[], fallback: readonly CssNode[]): readonly CssNode[] {
  if (fallback.length === 0) return nodes
  const isPrologue = (node: CssNode): boolean =>
    node.kind === 'comment' ||
    (node.kind === 'at-rule' && (node.name === 'charset' || node.name === 'import'))
  const start = nodes.findIndex((node) => !isPrologue(node))
  return [...nodes.toSpliced(start, 0, atRule('layer', 'properties')), ...fallback]
}

/** The finished stylesheet: the shell, the classes' rules, and as much of the theme as they use. */
export function assemble(
  shell: StylesheetShell,
  rules: readonly CompiledRule[],
  mentionedVariables: readonly string[],
): readonly CssNode[] {
  const { dialect, themeCss, scoped, utilitiesSource } = shell
  const { theme, layout } = dialect
  const stylesheet = scoped ? selfContained(shell.nodes, theme) : shell.nodes
  const filled = layout.place(stylesheet, layout.sort(rules), utilitiesSource)
  const { variables, keyframes } = themeCss.usedBy(filled, mentionedVariables)
  const { licences, body, hoisted, registrations } = gather(filled, variables)
  const nodes = layout.finish([
    // The output is UTF-8 whatever its inputs were, and `@charset` counts only as the first bytes.
    ...(body.some(isCharset) ? [atRule('charset', '"UTF-8"')] : []),
    // Minifiers keep a licence only at the very top.
    ...licences,
    ...body.filter((node) => !isCharset(node)),
    ...hoisted,
    ...(scoped ? selfContained(keyframes, theme) : keyframes),
  ])
  if (shell.embedding) return shell.embedding.finish(nodes, { rules, mentionedVariables })
  return scoped || !layout.hasPropertyFallbacks
    ? nodes
    : withFallbackLayer(nodes, registrationFallback(registrations))
}
