import { type AtRule, type CssNode, type Declaration, rule, type Rule } from '../css/ast.js'
import { selectorList } from '../css/selector.js'
import { declarationsOf, transform, walk } from '../css/walk.js'
import { initialValuesOf } from '../output/registered-properties.js'
import { variablesIn } from '../theme/variables.js'
import { compoundsOf } from './compounds.js'

export function registrationsIn(nodes: readonly CssNode[]): AtRule[] {
  const found: AtRule[] = []
  walk(nodes, (node) => {
    if (node.kind === 'at-rule' && node.name === 'property') found.push(node)
    return node.kind === 'at-rule'
  })
  return found
}

/** The rules that set or read any of the variables. */
function rulesWith(variables: readonly Declaration[], nodes: readonly CssNode[]): Rule[] {
  const names = new Set(variables.map(({ property }) => property))
  const mentions = ({ property, value }: Declaration): boolean =>
    names.has(property) || variablesIn(value).some((name) => names.has(name))
  const rules: Rule[] = []
  walk(nodes, (node) => {
    if (node.kind === 'rule' && declarationsOf(node.nodes).some(mentions)) rules.push(node)
    return node.kind === 'at-rule' && !node.name.endsWith('keyframes')
  })
  return rules
}

/** Rules for the lowest layer that do what `@property` would: every element starts with the initial values. */
export function initialValueRules(registrations: readonly AtRule[], nodes: readonly CssNode[]): Rule[] {
  const { inherited, own } = initialValuesOf(registrations)
  const inUse = rulesWith(own, nodes)
    .flatMap(({ selector }) => selectorList(selector))
    .flatMap(
      (selector) => /^::?[\w-]+(?:\(.*?\))?/.exec(compoundsOf(selector).at(-1)?.pseudoElement ?? '') ?? [],
    )
  const common = ['::before', '::after']
  // A browser drops a rule that lists a pseudo-element it does not know, so each of the others has its own.
  const others = [...new Set(inUse)].filter((name) => !common.includes(name))
  const rules = [
    rule(':root', [...inherited, ...own]),
    ...[['*', ...common].join(', '), ...others].map((selector) => rule(selector, own)),
  ]
  return rules.filter((one) => one.nodes.length > 0)
}

/** The same for a CSS module, which may have no global selector. */
export function localInitialValueRules(registrations: readonly AtRule[], nodes: readonly CssNode[]): Rule[] {
  const { own } = initialValuesOf(registrations)
  return [...new Set(rulesWith(own, nodes).map(({ selector }) => selector))].map((selector) =>
    rule(selector, own),
  )
}

/** Without its `@property` rule, `--tw-shadow: initial` would leave the variable with no value at all. */
export function withInitialsSpelledOut(
  nodes: readonly CssNode[],
  registrations: readonly AtRule[],
): readonly CssNode[] {
  const { inherited, own } = initialValuesOf(registrations)
  const values = new Map([...inherited, ...own].map(({ property, value }) => [property, value]))
  return transform(nodes, (node) => {
    const value = node.kind === 'declaration' && node.value === 'initial' && values.get(node.property)
    return value ? [{ ...node, value }] : undefined
  })
}
