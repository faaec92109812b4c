import { atRule, type CssNode, isParent, rule } from '../css/ast.js'
import { transform } from '../css/walk.js'
import type { SourceSpan } from '../diagnostics/diagnostic.js'
import type { Dialect } from '../dialect.js'
import { THEME_PLACE } from '../directives/read-directives.js'
import { separateHoisted } from './hoist.js'
import type { CompiledRule } from './layout.js'
import { collectRegistrations, registrationFallback } from './registered-properties.js'
import { selfContained } from './scoped.js'
import type { ThemeCss } from './theme-css.js'

/** What stays the same from one build of a stylesheet to the next. */
export interface Frame {
  readonly nodes: readonly CssNode[]
  readonly dialect: Dialect
  readonly utilitiesSource: SourceSpan | undefined
  readonly themeCss: ThemeCss
  readonly scoped: boolean
}

/** With no variable to emit, the layer that would have held them goes too. */
function placeVariables(nodes: readonly CssNode[], variables: readonly CssNode[]): readonly CssNode[] {
  const holdsOnlyPlace = (node: CssNode): boolean =>
    node === THEME_PLACE || (isParent(node) && node.nodes.length === 1 && node.nodes.every(holdsOnlyPlace))
  return transform(nodes, (node) => {
    if (variables.length === 0) return holdsOnlyPlace(node) ? [] : undefined
    return node === THEME_PLACE ? [rule(':root, :host', variables)] : undefined
  })
}

/** Minifiers keep a licence only at the very top. */
function licencesFirst(nodes: readonly CssNode[]): CssNode[] {
  const licences: CssNode[] = []
  const rest = transform(nodes, (node) => (node.kind === 'comment' ? (licences.push(node), []) : undefined))
  const isCharset = (node: CssNode): boolean => node.kind === 'at-rule' && node.name === 'charset'
  // The output is UTF-8 whatever its inputs were, and `@charset` counts only as the first bytes.
  const charset = rest.some(isCharset) ? [atRule('charset', '"UTF-8"')] : []
  return [...charset, ...licences, ...rest.filter((node) => !isCharset(node))]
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

/** The finished stylesheet: the frame, the classes' rules, and as much of the theme as they use. */
export function assemble(
  frame: Frame,
  rules: readonly CompiledRule[],
  mentionedVariables: readonly string[],
): readonly CssNode[] {
  const { dialect, themeCss, scoped, utilitiesSource } = frame
  const { theme, layout } = dialect
  const stylesheet = scoped ? selfContained(frame.nodes, theme) : frame.nodes
  const filled = layout.place(stylesheet, layout.sort(rules), utilitiesSource)
  const { variables, keyframes } = themeCss.usedBy(filled, mentionedVariables)
  const registered = collectRegistrations(placeVariables(filled, variables))
  const { body, hoisted } = separateHoisted(registered.nodes)
  const whole = licencesFirst([
    ...body,
    ...hoisted,
    ...(scoped ? selfContained(keyframes, theme) : keyframes),
  ])
  const nodes = layout.finish(whole)
  return scoped ? nodes : withFallbackLayer(nodes, registrationFallback(registered.registrations))
}
