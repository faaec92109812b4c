import { type AtRule, type CssNode, type Declaration, declaration } from '../css/ast.js'
import { walk } from '../css/walk.js'
import { substituteFunctions } from '../directives/functions.js'
import type { Theme } from '../theme/theme.js'
import { variablesIn } from '../theme/variables.js'

export interface UsedTheme {
  readonly variables: readonly Declaration[]
  readonly keyframes: readonly AtRule[]
}

/** The theme as CSS, of which each build takes the part that it uses. */
export class ThemeCss {
  readonly #variables = new Map<string, Declaration>()
  readonly #tokensByValue = new Map<string, readonly string[]>()
  readonly #keyframes: readonly CssNode[]

  /** Throws for a mistake in any token's theme functions, used or not. */
  constructor(private readonly theme: Theme) {
    for (const [key, { value, options, source }] of theme.tokens) {
      if (options.reference) continue
      const [variable] = substituteFunctions(
        [{ ...declaration(theme.variableName(key), value), source }],
        theme,
      )
      if (variable?.kind === 'declaration' && variable.value !== 'initial') this.#variables.set(key, variable)
    }
    this.#keyframes = substituteFunctions(theme.keyframes, theme)
  }

  /** Thousands of declarations share a few hundred values, and a watcher meets them all again. */
  #tokensIn(value: string): readonly string[] {
    let keys = this.#tokensByValue.get(value)
    if (!keys) {
      const named = variablesIn(value).map((name) => this.theme.keyOf(name))
      keys = named.filter((key) => this.#variables.has(key))
      this.#tokensByValue.set(value, keys)
    }
    return keys
  }

  /** `mentioned` are variables that source files name, as in `style={{ color: 'var(--color-ink)' }}`. */
  usedBy(nodes: readonly CssNode[], mentioned: readonly string[]): UsedTheme {
    const keys = new Set(mentioned.map((variable) => this.theme.keyOf(variable)))
    const animations = new Set<string>()
    const note = (value: string, animates: boolean): void => {
      if (value.includes('var(')) for (const key of this.#tokensIn(value)) keys.add(key)
      if (animates) for (const word of value.split(/[\s,]+/)) animations.add(word)
    }
    walk([...nodes, ...this.#keyframes], (node) => {
      if (node.kind === 'declaration') note(node.value, node.property === 'animation')
    })
    for (const [key, { options }] of this.theme.tokens) if (options.static) keys.add(key)
    // A set's iterator also visits what is added on the way, so this follows tokens that use tokens.
    for (const key of keys) note(this.#variables.get(key)?.value ?? '', key.startsWith('--animate-'))
    return {
      variables: Array.from(this.#variables).flatMap(([key, variable]) => (keys.has(key) ? variable : [])),
      keyframes: this.#keyframes.filter(
        (node): node is AtRule => node.kind === 'at-rule' && animations.has(node.params),
      ),
    }
  }
}
