// `--scope .widget`: rules that hold in one element and nowhere else, and that nothing on the page outranks.

import { type AtRule, atRule, type CssNode, type Rule, rule, withChildren } from '../css/ast.js'
import { holdsStyleRules } from '../css/at-rules.js'
import { selectorList } from '../css/selector.js'
import { compoundsOf, isNegation, isPageRoot, mapArguments, narrowed, printCompounds } from './compounds.js'
import { CascadeLayer, weightOf } from './layers.js'
import { fromThePage, withoutBodyInherits } from './page-rules.js'
import { pageReset, rootReset } from './reset.js'
import { LOWEST_LAYER } from './scope.js'

/** More ids than the utilities of a Tailwind 3 page with `important: '#app'` have. */
const LOWEST_RANK = 2
/**
 * For a secondary stylesheet's unlayered rules. They must outrank the main stylesheet's layers, which they
 * cannot see.
 */
const COMPANION_RANK = 32

export interface SharedPage {
  readonly scope: string
  /** Whether this is the stylesheet with the utilities. */
  readonly isMain: boolean
  /** A CSS module or a component's `<style>`. Its host keeps it local, and would rename the scope's class. */
  readonly isLocal: boolean
  /** The CSS of `@reference` files, for the order of its layers. */
  readonly referenced: readonly CssNode[]
  readonly rootVariables: ReadonlySet<string>
  /** Whether an at-rule defines a name that the page may define too. */
  readonly sharesName: (node: AtRule) => boolean
}

/** `html.dark .a` holds when the page has the class, and when the scope's root has it. */
function withRootsMapped(selector: string, root: string): string {
  if (!/:root|html|body/i.test(selector)) return selector
  const compounds = compoundsOf(selector).map((compound) => {
    const tokens = compound.tokens.map((token) =>
      isPageRoot(token)
        ? `:is(${token}, ${root})`
        : mapArguments(token, (inner) => withRootsMapped(inner, root)),
    )
    // `html:not(.dark)` holds only when neither has it.
    const negated = compound.tokens.filter((token) => isPageRoot(token) || isNegation(token))
    if (negated.some(isPageRoot) && negated.some(isNegation)) tokens.push(`:where(${negated.join('')} *)`)
    return { ...compound, tokens }
  })
  return printCompounds(compounds)
}

/** Rewrites a rule so that it holds in the scope alone, and its selectors count for `ids` more ids. */
function confinerOf({ scope, rootVariables }: SharedPage): (node: Rule, ids: number) => Rule[] {
  const root = `:where(${scope})`
  const inside = `:where(${selectorList(scope)
    .flatMap((part) => [part, `${part} *`])
    .join(', ')})`
  return (written, ids) => {
    const node = withoutBodyInherits(written)
    const weight = weightOf(ids)
    const confined = selectorList(node.selector)
      .filter((part) => !part.startsWith(':host'))
      .map((part) =>
        isPageRoot(part)
          ? root + weightOf(ids, part[0] === ':' ? '.c' : 'c')
          : narrowed(withRootsMapped(part, root), inside + weight),
      )
    // The root's own `.light` outranks the page's `.dark`.
    const rootUnder = (part: string): string[] => [
      `${part} ${root}${weight}`,
      narrowed(withRootsMapped(part, root), root + weightOf(ids, '.c')),
    ]
    const rules = [{ ...node, selector: confined.join(', ') }, ...fromThePage(node, rootVariables, rootUnder)]
    return rules.filter(({ selector, nodes }) => selector !== '' && nodes.length > 0)
  }
}

/** CSS modules take `composes` only under a lone class, and read `:export` and `:import` as data. */
function weighLocal(node: Rule, ids: number): Rule[] {
  if (/^:(?:export|import)\b/.test(node.selector)) return [node]
  const composes = (child: CssNode): boolean => child.kind === 'declaration' && child.property === 'composes'
  const selector = selectorList(node.selector).map((part) => narrowed(part, weightOf(ids)))
  return [
    rule(node.selector, node.nodes.filter(composes), node.source),
    rule(
      selector.join(', '),
      node.nodes.filter((child) => !composes(child)),
      node.source,
    ),
  ].filter(({ nodes }) => nodes.length > 0)
}

/** Takes the layers away. `keep` gives what stands for a style rule, or for anything else that is no condition. */
function unlayered(
  nodes: readonly CssNode[],
  layer: CascadeLayer,
  keep: (node: CssNode, layer: CascadeLayer) => readonly CssNode[],
): CssNode[] {
  return nodes.flatMap((node) => {
    if (node.kind !== 'at-rule' || !holdsStyleRules(node)) return keep(node, layer)
    if (node.name === 'layer')
      return node.nodes.length > 0 ? unlayered(node.nodes, layer.enter(node, node.params), keep) : []
    const children = unlayered(node.nodes, layer, keep)
    return children.length > 0 ? withChildren(node, children) : []
  })
}

const isImportant = (node: CssNode): boolean => node.kind === 'declaration' && node.important

/** `nodes` have no nesting, and no `@import` or `@charset`. */
export function forSharedPage(nodes: readonly CssNode[], page: SharedPage): CssNode[] {
  const top = new CascadeLayer().read([atRule('layer', LOWEST_LAYER), ...page.referenced, ...nodes])
  const ranks = CascadeLayer.ranks(top.inOrder(), LOWEST_RANK)
  if (!page.isMain) ranks.set(top, Math.max(COMPANION_RANK, ranks.get(top) ?? 0))
  const importantRanks = CascadeLayer.ranks(top.inOrder().reverse(), LOWEST_RANK)
  const confine = page.isLocal ? weighLocal : confinerOf(page)
  const confinePart = (node: Rule, important: boolean, ids = LOWEST_RANK): Rule[] => {
    const part = node.nodes.filter((child) => isImportant(child) === important)
    return part.length > 0 ? confine({ ...node, nodes: part }, ids) : []
  }

  const normal = unlayered(nodes, top, (node, layer) => {
    if (node.kind === 'rule') return confinePart(node, false, ranks.get(layer))
    return node.kind === 'at-rule' && page.sharesName(node) ? [] : [node]
  })
  // In the lowest layer `!important` beats the page's, and a shared name yields to the page's.
  const lowest = unlayered(nodes, top, (node, layer) => {
    if (node.kind === 'rule') return confinePart(node, true, importantRanks.get(layer))
    return node.kind === 'at-rule' && page.sharesName(node) ? [node] : []
  })
  const reset = page.isMain
    ? [
        ...pageReset().flatMap((node) => confine(node, LOWEST_RANK)),
        rootReset((tests) => `:where(${page.scope})${tests}${weightOf(LOWEST_RANK)}`),
      ]
    : []
  return [...reset, ...normal, ...(lowest.length > 0 ? [atRule('layer', LOWEST_LAYER, lowest)] : [])]
}
