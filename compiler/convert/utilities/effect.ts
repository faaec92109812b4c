import { asWritten } from '../../core/candidate/syntax.js'
import type { CssNode, Declaration } from '../../core/css/ast.js'
import { declarationsOf, walk } from '../../core/css/walk.js'
import type { DesignSystem } from '../../core/design-system.js'
import { rewriteCalls } from '../../core/text/calls.js'
import { isLogical } from '../../merge-config/shorthands.js'
import { splitBox } from '../values/boxes.js'
import { canonicalValue, type RemSize } from '../values/canonical.js'
import { isWideKeyword, variableArguments, withoutVendor } from '../values/text.js'

/** What the meaning of a class depends on. */
export interface Environment {
  readonly system: DesignSystem
  /** The theme's variables whose values no longer hold. */
  readonly redefined: readonly string[]
  readonly rem: RemSize
}

/** One property that a class sets. */
export interface Outcome {
  readonly property: string
  /** Canonical, with tokens as their values. */
  readonly value: string
  /** Canonical, with tokens as their variables. */
  readonly symbolic: string
  /** The variables through which another class can change the value: `border` reads `--tw-border-style`. */
  readonly reads: readonly string[]
}

export interface Effect {
  /** Each declaration, and the same as longhands. */
  readonly declarations: readonly (Outcome & { readonly parts: readonly Outcome[] })[]
  /** The `--tw-` variables that it sets for other classes. */
  readonly writes: readonly string[]
  /** The prefixed properties that it sets beside their standard forms. */
  readonly prefixed: readonly string[]
  readonly isLogical: boolean
}

const DEEPEST_VARIABLE = 8

const isPlumbing = (property: string): boolean => property.startsWith('--tw-')

function initialValues(nodes: readonly CssNode[]): Map<string, string> {
  const values = new Map<string, string>()
  walk(nodes, (node, parent) => {
    if (node.kind === 'declaration' && node.property === 'initial-value' && parent?.kind === 'at-rule')
      values.set(parent.params, node.value)
  })
  return values
}

/** The declarations of a class that styles its own element and nothing else. */
function plainDeclarations(rules: readonly CssNode[]): readonly Declaration[] | undefined {
  const isPlain = (rule: CssNode): boolean =>
    rule.kind === 'rule' && rule.nodes.every((node) => node.kind === 'declaration' || node.kind === 'hoisted')
  return rules.length > 0 && rules.every(isPlain) ? declarationsOf(rules) : undefined
}

/** What a utility does to an element that has no other class. Nothing when it has no CSS, or nests rules. */
export function effectOf(name: string, { system, redefined, rem }: Environment): Effect | undefined {
  const rules = system.rulesFor(asWritten(name, system.syntax))
  const written = plainDeclarations(rules)
  if (!written) return undefined
  const own = new Map(written.map(({ property, value }) => [property, value]))
  const initial = initialValues(rules)
  // `[--tw-x:1]` is a declaration like any other.
  const writes = name[0] === '[' ? [] : [...own.keys()].filter(isPlumbing)
  const prefixed = [...own.keys()].filter((key) => withoutVendor(key) !== key && own.has(withoutVendor(key)))

  const tokenOf = (variable: string): string | undefined =>
    redefined.includes(variable) ? undefined : system.theme.get(system.theme.keyOf(variable))
  const resolve = (text: string, reads: Set<string>, withTokens: boolean, depth = 0): string =>
    rewriteCalls(text, (call, inside) => {
      if (call !== 'var' || depth > DEEPEST_VARIABLE || (name[0] === '[' && !withTokens)) return undefined
      const { name: variable, fallback } = variableArguments(inside)
      const value = isPlumbing(variable) ? own.get(variable) : withTokens ? tokenOf(variable) : undefined
      if (value !== undefined)
        return isWideKeyword(value) ? undefined : resolve(value, reads, withTokens, depth + 1)
      if (!isPlumbing(variable) || name[0] === '[') return undefined
      reads.add(variable)
      return initial.get(variable) ?? fallback
    })

  const declarations = [...own]
    .filter(([property]) => !writes.includes(property) && !prefixed.includes(property))
    .map(([property, text]) => {
      const variablesRead = new Set<string>()
      const [value = '', symbolic = ''] = [true, false].map((withTokens) =>
        canonicalValue(property, resolve(text, variablesRead, withTokens), rem),
      )
      const whole = { property, value, symbolic, reads: [...variablesRead] }
      const symbols = splitBox(property, symbolic)
      const parts = splitBox(property, value)?.map((part, index) => ({
        ...whole,
        ...part,
        symbolic: symbols?.[index]?.value ?? part.value,
      }))
      return { ...whole, parts: parts ?? [whole] }
    })
  return { declarations, writes, prefixed, isLogical: [...own.keys()].some(isLogical) }
}

/** Every property that a class can be said to set: `p-2` sets `padding`, and `padding-top` too. */
export function outcomesOf(effect: Effect | undefined): Outcome[] {
  return (effect?.declarations ?? []).flatMap((whole) =>
    whole.parts[0]?.property === whole.property ? whole.parts : [whole, ...whole.parts],
  )
}
