import type { ClassModifier } from '../candidate/candidate.js'
import { type AtRule, atRule, type CssNode, isParent, rule } from '../css/ast.js'
import { replaceNesting, selectorList, withoutNesting } from '../css/selector.js'
import { someNode, transform } from '../css/walk.js'
import { escapeIdentifier } from '../text/escape.js'
import { splitTopLevel } from '../text/split.js'
import type { Theme } from '../theme/theme.js'
import { type CompoundVariant, isSlot, SLOT, type Template } from './variant.js'

const isRule = (node: CssNode): boolean => node.kind === 'rule'

/** Rewrites the one selector of each branch. A branch with none, or with nested ones, has no such form. */
function rewriteSelectors(inner: Template, rewrite: (selector: string) => string): Template | undefined {
  const nestsRules = someNode(inner, (node) => node.kind === 'rule' && someNode(node.nodes, isRule))
  if (nestsRules || !inner.every((branch) => someNode([branch], isRule))) return undefined
  return transform(inner, (node) =>
    node.kind === 'rule' ? [{ ...node, selector: rewrite(node.selector) }] : undefined,
  )
}

/** `group` and `peer`: the state is tested on a marked ancestor or earlier sibling. */
export function markerVariant(name: string, combinator: string, theme: Theme): CompoundVariant {
  const markerOf = (modifier: ClassModifier | undefined): string => {
    const className = `${theme.prefix ? `${theme.prefix}:` : ''}${name}${modifier ? `/${modifier.text}` : ''}`
    return `:where(.${escapeIdentifier(className)})`
  }
  return {
    kind: 'compound',
    name,
    template: (inner, modifier) =>
      rewriteSelectors(inner, (selector) => {
        const state = replaceNesting(selector, markerOf(modifier))
        return `:is(${selectorList(state).length > 1 ? `:is(${state})` : state}${combinator}&)`
      }),
  }
}

export const inVariant: CompoundVariant = {
  kind: 'compound',
  name: 'in',
  takesRelative: true,
  template: (inner) => rewriteSelectors(inner, (selector) => `:where(${withoutNesting(selector)}) &`),
}

export const hasVariant: CompoundVariant = {
  kind: 'compound',
  name: 'has',
  takesRelative: true,
  template: (inner) => rewriteSelectors(inner, (selector) => `&:has(${withoutNesting(selector)})`),
}

function negateCondition({ name, params }: AtRule): AtRule | undefined {
  if (splitTopLevel(params, ',').length > 1) return undefined
  const words = splitTopLevel(params, ' ').filter(Boolean)
  // In `@container card (width > 0)` the name stays in front.
  const isNamed = name === 'container' && words.length > 1 && words[0] !== 'not' && !words[0]?.includes('(')
  const start = isNamed ? 1 : 0
  if (words[start] === 'not') words.splice(start, 1)
  else words.splice(start, 0, 'not')
  return atRule(name, words.join(' '), [SLOT])
}

/** The rules from the top of a template down to its slot, if there is only one way down. */
function singlePath(nodes: Template): CssNode[] | undefined {
  const [only, ...others] = nodes.filter(isParent)
  if (!only || others.length > 0) return undefined
  if (isSlot(only)) return []
  const rest = singlePath(only.nodes)
  return rest && [only, ...rest]
}

/** A selector and a condition must both hold, so the negation has a branch for each. */
export const notVariant: CompoundVariant = {
  kind: 'compound',
  name: 'not',
  template(inner) {
    const path = singlePath(inner) ?? []
    const selectors = path.filter((node) => node.kind === 'rule')
    const conditions = path.filter((node) => node.kind === 'at-rule').map(negateCondition)
    if (path.length === 0 || selectors.length > 1 || conditions.length > 1) return undefined
    if (!conditions.every((condition) => condition !== undefined)) return undefined
    return [
      ...selectors.map(({ selector }) => rule(`&:not(${withoutNesting(selector)})`, [SLOT])),
      ...conditions,
    ]
  },
}
