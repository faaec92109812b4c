import { closingParen } from '../text/split.js'
import { type AtRule, type CssNode, type Rule, rule, withChildren } from './ast.js'
import { GROUPING, holdsStyleRules } from './at-rules.js'
import {
  hasNesting,
  hasNestingSuffix,
  leavesPseudoElement,
  replaceNesting,
  resolveNesting,
  selectorList,
} from './selector.js'
import { someNode, transform } from './walk.js'

/** Resolving `&&` under `&&` under … doubles the text each time; past this the rule stays nested. */
const LONGEST_RESOLVED = 65_536

/** What `&` and a bare declaration stand for inside `@scope`. */
const SCOPE_ROOT = ':where(:scope)'

/** `wrappers`: only the rules that have no declaration of their own. */
type Reach = 'wrappers' | 'all'

const isScope = (node: CssNode): node is AtRule => node.kind === 'at-rule' && node.name === 'scope'

/** `(.a) to (.b)` has the root `.a`, and the limit ` to (.b)`. */
function partsOfScope({ params }: AtRule): { root: string | undefined; limit: string } {
  const end = params.startsWith('(') ? closingParen(params, 0) : -1
  return {
    root: end === -1 ? undefined : params.slice(1, end),
    limit: replaceNesting(params.slice(end + 1), SCOPE_ROOT),
  }
}

/** The contents of a `@scope` that no style rule is around. */
function unwrapScoped(nodes: readonly CssNode[], reach: Reach): CssNode[] {
  return nodes.flatMap((node) => {
    if (node.kind === 'declaration') return rule(SCOPE_ROOT, [node], node.source)
    if (node.kind === 'rule')
      return unwrapRule({ ...node, selector: replaceNesting(node.selector, SCOPE_ROOT) }, reach)
    if (node.kind !== 'at-rule' || !holdsStyleRules(node)) return node
    return {
      ...node,
      params: replaceNesting(node.params, SCOPE_ROOT),
      nodes: unwrapScoped(node.nodes, reach),
    }
  })
}

/**
 * A variant's `@scope (.zone)` goes around the rule, as `@media` does. One that is written inside a rule,
 * or that names `&`, has its root relative to that rule, and its declarations style the root.
 */
function liftScope(scope: AtRule, parent: Rule, reach: Reach): AtRule {
  const { root, limit } = partsOfScope(scope)
  if (root === undefined || (scope.ofVariant && !hasNesting(root))) {
    const params = root === undefined ? limit : `(${root})${limit}`
    return { ...scope, params, nodes: lift(scope.nodes, parent, reach) }
  }
  const params = `(${resolveNesting(root, parent.selector)})${limit}`
  return { ...scope, params, nodes: unwrapScoped(scope.nodes, reach) }
}

function canLeave(node: CssNode, parent: Rule, reach: Reach): boolean {
  if (node.kind === 'at-rule') return holdsStyleRules(node) && node.nodes.length > 0
  if (node.kind !== 'rule' || (reach === 'wrappers' && hasNestingSuffix(node.selector))) return false
  // The length is an upper limit on the number of `&`s and commas, so short selectors skip the count.
  if (reach === 'all' || parent.selector.length * (node.selector.length + 1) < LONGEST_RESOLVED) return true
  return parent.selector.length * node.selector.split(/[&,]/).length < LONGEST_RESOLVED
}

function nestedSelector(selector: string, parent: string): string {
  if (selector === '&') return parent
  if (!hasNestingSuffix(selector)) return resolveNesting(selector, parent)
  // As in Sass: `&__row` under `.a, .b` is `.a__row, .b__row`.
  const joined = selectorList(selector).flatMap((part) =>
    hasNestingSuffix(part)
      ? selectorList(parent).map((outer) => replaceNesting(part, outer))
      : resolveNesting(part, parent),
  )
  return joined.join(', ')
}

function lift(nodes: readonly CssNode[], parent: Rule, reach: Reach): CssNode[] {
  const result: CssNode[] = []
  let staying: CssNode[] | undefined
  for (const node of nodes) {
    if (!canLeave(node, parent, reach)) {
      if (!staying) result.push(withChildren(parent, (staying = [])))
      staying.push(node)
      continue
    }
    staying = undefined
    if (node.kind === 'at-rule') {
      const lifted =
        node.name === 'scope'
          ? liftScope(node, parent, reach)
          : withChildren(node, lift(node.nodes, parent, reach))
      if (lifted.nodes.length > 0) result.push(lifted)
    }
    if (node.kind === 'rule' && !leavesPseudoElement(node.selector, parent.selector)) {
      const selector = nestedSelector(node.selector, parent.selector)
      for (const lifted of unwrapRule(rule(selector, node.nodes, node.source ?? parent.source), reach))
        result.push(lifted)
    }
  }
  return result
}

const isDeclaration = (node: CssNode): boolean => node.kind === 'declaration'

function unwrapRule(node: Rule, reach: Reach): CssNode[] {
  // A variant's `@scope` has no nested form, and minifiers change the meaning of any other that is nested.
  const stays =
    reach === 'all'
      ? node.nodes.every(isDeclaration)
      : node.nodes.some(isDeclaration) && !someNode(node.nodes, isScope)
  return stays ? [node] : lift(node.nodes, node, reach)
}

function unwrapEach(nodes: readonly CssNode[], reach: Reach): readonly CssNode[] {
  return transform(nodes, (node) => {
    if (node.kind === 'rule') return unwrapRule(node, reach)
    if (node.kind !== 'at-rule') return [node]
    if (node.name === 'scope') return unwrapScoped([node], reach)
    return GROUPING.has(node.name) ? undefined : [node]
  })
}

/**
 * Dissolves the rules that only nest others, as variants make them: `.a { &:hover { … } }` becomes
 * `.a:hover { … }`. Native nesting cannot follow a pseudo-element, so `file:hover:` depends on this.
 * A rule with declarations of its own is left as written.
 */
export function unwrap(nodes: readonly CssNode[]): readonly CssNode[] {
  return unwrapEach(nodes, 'wrappers')
}

/** Resolves all nesting, and joins `&__suffix` to its parent. Call `checkFlattenedSize` first. */
export function flattenNesting(nodes: readonly CssNode[]): readonly CssNode[] {
  return unwrapEach(nodes, 'all')
}
