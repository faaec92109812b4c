import type { ParsedVariant } from '../candidate/candidate.js'
import { parseVariant } from '../candidate/parse-variant.js'
import type { CssNode } from '../css/ast.js'
import { CONDITIONS } from '../css/at-rules.js'
import { selectorTokens } from '../css/selector.js'
import { someNode } from '../css/walk.js'
import { compareText } from '../text/compare.js'
import { branches, isSlot, type Template, type VariantDefinition, type VariantArguments } from './variant.js'

export type NamedVariant = Exclude<ParsedVariant, { kind: 'arbitrary' }>
export type CompareVariants = (a: NamedVariant, b: NamedVariant) => number

interface VariantRank {
  readonly rank: number
  /** Orders the variants that share this place, as breakpoints do. */
  readonly compare?: CompareVariants | undefined
}

/** Pseudo-elements and at-rules other than conditions cannot be negated or moved to another element. */
function isCondition(template: Template): boolean {
  return !someNode(template, (node) => {
    if (node.kind === 'rule') return node.selector.includes('::')
    return node.kind === 'at-rule' && !isSlot(node) && !CONDITIONS.has(node.name)
  })
}

/**
 * No selector has a bare slash, and next to the `*` of another variant it would open a comment. PostCSS
 * fails a build at a selector that starts like a custom property, and at an at-rule with no name.
 */
function isMalformed(node: CssNode): boolean {
  if (node.kind !== 'rule') return node.kind === 'at-rule' && !/^[\w-]/.test(node.name)
  const { selector } = node
  return selector.startsWith('--') || (selector.includes('/') && selectorTokens(selector).includes('/'))
}

/** No value sorts first, then named values, then arbitrary ones. */
function compareArguments(a: VariantArguments['value'], b: VariantArguments['value']): number {
  if (!a || !b) return Number(Boolean(a)) - Number(Boolean(b))
  return a.kind === b.kind ? compareText(a.text, b.text) : a.kind === 'named' ? -1 : 1
}

/** Variants by name, and their order in the cascade. */
export class VariantRegistry {
  readonly #entries = new Map<string, { readonly variant: VariantDefinition; readonly place: VariantRank }>()
  readonly #parsed = new Map<string, ParsedVariant>()
  /** For variants that take a value. A static variant's is worked out from its text. */
  readonly #templates = new Map<ParsedVariant, Template | undefined>()
  #nextRank = 0

  /** `compareArbitrary` orders the selectors of variants such as `[&>p]:`. */
  constructor(private readonly compareArbitrary = compareText) {}

  /** Gives the variants one place, after all earlier ones. A redefined name keeps the place it had. */
  add(variants: VariantDefinition | readonly VariantDefinition[], compare?: CompareVariants): void {
    this.#put([variants].flat(), { rank: this.#nextRank++, compare })
  }

  /** Like `add`, but a redefined name moves to the end. */
  addLast(variant: VariantDefinition): void {
    this.#entries.delete(variant.name)
    this.add(variant)
  }

  /** Adds a variant to the place of another, as a new breakpoint joins `min`. */
  addBeside(name: string, variant: VariantDefinition): void {
    this.#put([variant], this.#entries.get(name)?.place ?? { rank: this.#nextRank++ })
  }

  /** Gives each variant a place, in order, between that of `name` and the next. Redefined names move too. */
  addAfter(name: string, variants: readonly VariantDefinition[]): void {
    const start = this.#entries.get(name)?.place.rank ?? this.#nextRank++
    variants.forEach((variant, index) => {
      this.#entries.delete(variant.name)
      this.#put([variant], { rank: start + (index + 1) / (variants.length + 1) })
    })
  }

