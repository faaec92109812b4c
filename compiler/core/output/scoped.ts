import { type CssNode, declaration } from '../css/ast.js'
import { declarationsOf, transform } from '../css/walk.js'
import { substituteFunctions } from '../directives/functions.js'
import { LIMITS } from '../limits.js'
import { rewriteCalls } from '../text/calls.js'
import { splitTopLevel } from '../text/split.js'
import type { Theme } from '../theme/theme.js'

/** Tokens that use tokens can double at each step, so a chain is followed only this far. */
const LONGEST_CHAIN = 8

function withTokenValues(value: string, theme: Theme, trail: readonly string[]): string {
  if (trail.length > LONGEST_CHAIN || value.length > LIMITS.classLength) return value
  return rewriteCalls(value, (name, args) => {
    const [variable = '', fallback] = splitTopLevel(args, ',')
    const key = theme.keyOf(variable.trim())
    const token = name === 'var' && !trail.includes(key) ? theme.tokens.get(key) : undefined
    // CSS modules, Vue and Svelte rename keyframes, but would miss the name inside a `var()`.
    const isAnimation = key.startsWith('--animate-')
    if (!token?.options.reference || (fallback !== undefined && !isAnimation)) return undefined
    const [resolved] = declarationsOf(substituteFunctions([declaration(key, token.value)], theme))
    const own = withTokenValues(resolved?.value ?? '', theme, [...trail, key])
    return isAnimation ? own : `var(${variable}, ${own})`
  })
}

/**
 * Gives `var(--color-ink)` its token's value as a fallback, when the token comes from a referenced
 * theme: the stylesheet that owns the theme emits only what it sees in use.
 */
export function selfContained(nodes: readonly CssNode[], theme: Theme): readonly CssNode[] {
  return transform(nodes, (node) => {
    if (node.kind !== 'declaration' || !node.value.includes('var(')) return undefined
    return [{ ...node, value: withTokenValues(node.value, theme, []) }]
  })
}
