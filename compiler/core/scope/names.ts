// Keyframes and registered variables have one name for the whole page, so a scope gets names of its own.

import { type CssNode, declaration, type Declaration, rule } from '../css/ast.js'
import { isKeyframes } from '../css/at-rules.js'
import { declarationsOf, transform, walk } from '../css/walk.js'
import { unquote } from '../text/split.js'
import type { Theme } from '../theme/theme.js'
import { variablesIn } from '../theme/variables.js'

const UTILITY_VARIABLE = /(?<![\w-])--tw-(?:[\w-]|\\.)+/g
const WORD = /"[^"]*"|'[^']*'|(?:[\w\u0080-\uffff-]|\\.)+\(?/g
const ANIMATION_PROPERTY = /^(?:-\w+-)?animation(?:-name)?$/
/** Keyframes may have such a name, but in `animation` the word is more often the keyword. */
const ANIMATION_KEYWORD =
  /^(?:none|auto|linear|ease(?:-in)?(?:-out)?|step-(?:start|end)|infinite|normal|reverse|alternate(?:-reverse)?|forwards|backwards|both|running|paused)$/

export const ownVariable = (name: string, id: string): string => `--tw-${id}${name.slice('--tw'.length)}`

/** Whether a variable is one that utilities share. Under `prefix(tw)` the theme's begin with `--tw-` too. */
export function isUtilityVariable(name: string, theme: Theme): boolean {
  const options = theme.tokens.get(theme.keyOf(name))?.options
  return name.startsWith('--tw-') && (!options || Boolean(options.inline && options.reference))
}

/** Tailwind 3 and 4 give `--tw-gradient-from` values that the other's `@property` rule or defaults would spoil. */
export function renameVariables(
  nodes: readonly CssNode[],
  id: string,
  isRenamed: (name: string) => boolean,
): readonly CssNode[] {
  const renamed = (text: string): string =>
    text.replace(UTILITY_VARIABLE, (name) => (isRenamed(name) ? ownVariable(name, id) : name))
  return transform(nodes, (node) => {
    if (node.kind === 'declaration')
      return [{ ...node, property: renamed(node.property), value: renamed(node.value) }]
    if (node.kind !== 'at-rule' || !node.params.includes('--tw-')) return undefined
    return [{ ...node, params: renamed(node.params), nodes: renameVariables(node.nodes, id, isRenamed) }]
  })
}

/** Lets a `style` attribute set or read a renamed variable by its usual name. */
export function inlineBridges(names: readonly string[], id: string): CssNode[] {
  return names.flatMap((name) => {
    const [own, sets] = [ownVariable(name, id), `[style*="${name}:"]`]
    return [
      rule(sets, [declaration(own, `var(${name})`, true)]),
      rule(`[style*="var(${name}"]:not(${sets})`, [declaration(name, `var(${own})`)]),
    ]
  })
}

/** The declarations that can name keyframes: `animation`, and the variables that lead to it. */
function animationDeclarations(nodes: readonly CssNode[], theme: Theme): Set<Declaration> {
  const all = declarationsOf(nodes)
  const animates = ({ property }: Declaration): boolean =>
    ANIMATION_PROPERTY.test(property) || theme.keyOf(property).startsWith('--animate-')
  const found = new Set(all.filter(animates))
  const followed = new Set<string>()
  // A set's iterator also visits what is added on the way.
  for (const { value } of found) {
    for (const name of variablesIn(value).filter((one) => !followed.has(one))) {
      followed.add(name)
      for (const node of all) if (node.property === name) found.add(node)
    }
  }
  return found
}

const nameIn = (word: string): string => unquote(word) ?? word

/** Keyframes that the stylesheet itself never uses keep their name, since a script or a `style` attribute must. */
export function renameKeyframes(nodes: readonly CssNode[], id: string, theme: Theme): readonly CssNode[] {
  const declarations = animationDeclarations(nodes, theme)
  const used = new Set([...declarations].flatMap(({ value }) => (value.match(WORD) ?? []).map(nameIn)))
  const names = new Set<string>()
  walk(nodes, (node) => {
    const name = node.kind === 'at-rule' && isKeyframes(node) ? nameIn(node.params) : ''
    if (used.has(name) && !ANIMATION_KEYWORD.test(name)) names.add(name)
  })
  const renamed = (text: string): string =>
    text.replace(WORD, (word) => (names.has(nameIn(word)) ? word.replace(/["']?$/, `-${id}$&`) : word))
  return transform(nodes, (node) => {
    if (node.kind === 'at-rule' && isKeyframes(node)) return [{ ...node, params: renamed(node.params) }]
    return node.kind === 'declaration' && declarations.has(node)
      ? [{ ...node, value: renamed(node.value) }]
      : undefined
  })
}
