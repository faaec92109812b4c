import type { Candidate, ParsedVariant, Reading } from './candidate/candidate.js'
import { parseClass, type Vocabulary } from './candidate/parse-class.js'
import { type CssNode, declaration, type Rule, rule } from './css/ast.js'
import { markImportant } from './css/important.js'
import { isOversized } from './css/size.js'
import { transform } from './css/walk.js'
import { WindlassError } from './diagnostics/error.js'
import { substituteFunctions } from './directives/functions.js'
import { propertyKeyOf, SORT_AS, type Sortable } from './order/cascade.js'
import { escapeIdentifier } from './text/escape.js'
import type { FunctionalUtility, Styles } from './utilities/utility.js'
import { applyOpacity } from './values/color.js'
import { fillSlot } from './variants/variant.js'
import { rangeTemplate } from './variants/widths.js'

/** One rule of a class. A class has several when several utilities accept it. */
export interface CompiledRule extends Sortable {
  /** The rule's body, inside its variants. */
  readonly styles: readonly CssNode[]
}

/** A long watch session sees ever new words, so the cache starts afresh at this size. */
const CACHE_SIZE = 250_000
const NO_RULES: readonly CompiledRule[] = []

const isBody = (styles: Styles): styles is readonly CssNode[] => styles !== undefined && styles.length > 0

export function toRule({ candidate, styles }: CompiledRule): Rule {
  return rule(`.${escapeIdentifier(candidate.className)}`, styles)
}

/** Class names in, rules out. */
export class ClassCompiler {
  readonly #cache = new Map<string, readonly CompiledRule[]>()

  constructor(
    readonly vocabulary: Vocabulary,
    /** From `@import "windlass" important`. */
    private readonly allImportant: boolean,
  ) {}

  compile(className: string): readonly CompiledRule[] {
    let rules = this.#cache.get(className)
    if (!rules) {
      const candidate = parseClass(className, this.vocabulary)
      rules = candidate ? this.#compile(candidate) : NO_RULES
      if (this.#cache.size >= CACHE_SIZE) this.#cache.clear()
      this.#cache.set(className, rules)
    }
    return rules
  }

  /** Nests styles in variants, the first outermost. Nothing when a variant does not work. */
  wrap(styles: readonly CssNode[], variants: readonly ParsedVariant[]): Styles {
    return variants.reduceRight((inner: Styles, variant) => {
      const template = inner && this.vocabulary.variants.template(variant)
      return template && fillSlot(template, inner)
    }, styles)
  }

  #compile(candidate: Candidate): CompiledRule[] {
    return candidate.readings
      .flatMap((reading) => this.#bodiesOf(reading))
      .flatMap((body) => {
        const styles = this.#finish(body, candidate)
        return styles ? { candidate, styles, propertyKey: propertyKeyOf(body) } : []
      })
  }

  #bodiesOf(reading: Reading): (readonly CssNode[])[] {
    const { theme, utilities } = this.vocabulary
    if (reading.kind === 'property') {
      const value = applyOpacity(reading.value, reading.modifier, theme)
      return value === undefined ? [] : [[declaration(reading.property, value)]]
    }
    if (reading.kind === 'static') {
      return (utilities.statics.get(reading.name) ?? [])
        .map((utility) => utility.styles(theme))
        .filter(isBody)
    }
    const attempt = (test: (utility: FunctionalUtility) => boolean): (readonly CssNode[])[] =>
      (utilities.functionals.get(reading.name) ?? [])
        .filter(test)
        .map((utility) => utility.styles(reading, theme))
        .filter(isBody)
    const bodies = attempt((utility) => !utility.lastResort)
    return bodies.length > 0 ? bodies : attempt((utility) => utility.lastResort === true)
  }

  #finish(body: readonly CssNode[], { important, variants, range }: Candidate): Styles {
    const { theme } = this.vocabulary
    const printed = transform(body, (node) =>
      node.kind === 'declaration' && node.property === SORT_AS ? [] : undefined,
    )
    const wrapped = this.wrap(important || this.allImportant ? markImportant(printed) : printed, variants)
    if (!wrapped || isOversized(wrapped)) return undefined
    try {
      return substituteFunctions(range ? fillSlot(rangeTemplate(range, theme), wrapped) : wrapped, theme)
    } catch (error) {
      // Any word of a source file may reach here, so `w-[theme(nope)]` is no class rather than an error.
      if (error instanceof WindlassError) return undefined
      throw error
    }
  }
}
