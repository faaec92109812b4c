import { splitTopLevel } from '../text/split.js'
import type { VariantDefinition } from '../variants/variant.js'
import { decodeArbitrary, parseModifier } from './arbitrary.js'
import type { ParsedVariant } from './candidate.js'
import { type RootSplit, splitRoots } from './roots.js'

type Lookup = (name: string) => VariantDefinition | undefined

/** Only a chain such as `not-not-not-…` can reach this depth. */
const DEEPEST_COMPOUND = 32

/** For these, a `/name` belongs to the inner variant: `not-group-hover/card` negates `group-hover/card`. */
const PASSES_MODIFIER = new Set(['not', 'has', 'in'])

function parseArbitrary(raw: string): ParsedVariant | undefined {
  const selector = decodeArbitrary(raw, 'selector')
  if (selector === undefined) return undefined
  if (selector[0] === '@')
    return selector.includes('&') ? undefined : { kind: 'arbitrary', selector, relative: false }
  const relative = /^[>+~]/.test(selector)
  const anchored = relative || selector.includes('&') ? selector : `&:is(${selector})`
  return { kind: 'arbitrary', selector: anchored, relative }
}

function rootsOf(text: string, lookup: Lookup): RootSplit[] {
  const splits = splitRoots(text, (name) => lookup(name) !== undefined).filter(({ root }) => root !== '@')
  // Container queries take their value with no dash: `@md`.
  return text[0] === '@' && text[1] !== '-' ? [...splits, { root: '@', rest: text.slice(1) }] : splits
}

export function parseVariant(text: string, lookup: Lookup, depth = 0): ParsedVariant | undefined {
  if (text[0] === '[' && text.endsWith(']')) return parseArbitrary(text.slice(1, -1))
  // A plugin's variant may have a slash in its name.
  if (lookup(text)?.kind === 'static') return { kind: 'static', name: text }
  const [base = '', rawModifier, extra] = splitTopLevel(text, '/')
  const modifier = rawModifier === undefined ? undefined : parseModifier(rawModifier, 'selector')
  if (extra !== undefined || (rawModifier !== undefined && !modifier) || depth > DEEPEST_COMPOUND)
    return undefined

  for (const { root: name, rest } of rootsOf(base, lookup)) {
    const kind = lookup(name)?.kind
    if (kind === 'static') return undefined
    if (kind === 'functional') {
      if (rest === undefined) return { kind, name, modifier }
      const value = parseModifier(rest, 'selector')
      if (value) return { kind, name, value, modifier }
    }
    if (kind === 'compound') {
      if (rest === undefined) return undefined
      const passes = modifier !== undefined && PASSES_MODIFIER.has(name)
      const inner = parseVariant(passes ? `${rest}/${rawModifier}` : rest, lookup, depth + 1)
      return inner && { kind, name, inner, modifier: passes ? undefined : modifier }
    }
  }
  return undefined
}
