import { type ChildNode, CssSyntaxError, type Node, parse, type Root } from 'postcss'
import type { SourceFile, SourceSpan } from '../diagnostics/diagnostic.js'
import { WindlassError } from '../diagnostics/error.js'
import { LIMITS } from '../limits.js'
import type { CssNode } from './ast.js'

function parseRoot(file: SourceFile): Root {
  try {
    // `map: false` stops PostCSS from reading a `sourceMappingURL` file.
    return parse(file.text, { map: false })
  } catch (error) {
    if (!(error instanceof CssSyntaxError)) throw error
    const start = error.input?.offset ?? 0
    const span = { file, start, end: error.input?.endOffset ?? start + 1 }
    throw new WindlassError({ code: 'css-syntax', message: `${error.reason}.` }, span)
  }
}

function spanOf(node: Node, file: SourceFile): SourceSpan {
  const start = node.source?.start?.offset ?? 0
  return { file, start, end: node.source?.end?.offset ?? start }
}

/** Line breaks and indentation inside a value or a selector are layout, not meaning. */
function oneLine(text: string): string {
  const folded = /[\r\n]/.test(text) ? text.replace(/\\\r?\n|\\[^]|\s+/g, foldBreak) : text
  return folded.trim()
}

function foldBreak(match: string): string {
  if (!/[\r\n]/.test(match)) return match
  return match[0] === '\\' ? '' : ' '
}

function convert(children: readonly ChildNode[], file: SourceFile, depth: number): CssNode[] {
  return children.flatMap((node): CssNode | [] => {
    const source = spanOf(node, file)
    if (node.type === 'comment') {
      return node.text.startsWith('!') ? { kind: 'comment', text: node.toString().slice(2, -2), source } : []
    }
    if (node.type === 'decl') {
      // PostCSS moves the `*` of an old browser hack such as `*zoom: 1` out of the property.
      const property = (/[*_]$/.exec(node.raws.before ?? '')?.[0] ?? '') + node.prop
      return {
        kind: 'declaration',
        property,
        value: oneLine(node.value),
        important: Boolean(node.important),
        source,
      }
    }
    if (node.nodes && depth >= LIMITS.cssNesting) throw tooDeep(source)
    const nodes = convert(node.nodes ?? [], file, depth + 1)
    if (node.type === 'rule') return { kind: 'rule', selector: oneLine(node.selector), nodes, source }
    return { kind: 'at-rule', name: node.name, params: oneLine(node.params), nodes, source }
  })
}

function tooDeep(span: SourceSpan): WindlassError {
  const message = `Rules are nested more than ${LIMITS.cssNesting} deep.`
  return new WindlassError({ code: 'nesting-too-deep', message, hint: 'Look for a missing `}`.' }, span)
}

/** Comments are dropped, except licences (`/*!`). */
export function parseCss(source: SourceFile): CssNode[] {
  const file = source.text.startsWith('\ufeff') ? { ...source, text: source.text.slice(1) } : source
  return convert(parseRoot(file).nodes, file, 0)
}
