import type { CssNode, Rule } from '../../core/css/ast.js'
import { GROUPING } from '../../core/css/at-rules.js'
import { WindlassError } from '../../core/diagnostics/error.js'
import { joinSelectors } from './selectors.js'

/** The core's conditional at-rules, plus the one that plugins use to target Firefox. */
const WRAPPERS = new Set([...GROUPING, 'document', '-moz-document'])
/** At-rules that mean nothing inside a style rule. */
const GLOBAL = /keyframes$|^(?:font-face|property)$/

/** Nested selector lists multiply when flattened, so a few lines could exhaust memory. */
const LONGEST_SELECTOR = 1_000_000

function nestedSelector(node: Rule, parent: Rule): string {
  if (parent.selector.length * node.selector.split(/[&,]/).length < LONGEST_SELECTOR)
    return joinSelectors(node.selector, parent.selector)
  const problem = {
    code: 'expansion-too-large',
    message: 'This selector grows too long once its nesting is resolved.',
  }
  throw new WindlassError(problem, node.source ?? parent.source)
}

/** `undefined` for a node that stays in its rule. */
function leaving(node: CssNode, parent: Rule): CssNode[] | undefined {
  if (node.kind === 'rule')
    return lift(node.nodes, {
      ...node,
      selector: nestedSelector(node, parent),
      source: node.source ?? parent.source,
    })
  if (node.kind !== 'at-rule' || node.nodes.length === 0) return undefined
  if (GLOBAL.test(node.name)) return [node]
  const wraps = node.ofVariant || WRAPPERS.has(node.name)
  return wraps ? [{ ...node, nodes: lift(node.nodes, parent) }] : undefined
}

function lift(nodes: readonly CssNode[], parent: Rule): CssNode[] {
  const result: CssNode[] = []
  let staying: CssNode[] | undefined
  for (const node of nodes) {
    const lifted = leaving(node, parent)
    if (lifted) {
      for (const one of lifted) result.push(one)
      staying = undefined
    } else if (staying) staying.push(node)
    else result.push({ ...parent, nodes: (staying = [node]) })
  }
  return result
}

/** Resolves all nesting, since the tools and browsers of a Tailwind 3 project may know none. */
export function flatten(nodes: readonly CssNode[]): CssNode[] {
  return nodes.flatMap((node) => {
    if (node.kind === 'rule') return lift(node.nodes, node)
    const holdsRules = node.kind === 'at-rule' && (WRAPPERS.has(node.name) || node.name === 'scope')
    return holdsRules ? { ...node, nodes: flatten(node.nodes) } : node
  })
}
