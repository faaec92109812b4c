import { atRule, type CssNode } from '../../core/css/ast.js'
import { renameClasses, selectorList } from '../../core/css/selector.js'
import { someNode } from '../../core/css/walk.js'
import { WindlassError } from '../../core/diagnostics/error.js'
import type { Dialect } from '../../core/dialect.js'
import type { Directives } from '../../core/directives/read-directives.js'
import type { Expand } from '../../core/extension.js'
import { COLOR_KEYWORDS } from '../../core/utilities/builders/color.js'
import type { FunctionalUtility, StaticUtility, Utility } from '../../core/utilities/utility.js'
import { withAlpha } from '../../core/values/color.js'
import { negate } from '../../core/values/number.js'
import type { Template } from '../../core/variants/variant.js'
import { type Origin, spanOfKey } from '../config/origin.js'
import { runUserCode } from '../load/failure.js'
import { classRulesOf, mapSelectors } from '../plugins/class-rules.js'
import { findModifier, findValue, hasType, listValues, type Matcher } from '../plugins/matcher.js'
import type { Placement, PluginTarget } from '../plugins/run-plugins.js'
import { thenByText } from '../plugins/variants.js'
import { textOf } from '../theme/values.js'

function matchedUtility(matcher: Matcher, isNegative: boolean): FunctionalUtility {
  const { types } = matcher
  const isColor = types.includes('color')
  const values = isColor ? { ...Object.fromEntries(COLOR_KEYWORDS), ...matcher.values } : matcher.values
  return {
    kind: 'functional',
    name: isNegative ? `-${matcher.name}` : matcher.name,
    lastResort: types.length > 1 && types.includes('any'),
    listedValues: () => listValues(values),
    styles(args) {
      if (args.value?.kind === 'arbitrary' && !types.includes('any') && !hasType(args.value, types))
        return undefined
      const found = findValue(values, args)
      if (!found) return undefined
      const percentage =
        isColor && Number.isFinite(Number(found.modifier?.text)) ? `${found.modifier?.text}%` : undefined
      const modifier = found.modifier ? (findModifier(matcher, found.modifier) ?? percentage) : null
      if (modifier === undefined) return undefined
      const text = textOf(found.value)
      const faded = isColor && text && modifier !== null ? withAlpha(text, modifier) : found.value
      return matcher.styles(isNegative ? negate(textOf(faded) ?? '') : faded, modifier)
    },
  }
}

/** A rule may name its class again inside, as `.prose :where(.prose > *)` does, and that mention follows the variants. */
function ruleUtility(name: string, body: () => readonly CssNode[], origin: Origin): StaticUtility {
  return {
    kind: 'static',
    name,
    styles(_theme, className = name) {
      const nodes = runUserCode(origin, body)
      const rename = (found: string): string => (found === name ? className : found)
      return className === name ? nodes : mapSelectors(nodes, (selector) => renameClasses(selector, rename))
    },
  }
}

function eachSelector(node: CssNode): CssNode[] {
  return node.kind === 'rule'
    ? selectorList(node.selector).map((selector) => ({ ...node, selector }))
    : [node]
}

/** `@keyframes` may stand among utilities, but a style rule needs a class. */
function withoutClass(node: CssNode): CssNode {
  if (node.kind !== 'rule') return node
  const message = `The selector \`${node.selector}\` has no class, so it cannot be a utility or a component.`
  throw new WindlassError({ code: 'invalid-plugin', message, hint: 'Add it with `addBase`.' })
}

/** `group-*` and `peer-*` work with every variant, so those that a plugin spells out with `:merge()` are not needed. */
const usesMerge = (template: Template | undefined): boolean =>
  someNode(template ?? [], (node) => node.kind === 'rule' && node.selector.includes(':merge('))

type Registration = Omit<PluginTarget, 'theme' | 'defaults'>

/** Components are utilities here, and base styles go to the `base` layer at the end of the stylesheet. */
export function createRegistration(directives: Directives, dialect: Dialect, expand: Expand): Registration {
  const { utilities, variants } = dialect
  const add = (utility: Utility, layer: Placement['layer']): void =>
    utilities.addCustom({ ...utility, component: layer === 'components' })
  const append = (node: CssNode, { reference }: Origin): void => {
    if (!reference) directives.nodes = [...directives.nodes, node]
  }
  return {
    prefix: (selector) => selector,
    hasCorePlugin: () => true,
    addBase: (nodes, origin) =>
      append({ ...atRule('layer', 'base', nodes), source: spanOfKey(origin, 'addBase') }, origin),
    addRules(nodes, { origin, layer }) {
      const bodies = new Map<string, CssNode[]>()
      for (const { node, bodies: ofRule } of classRulesOf(nodes.flatMap(eachSelector))) {
        if (ofRule.size === 0) append(withoutClass(node), origin)
        for (const [name, body] of ofRule) bodies.set(name, [...(bodies.get(name) ?? []), ...body])
      }
      for (const [name, body] of bodies) {
        add(ruleUtility(name, expand(name, body, spanOfKey(origin)), origin), layer)
      }
    },
    expandMatch: (name, nodes) => expand(name, nodes)(),
    addMatchers(matchers, { layer }) {
      for (const matcher of matchers) {
        add(matchedUtility(matcher, false), layer)
        if (matcher.negative) add(matchedUtility(matcher, true), layer)
      }
    },
    addVariant(variant) {
      const template = variant.template()
      if (!usesMerge(template)) variants.add({ ...variant, template: expand(`${variant.name}:`, template) })
    },
    addMatchedVariant({ variant, compare }) {
      const sample = variant.template({ value: { kind: 'arbitrary', text: 'a' } })
      if (!usesMerge(sample)) variants.add(variant, thenByText(compare))
    },
  }
}
