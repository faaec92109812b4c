import type { AtRule, CssNode, Declaration, Rule } from '../../core/css/ast.js'
import { GROUPING } from '../../core/css/at-rules.js'
import { hasNesting, replaceNesting, resolveNesting, selectorList } from '../../core/css/selector.js'
import type { SourceSpan } from '../../core/diagnostics/diagnostic.js'
import { LIMITS } from '../../core/limits.js'
import { specificityOf } from './selectors.js'

/** One selector of a list, with any nesting resolved. */
export interface Selector {
  readonly text: string
  readonly specificity: number
}

/** Where something stands in a stylesheet. */
export interface Surroundings {
  /** The conditions and layers around it, outermost first. */
  readonly wrappers: readonly AtRule[]
  /** Empty outside any rule. */
  readonly selectors: readonly Selector[]
  /** The place of its layer among those beside it, for each level of layers. */
  readonly layer: readonly number[]
}

/** Declarations that follow each other in one rule. */
export interface StyleRule extends Surroundings {
  readonly kind: 'styles'
  readonly declarations: readonly Declaration[]
  readonly source: SourceSpan | undefined
}

/** Anything else, such as `@font-face`. */
export interface Foreign extends Surroundings {
  readonly kind: 'foreign'
  readonly node: CssNode
}

export type Piece = StyleRule | Foreign

/** Lists in lists multiply. Past this a nested rule stays as it is. */
const MOST_NESTED_SELECTORS = 256

function resolve(rule: Rule, parents: readonly Selector[]): Selector[] | undefined {
  const written = selectorList(rule.selector)
  if (parents.length === 0) return written.map((text) => ({ text, specificity: specificityOf(text) }))
  const longest = parents.reduce((length, { text }) => Math.max(length, text.length), 0)
  const isTooLong = longest * rule.selector.split('&').length > LIMITS.classLength
  if (isTooLong || parents.length * written.length > MOST_NESTED_SELECTORS) return undefined
  // `&` is as specific as the most specific selector that it stands for.
  const nesting = parents.reduce((most, { specificity }) => Math.max(most, specificity), 0)
  return written.flatMap((text) => {
    const nested = hasNesting(text) && !/^[>+~]/.test(text) ? text : `& ${text}`
    // With two `&`, each may be another selector of the list.
    if (parents.length > 1 && nested.split('&').length > 2) {
      const list = `:is(${parents.map((parent) => parent.text).join(', ')})`
      return { text: replaceNesting(nested, list), specificity: specificityOf(nested, nesting) }
    }
    // The suffix of a preprocessor's `&__icon` is part of the name, and no tag.
    const specificity = specificityOf(nested.replace(/&[\w-]+/g, '&'), nesting)
    return parents.map((parent) => ({ text: resolveNesting(nested, parent.text), specificity }))
  })
}

/** Layers rank in the order that they are first named. */
class Layers {
  readonly #places = new Map<string, number>()

  enter(outer: readonly number[], name: string): number[] {
    const path = [...outer]
    for (const part of name.split('.')) {
      const key = `${path.join()} ${part.trim() || this.#places.size}`
      if (!this.#places.has(key)) this.#places.set(key, this.#places.size)
      path.push(this.#places.get(key) ?? 0)
    }
    return path
  }
}

/** A stylesheet without its nesting, in source order. */
export function piecesOf(nodes: readonly CssNode[]): Piece[] {
  const pieces: Piece[] = []
  const layers = new Layers()

  const enter = (node: CssNode, around: Surroundings): Surroundings | undefined => {
    if (node.kind === 'rule') {
      const selectors = resolve(node, around.selectors)
      return selectors && { ...around, selectors }
    }
    if (node.kind !== 'at-rule' || !GROUPING.has(node.name.toLowerCase())) return undefined
    const wrappers = [...around.wrappers, { ...node, name: node.name.toLowerCase() }]
    if (node.name.toLowerCase() !== 'layer') return { ...around, wrappers }
    const [layer = []] = node.params.split(',').map((name) => layers.enter(around.layer, name))
    return node.nodes.length === 0 && node.params ? undefined : { ...around, wrappers, layer }
  }

  const visit = (children: readonly CssNode[], around: Surroundings, source?: SourceSpan): void => {
    let declarations: Declaration[] | undefined
    for (const node of children) {
      if (node.kind === 'declaration' && around.selectors.length > 0) {
        if (!declarations)
          pieces.push({ kind: 'styles', ...around, declarations: (declarations = []), source })
        declarations.push(node)
        continue
      }
      declarations = undefined
      const inside = enter(node, around)
      if (inside && 'nodes' in node) visit(node.nodes, inside, node.source)
      else pieces.push({ kind: 'foreign', ...around, node })
    }
  }

  // The text is decoded by now, so `@charset` would be wrong about whatever is written from it.
  const isCharset = (node: CssNode): boolean => node.kind === 'at-rule' && node.name === 'charset'
  visit(
    nodes.filter((node) => !isCharset(node)),
    { wrappers: [], selectors: [], layer: [] },
  )
  return pieces
}
