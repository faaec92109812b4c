import { AtRule, type ChildNode, Comment, Declaration, parse, Rule, type Source } from 'postcss'
import type { CssNode } from '../../core/css/ast.js'
import type { Printed } from '../../pipeline/optimize.js'
import type { Origins } from './origins.js'

const FIRST_URL = /(?:url|image-set)\(\s*["']?([^"')]+)/i

function sourceOf(node: CssNode, origins: Origins): { source?: Source } {
  // A later plugin reads a URL from its node's file, and the compiler has made these start from the stylesheet.
  const isRebased =
    node.kind === 'declaration' && node.source?.file.path !== origins.file.path && FIRST_URL.test(node.value)
  const source = origins.sourceOf(isRebased ? undefined : node.source)
  return source ? { source } : {}
}

/** Our nodes as those of PostCSS, laid out as we would print them. */
export function toPostcss(nodes: readonly CssNode[], origins: Origins, indent = ''): ChildNode[] {
  return nodes.flatMap((node): ChildNode | [] => {
    if (node.kind === 'hoisted') return []
    const source = sourceOf(node, origins)
    const before = `\n${indent}`
    if (node.kind === 'comment')
      return new Comment({ ...source, text: node.text, raws: { before, left: '', right: '' } })
    if (node.kind === 'declaration') {
      const { property: prop, value, important } = node
      return new Declaration({ ...source, prop, value, important, raws: { before, between: ': ' } })
    }
    const raws = { before, between: ' ', after: before, semicolon: true }
    const children = toPostcss(node.nodes, origins, `${indent}  `)
    if (node.kind === 'rule') return new Rule({ ...source, selector: node.selector, raws }).append(children)
    const head = { ...source, name: node.name, params: node.params }
    return children.length > 0
      ? new AtRule({ ...head, raws }).append(children)
      : new AtRule({ ...head, raws: { before, between: '' } })
  })
}

/** Optimised CSS as nodes. Each URL gets back the file that postcss-import took it from. */
export function parseOptimized({ css, map }: Printed, { root, file }: Origins): ChildNode[] {
  const urlOf = ({ value }: Declaration): string | undefined => FIRST_URL.exec(value)?.[1]
  const written = new Map<string | undefined, Source[]>()
  root.walkDecls((declaration) => {
    const url = urlOf(declaration)
    if (!url || !declaration.source) return
    if (!written.has(url)) written.set(url, [])
    written.get(url)?.push(declaration.source)
  })
  const optimized = parse(css, { from: file.path, map: { prev: map ?? false } })
  optimized.walkDecls((declaration) => {
    const sources = written.get(urlOf(declaration)) ?? []
    const source = sources.length > 1 ? sources.shift() : sources[0]
    if (source) declaration.source = source
  })
  const { nodes } = optimized
  // `append` would take them from their parent one by one, in quadratic time.
  optimized.removeAll()
  return nodes
}