  #put(variants: readonly VariantDefinition[], place: VariantRank): void {
    for (const variant of variants) {
      this.#entries.set(variant.name, { variant, place: this.#entries.get(variant.name)?.place ?? place })
    }
    this.#parsed.clear()
    this.#templates.clear()
  }

  get(name: string): VariantDefinition | undefined {
    return this.#entries.get(name)?.variant
  }

  /** The variants that can be named without an open value: `hover`, `max-md`, `group-focus`. */
  listed(): string[] {
    const all = Array.from(this.#entries.values(), (entry) => entry.variant)
    const simple = all.flatMap((variant) => {
      if (variant.kind !== 'functional') return variant.kind === 'static' ? variant.name : []
      const root = variant.name === '@' ? '@' : `${variant.name}-`
      return variant.listedValues?.().map((value) => (value ? root + value : variant.name)) ?? []
    })
    const compound = all.flatMap(({ kind, name }) =>
      kind === 'compound' ? simple.map((inner) => `${name}-${inner}`) : [],
    )
    return [...simple, ...compound.filter((name) => this.accepts(name))]
  }

  accepts(text: string): boolean {
    const parsed = this.parse(text)
    return parsed !== undefined && this.template(parsed) !== undefined
  }

  /** The same text gives the same object. */
  parse(text: string): ParsedVariant | undefined {
    const parsed = this.#parsed.get(text) ?? parseVariant(text, (name) => this.get(name))
    if (parsed) this.#parsed.set(text, parsed)
    return parsed
  }

  template(parsed: ParsedVariant, styles?: readonly CssNode[]): Template | undefined {
    if (parsed.kind === 'static') return this.#template(parsed, styles)
    if (!this.#templates.has(parsed)) {
      const template = this.#template(parsed, undefined)
      this.#templates.set(parsed, template && someNode(template, isMalformed) ? undefined : template)
    }
    return this.#templates.get(parsed)
  }

  #template(parsed: ParsedVariant, styles: readonly CssNode[] | undefined): Template | undefined {
    if (parsed.kind === 'arbitrary') return parsed.relative ? undefined : branches(parsed.selector)
    const variant = this.get(parsed.name)
    if (variant?.kind === 'static') return variant.template(styles)
    if (variant?.kind === 'functional' && parsed.kind === 'functional') return variant.template(parsed)
    if (variant?.kind !== 'compound' || parsed.kind !== 'compound') return undefined
    const inner = this.#innerTemplate(parsed.inner, variant.takesRelative)
    return inner && isCondition(inner) ? variant.template(inner, parsed.modifier) : undefined
  }

  adjust(parsed: ParsedVariant, styles: readonly CssNode[]): readonly CssNode[] {
    const variant = parsed.kind === 'static' ? this.get(parsed.name) : undefined
    return (variant?.kind === 'static' ? variant.adjust?.(styles) : undefined) ?? styles
  }

  #innerTemplate(inner: ParsedVariant, takesRelative = false): Template | undefined {
    if (inner.kind === 'arbitrary') return takesRelative ? branches(inner.selector) : this.template(inner)
    const variant = this.get(inner.name)
    return variant?.kind === 'static' && variant.standsAlone ? undefined : this.template(inner)
  }

  compare(a: ParsedVariant, b: ParsedVariant): number {
    if (a.kind === 'arbitrary')
      return b.kind === 'arbitrary' ? this.compareArbitrary(a.selector, b.selector) : 1
    if (b.kind === 'arbitrary') return -1
    const place = this.#entries.get(a.name)?.place
    const byPlace = (place?.rank ?? 0) - (this.#entries.get(b.name)?.place.rank ?? 0)
    if (byPlace !== 0) return byPlace
    if (a.kind === 'compound' && b.kind === 'compound') {
      if (!a.modifier || !b.modifier)
        return this.compare(a.inner, b.inner) || compareArguments(a.modifier, b.modifier)
      return this.compare(a.inner, b.inner) || compareText(a.modifier.text, b.modifier.text)
    }
    if (place?.compare) return place.compare(a, b)
    const bothFunctional = a.kind === 'functional' && b.kind === 'functional'
    return compareText(a.name, b.name) || (bothFunctional ? compareArguments(a.value, b.value) : 0)
  }
}
