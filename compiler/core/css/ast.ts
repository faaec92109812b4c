import type { SourceSpan } from '../diagnostics/diagnostic.js'

// Nodes are immutable, so compiled classes can be cached and shared between builds. Those of a kind have
// the same fields in the same order, `source` included, which keeps every pass over a tree fast.

interface Located {
  readonly source?: SourceSpan | undefined
}

export interface Declaration extends Located {
  readonly kind: 'declaration'
  readonly property: string
  readonly value: string
  readonly important: boolean
}

export interface Rule extends Located {
  readonly kind: 'rule'
  readonly selector: string
  readonly nodes: readonly CssNode[]
}

export interface AtRule extends Located {
  readonly kind: 'at-rule'
  /** Without the `@`. */
  readonly name: string
  readonly params: string
  /** Empty for a statement such as `@layer a, b;`. */
  readonly nodes: readonly CssNode[]
  /** A variant put it here, so it belongs around the style rule. Conditions such as `@media` need no mark. */
  readonly ofVariant?: true
}

export interface Comment extends Located {
  readonly kind: 'comment'
  readonly text: string
}

/** Moves to the end of the stylesheet, free of selectors and variants: `@property` rules. */
export interface Hoisted extends Located {
  readonly kind: 'hoisted'
  readonly nodes: readonly CssNode[]
}

export type CssNode = Declaration | Rule | AtRule | Comment | Hoisted
export type ParentNode = Rule | AtRule | Hoisted

export function declaration(property: string, value: string, important = false): Declaration {
  return { kind: 'declaration', property, value, important, source: undefined }
}

export function rule(selector: string, nodes: readonly CssNode[], source?: SourceSpan): Rule {
  return { kind: 'rule', selector, nodes, source }
}

export function atRule(name: string, params: string, nodes: readonly CssNode[] = []): AtRule {
  return { kind: 'at-rule', name, params, nodes, source: undefined }
}

export function hoisted(nodes: readonly CssNode[]): Hoisted {
  return { kind: 'hoisted', nodes }
}

/** `{ ...parent, nodes }`, at a fraction of the cost of a spread. */
export function withChildren(parent: ParentNode, nodes: readonly CssNode[]): ParentNode {
  if (parent.kind === 'hoisted') return hoisted(nodes)
  if (parent.kind === 'rule') return rule(parent.selector, nodes, parent.source)
  if (parent.ofVariant) return { ...parent, nodes }
  return { kind: 'at-rule', name: parent.name, params: parent.params, nodes, source: parent.source }
}

/** A rule or an at-rule, by its head: `&:hover` or `@media print`. */
export function block(head: string, nodes: readonly CssNode[]): Rule | AtRule {
  if (head[0] !== '@') return rule(head, nodes)
  const nameEnd = /^(?:\\[^]|[^\s(])*/.exec(head)?.[0].length ?? 0
  return atRule(head.slice(1, nameEnd), head.slice(nameEnd).trim(), nodes)
}

/** The `@property` rule of a variable that must not inherit, such as `--tw-shadow`. */
export function registeredProperty(name: string, initialValue?: string, syntax = '*'): Hoisted {
  const initial = initialValue === undefined ? [] : [declaration('initial-value', initialValue)]
  return hoisted([
    atRule('property', name, [
      declaration('syntax', `"${syntax}"`),
      declaration('inherits', 'false'),
      ...initial,
    ]),
  ])
}

export function isParent(node: CssNode): node is ParentNode {
  return node.kind !== 'declaration' && node.kind !== 'comment'
}
