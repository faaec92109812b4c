import { atRule, type CssNode, type Declaration, rule as ruleNode } from '../../core/css/ast.js'
import { printCss } from '../../core/css/print.js'
import { joinNeighbours } from '../../core/css/tidy.js'
import { inSourceOrder, rulePosition, type Skipped } from '../result.js'
import { isCustomProperty } from '../values/text.js'
import { printDeclaration } from './declarations.js'
import type { Foreign, Piece, Selector, StyleRule, Surroundings } from './pieces.js'

const listOf = (selectors: readonly Selector[]): string => selectors.map(({ text }) => text).join(', ')

function wrapped(nodes: readonly CssNode[], { wrappers }: Surroundings): readonly CssNode[] {
  return wrappers.reduceRight((inner, { name, params }) => [atRule(name, params, inner)], nodes)
}

/** Layers rank by their first mention. These pieces are the first of a layer that another would overtake without them. */
function layerOpeners(pieces: readonly Piece[], left: readonly Piece[]): Set<Piece> {
  const openers = new Set<Piece>()
  const seen = new Set([''])
  let next = 0
  for (const piece of pieces) {
    if (piece === left[next]) next++
    const layer = piece.layer.join()
    if (seen.has(layer)) continue
    seen.add(layer)
    const returns = left.slice(next).some((other) => other.layer[0] === piece.layer[0])
    if (returns && left[next]?.layer.join() !== layer) openers.add(piece)
  }
  return openers
}

function describeForeign({ node }: Foreign): Skipped | undefined {
  const skipped = (head: string, reason: string): Skipped => ({ ...rulePosition(head, node.source), reason })
  if (node.kind === 'rule') return skipped(node.selector, 'This rule is nested in too many selectors.')
  if (node.kind === 'declaration') return skipped(printDeclaration(node), 'This declaration is in no rule.')
  if (node.kind !== 'at-rule') return undefined
  const hint = node.name === 'import' ? ' Convert the imported file by itself.' : ''
  return skipped(`@${node.name} ${node.params}`.trim(), `No class can stand for \`@${node.name}\`.${hint}`)
}

/** What stays CSS, and why. */
export class Leftover {
  readonly #kept = new Map<StyleRule, Map<Selector, Set<Declaration>>>()
  readonly #skipped: Skipped[] = []

  constructor(private readonly pieces: readonly Piece[]) {}

  keepRule(rule: StyleRule, selector: Selector, reason: string): void {
    for (const declaration of rule.declarations) this.#keep(rule, selector, declaration)
    const isTheme =
      selector.text === ':root' && rule.declarations.every(({ property }) => isCustomProperty(property))
    const hint = isTheme ? ' In `@theme`, its variables would give classes of their own.' : ''
    this.#skipped.push({ ...rulePosition(selector.text, rule.source), reason: reason + hint })
  }

  keepDeclaration(rule: StyleRule, selector: Selector, declaration: Declaration, reason: string): void {
    this.#keep(rule, selector, declaration)
    this.#skipped.push({
      ...rulePosition(selector.text, declaration.source),
      declaration: printDeclaration(declaration),
      reason,
    })
  }

  skipped(): Skipped[] {
    const foreign = this.pieces.flatMap((piece) => (piece.kind === 'foreign' && describeForeign(piece)) || [])
    return inSourceOrder([...foreign, ...this.#skipped])
  }

  /** In the order and inside the at-rules that it was written in. Nesting is resolved. */
  css(): string {
    const left = this.pieces.filter((piece) => piece.kind === 'foreign' || this.#kept.has(piece))
    const openers = layerOpeners(this.pieces, left)
    const nodes = this.pieces.flatMap((piece) => {
      if (piece.kind === 'foreign') {
        const { node, selectors } = piece
        return wrapped([selectors.length > 0 ? ruleNode(listOf(selectors), [node]) : node], piece)
      }
      if (this.#kept.has(piece)) return wrapped(this.#rulesOf(piece), piece)
      const layers = piece.wrappers.filter(({ name }) => name === 'layer').map(({ params }) => params)
      return openers.has(piece) && layers.every(Boolean) ? atRule('layer', layers.join('.')) : []
    })
    return joinNeighbours(nodes)
      .map((node) => printCss([node]))
      .join('\n')
  }

  #keep(rule: StyleRule, selector: Selector, declaration: Declaration): void {
    const selectors = this.#kept.get(rule) ?? new Map<Selector, Set<Declaration>>()
    this.#kept.set(
      rule,
      selectors.set(selector, (selectors.get(selector) ?? new Set<Declaration>()).add(declaration)),
    )
  }

  /** The selectors that keep everything stay one list. */
  #rulesOf(rule: StyleRule): CssNode[] {
    const keptFor = (selector: Selector): ReadonlySet<Declaration> =>
      this.#kept.get(rule)?.get(selector) ?? new Set()
    const isWhole = (selector: Selector): boolean => keptFor(selector).size === rule.declarations.length
    const whole = rule.selectors.filter(isWhole)
    const partial = rule.selectors.filter((selector) => !isWhole(selector) && keptFor(selector).size > 0)
    return [
      ...(whole.length > 0 ? [ruleNode(listOf(whole), rule.declarations)] : []),
      ...partial.map((selector) =>
        ruleNode(
          selector.text,
          rule.declarations.filter((one) => keptFor(selector).has(one)),
        ),
      ),
    ]
  }
}
