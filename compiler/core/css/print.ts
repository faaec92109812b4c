import type { SourceSpan } from '../diagnostics/diagnostic.js'
import type { CssNode } from './ast.js'

/** Told where each node that has a source starts in the output. Lines count from 1, columns from 0. */
export type MappingListener = (line: number, column: number, source: SourceSpan) => void

function headOf(node: Exclude<CssNode, { kind: 'hoisted' }>): string {
  switch (node.kind) {
    case 'declaration':
      return `${node.property}: ${node.value}${node.important ? ' !important' : ''};`
    case 'comment':
      return `/*${node.text}*/`
    case 'rule':
      return `${node.selector} {`
    case 'at-rule':
      return `@${node.name}${node.params && ` ${node.params}`}${node.nodes.length > 0 ? ' {' : ';'}`
  }
}

/** Hoisted nodes are skipped: whoever assembles a stylesheet moves them out first. */
export function printCss(nodes: readonly CssNode[], onMapping?: MappingListener): string {
  let css = ''
  let line = 1
  const print = (siblings: readonly CssNode[], indent: string): void => {
    for (const node of siblings) {
      if (node.kind === 'hoisted') continue
      const head = headOf(node)
      css += `${indent}${head}\n`
      if (onMapping) {
        if (node.source) onMapping(line, indent.length, node.source)
        line += head.split('\n').length
      }
      if (node.kind === 'rule' || (node.kind === 'at-rule' && node.nodes.length > 0)) {
        print(node.nodes, `${indent}  `)
        css += `${indent}}\n`
        line++
      }
    }
  }
  print(nodes, '')
  return css
}
