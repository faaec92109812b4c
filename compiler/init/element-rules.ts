import type { CssNode } from '../core/css/ast.js'
import { parseCss } from '../core/css/parse.js'
import type { SourceSpan } from '../core/diagnostics/diagnostic.js'
import { WindlassError } from '../core/diagnostics/error.js'
import type { Insertion } from './steps.js'

const OPENING = '/* In a layer, so that classes can override these element styles. */\n@layer base {\n  '
/** `*`, `h1`, `::before`, `*::after`. */
const ELEMENT_SELECTOR = /^(?:\*|[a-z][a-z\d]*)?(?:::?(?:before|after))?$/

/** A layer would make an `!important` stronger. */
function isElementRule(node: CssNode): boolean {
  return (
    node.kind === 'rule' &&
    node.selector.split(',').every((selector) => ELEMENT_SELECTOR.test(selector.trim())) &&
    !node.nodes.some((child) => child.kind === 'declaration' && child.important)
  )
}

function runsOfElementRules(css: string): SourceSpan[] {
  const runs: SourceSpan[] = []
  let previous: SourceSpan | undefined
  // The parser's offsets would skip a byte-order mark, so a space stands in for it.
  for (const node of parseCss({ path: '', text: css.replace(/^\ufeff/, ' ') })) {
    const span = isElementRule(node) ? node.source : undefined
    if (span) runs.push({ ...span, start: (previous ? (runs.pop() ?? span) : span).start })
    previous = span
  }
  return runs
}

/**
 * Starter templates hold resets such as `* { padding: 0 }`. Outside a layer they outrank every utility,
 * so that `p-4` does nothing. They lose to any class selector already, so a layer changes little else.
 */
export function layerElementRules(css: string): Insertion[] {
  try {
    return runsOfElementRules(css).flatMap(({ start, end }) => [
      { at: start, text: OPENING },
      ...[...css.slice(start, end).matchAll(/(?<!\\\r?)\n(?=[^\r\n])/g)].map(({ index }) => ({
        at: start + index + 1,
        text: '  ',
      })),
      { at: end, text: '\n}' },
    ])
  } catch (error) {
    // The build will report the mistake.
    if (error instanceof WindlassError) return []
    throw error
  }
}
