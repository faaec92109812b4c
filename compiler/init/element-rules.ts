import type { CssNode } from '../core/css/ast.js'
import { parseCss } from '../core/css/parse.js'
import { selectorList } from '../core/css/selector.js'
import type { SourceSpan } from '../core/diagnostics/diagnostic.js'
import { WindlassError } from '../core/diagnostics/error.js'
import type { Insertion } from './steps.js'

const OPENING = '/* In a layer, so that classes can override these element styles. */\n@layer base {\n  '
/** `*`, `h1`, `*::after`, `a:hover`, `nav > a`. */
const ELEMENT_SELECTOR = /^(?!:root)[\w\s*:>+~-]+$/
const CONDITIONS = new Set(['media', 'supports'])

/** A layer would make an `!important` stronger. */
function isElementRule(node: CssNode): boolean {
  return (
    node.kind === 'rule' &&
    selectorList(node.selector).every((selector) => ELEMENT_SELECTOR.test(selector.trim())) &&
    !node.nodes.some((child) => child.kind === 'declaration' && child.important)
  )
}

function runsOfElementRules(nodes: readonly CssNode[]): SourceSpan[] {
  const runs: SourceSpan[] = []
  let previous: SourceSpan | undefined
  for (const node of nodes) {
    const span = isElementRule(node) ? node.source : undefined
    if (span) runs.push({ ...span, start: (previous ? (runs.pop() ?? span) : span).start })
    else if (node.kind === 'at-rule' && CONDITIONS.has(node.name))
      runs.push(...runsOfElementRules(node.nodes))
    previous = span
  }
  return runs
}

function wrapInLayer(css: string, { start, end }: SourceSpan): Insertion[] {
  const indent = /^[ \t]*/.exec(css.slice(css.lastIndexOf('\n', start) + 1, start))?.[0] ?? ''
  const lineBreaks = [...css.slice(start, end).matchAll(/(?<!\\\r?)\n(?=[^\r\n])/g)]
  return [
    { at: start, text: OPENING.replaceAll('\n', `\n${indent}`) },
    ...lineBreaks.map(({ index }) => ({ at: start + index + 1, text: '  ' })),
    { at: end, text: `\n${indent}}` },
  ]
}

/**
 * Starter templates hold resets such as `* { padding: 0 }`. Outside a layer they outrank every utility,
 * so that `p-4` does nothing. Most lose to any class selector already, so a layer changes little else.
 */
export function layerElementRules(css: string): Insertion[] {
  try {
    // The parser's offsets would skip a byte-order mark, so a space stands in for it.
    const nodes = parseCss({ path: '', text: css.replace(/^\ufeff/, ' ') })
    return runsOfElementRules(nodes).flatMap((run) => wrapInLayer(css, run))
  } catch (error) {
    // The build will report the mistake.
    if (error instanceof WindlassError) return []
    throw error
  }
}
