import type { AtRule } from '../css/ast.js'
import type { SourceSpan } from '../diagnostics/diagnostic.js'
import { escapeIdentifier, unescapeIdentifier } from '../text/escape.js'

/** The options of `@theme`. */
export interface TokenOptions {
  /** Utilities use the value itself instead of `var()`. */
  readonly inline?: boolean
  /** The variable is never emitted, so utilities carry its value as a fallback. */
  readonly reference?: boolean
  /** The variable is emitted even when nothing uses it. */
  readonly static?: boolean
  /** The token yields to any definition that is not itself a default. */
  readonly default?: boolean
}

export interface Token {
  readonly value: string
  readonly options: TokenOptions
  readonly source?: SourceSpan | undefined
}

/**
 * By namespace, the keys that only look like its own: `--font-weight-bold` is no font family, and outlives
 * `--font-*: initial`. theme-keys.test.ts finds these by trying every pair of namespaces in Tailwind.
 * No utility reads `--font-size-*`, but without its entry `--font-size-lg: 2rem` would become a font family.
 */
const LOOK_ALIKES: ReadonlyMap<string, RegExp> = new Map([
  ['--font', /^-(?:size|weight)(?:-|$)/],
  ['--grid-column', /^-(?:end|start)(?:-|$)/],
  ['--grid-row', /^-(?:end|start)(?:-|$)/],
  ['--inset', /^-(?:ring|shadow)(?:-|$)/],
  ['--text', /^-(?:color|decoration-(?:color|thickness)|indent|shadow|underline-offset)(?:-|$)/],
])

/** For a key that starts with `namespace`: whether it is a token of a longer namespace. */
export function belongsToNested(key: string, namespace: string): boolean {
  return LOOK_ALIKES.get(namespace)?.test(key.slice(namespace.length)) ?? false
}

/** Design tokens by key. A key is an unescaped, unprefixed variable name such as `--color-red-500`. */
export class Theme {
  /** From `prefix(ui)`: variables become `--ui-*` and classes `ui:*`. */
  prefix: string | undefined
  /** Answers `theme(colors.brand / 50%)` from a JS config, before the tokens are asked. */
  readPath: ((request: string) => string | undefined) | undefined
  readonly keyframes: AtRule[] = []
  readonly #tokens = new Map<string, Token>()
  /** Dozens of utilities list the same namespace. */
  readonly #namesByNamespace = new Map<string, readonly string[]>()

  get tokens(): ReadonlyMap<string, Token> {
    return this.#tokens
  }

  /** The value `initial` removes the token. */
  set(key: string, value: string, options: TokenOptions = {}, source?: SourceSpan): void {
    const existing = this.#tokens.get(key)
    if (options.default && existing && !existing.options.default) return
    if (this.#namesByNamespace.size > 0) this.#namesByNamespace.clear()
    if (value === 'initial') this.#tokens.delete(key)
    else this.#tokens.set(key, { value, options, source })
  }

  /** Removes a namespace's tokens; `--` removes every token. */
  clear(namespace: string, only: (token: Token) => boolean = () => true): void {
    this.#namesByNamespace.clear()
    for (const [key, token] of this.#tokens) {
      if (key.startsWith(namespace) && !belongsToNested(key, namespace) && only(token))
        this.#tokens.delete(key)
    }
  }

  /** The value as written. */
  get(key: string): string | undefined {
    return this.#tokens.get(key)?.value
  }

  /** The key of `name` in the first namespace that has it. No name means the namespace's own token. */
  findKey(name: string | undefined, namespaces: readonly string[]): string | undefined {
    for (const namespace of namespaces) {
      let key = name === undefined ? namespace : `${namespace}-${name}`
      // A dot needs an escape in CSS, so `p-1.5` may also be defined as `--spacing-1_5`.
      if (!this.#tokens.has(key) && name?.includes('.')) key = `${namespace}-${name.replaceAll('.', '_')}`
      if (this.#tokens.has(key) && !belongsToNested(key, namespace)) return key
    }
    return undefined
  }

  /** The custom property that holds a token, escaped and prefixed. */
  variableName(key: string): string {
    return escapeIdentifier(this.prefix ? `--${this.prefix}-${key.slice(2)}` : key)
  }

  /** The reverse of `variableName`. */
  keyOf(variable: string): string {
    const name = unescapeIdentifier(variable)
    return this.prefix && name.startsWith(`--${this.prefix}-`)
      ? `--${name.slice(this.prefix.length + 3)}`
      : name
  }

  /** What a declaration writes to use a token: `var(…)`, or the value of an inline token. */
  use(key: string): string | undefined {
    const token = this.#tokens.get(key)
    if (!token || token.options.inline) return token?.value
    const fallback = token.options.reference && token.value ? `, ${token.value}` : ''
    return `var(${this.variableName(key)}${fallback})`
  }

  /** `use` for a name: `resolve('red-500', ['--background-color', '--color'])`. */
  resolve(name: string | undefined, namespaces: readonly string[]): string | undefined {
    const key = this.findKey(name, namespaces)
    return key === undefined ? undefined : this.use(key)
  }

  /** `get` for a name, where `var()` cannot stand: media queries, shadows that are taken apart. */
  resolveValue(name: string | undefined, namespaces: readonly string[]): string | undefined {
    const key = this.findKey(name, namespaces)
    return key === undefined ? undefined : this.get(key)
  }

  /** The names in some namespaces, without sub-keys such as `--text-sm--line-height`. */
  names(namespaces: readonly string[]): string[] {
    return namespaces.flatMap((namespace) => this.#namesIn(namespace))
  }

  #namesIn(namespace: string): readonly string[] {
    let names = this.#namesByNamespace.get(namespace)
    if (!names) {
      const start = `${namespace}-`
      names = [...this.#tokens.keys()]
        .filter((key) => key.startsWith(start) && !key.includes('--', 2) && !belongsToNested(key, namespace))
        .map((key) => key.slice(start.length))
      this.#namesByNamespace.set(namespace, names)
    }
    return names
  }
}
