import { type ChildNode, CssSyntaxError, type Node, parse, type Root } from 'postcss'
import type { SourceFile, SourceSpan } from '../diagnostics/diagnostic.js'
import { WindlassError } from '../diagnostics/error.js'
import { LIMITS } from '../limits.js'
import { stringEnd } from '../text/split.js'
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

function convert(children: readonly ChildNode[], file: SourceFile): CssNode[] {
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
    const nodes = convert(node.nodes ?? [], file)
    if (node.type === 'rule') return { kind: 'rule', selector: oneLine(node.selector), nodes, source }
    return { kind: 'at-rule', name: node.name, params: oneLine(node.params), nodes, source }
  })
}

/** Every later step recurses into blocks and brackets, and Lightning CSS crashes outright on deep ones. */
function refuseDeepNesting(file: SourceFile): void {
  const depth = { Rules: 0, Brackets: 0 }
  const { text } = file
  const landmarks = /\\[^]|url\((?![\s"'])|\/\*|["'{}()[\]]/g
  const indexAfter = (closer: string): number => text.indexOf(closer, landmarks.lastIndex) + closer.length
  for (let match = landmarks.exec(text); match; match = landmarks.exec(text)) {
    const { 0: mark, index: start } = match
    if (mark === '"' || mark === "'") landmarks.lastIndex = stringEnd(text, start) + 1
    if (mark === '/*' || mark === 'url(') {
      const end = indexAfter(mark === '/*' ? '*/' : ')')
      // PostCSS reports what is never closed.
      if (end < landmarks.lastIndex) return
      landmarks.lastIndex = end
    }
    const kind = mark === '{' || mark === '}' ? 'Rules' : 'Brackets'
    if (mark === '}' || mark === ')' || mark === ']') depth[kind] = Math.max(0, depth[kind] - 1)
    else if ((mark === '{' || mark === '(' || mark === '[') && ++depth[kind] > LIMITS.cssNesting) {
      const message = `${kind} are nested more than ${LIMITS.cssNesting} deep.`
      const hint = `Look for a \`${mark}\` that is never closed.`
      throw new WindlassError({ code: 'nesting-too-deep', message, hint }, { file, start, end: start + 1 })
    }
  }
}

/** Comments are dropped, except licences (`/*!`). */
export function parseCss(source: SourceFile): CssNode[] {
  const file = source.text.startsWith('\ufeff') ? { ...source, text: source.text.slice(1) } : source
  refuseDeepNesting(file)
  return convert(parseRoot(file).nodes, file)
}
