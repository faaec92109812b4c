import type { Candidate, ParsedVariant, Reading } from './candidate/candidate.js'
import { parseClass } from './candidate/parse-class.js'
import { type CssNode, declaration, rule } from './css/ast.js'
import { checkFlattenedSize } from './css/flattened-size.js'
import { markImportant } from './css/important.js'
import { isOversized } from './css/size.js'
import { transform } from './css/walk.js'
import { WindlassError } from './diagnostics/error.js'
import type { Dialect } from './dialect.js'
import { substituteFunctions } from './directives/functions.js'
import { propertyKeyOf, SORT_AS } from './order/cascade.js'
import type { CompiledRule } from './output/layout.js'
import type { FunctionalUtility, Styles, Use, Utility } from './utilities/utility.js'
import { applyOpacity } from './values/color.js'
import { fillSlot } from './variants/variant.js'
import { rangeTemplate } from './variants/widths.js'

/** What one utility makes of a class, before any variant. */
interface Body {
  readonly utility: Utility | undefined
  readonly nodes: readonly CssNode[]
}

/** A long watch session sees ever new words, so the cache starts afresh at this size. */
const CACHE_SIZE = 250_000
/** Each `[&_&]:` doubles a class's selector. */
const FLATTENED_LENGTH = 1_000_000
const NO_RULES: readonly CompiledRule[] = []

const bodyOf = (utility: Utility, nodes: Styles): Body[] => (nodes?.length ? [{ utility, nodes }] : [])

/** Class names in, rules out. */
export class ClassCompiler {
  readonly #cache = new Map<string, readonly CompiledRule[]>()

  constructor(
    readonly dialect: Dialect,
    private readonly use: Use,
    /** From `@import "windlass" important`. */
    private readonly allImportant = false,
  ) {}

  compile(className: string): readonly CompiledRule[] {
    let rules = this.#cache.get(className)
    if (!rules) {
      const candidate = parseClass(className, this.dialect)
      rules = candidate ? this.#compile(candidate) : NO_RULES
      if (this.#cache.size >= CACHE_SIZE) this.#cache.clear()
      this.#cache.set(className, rules)
    }
    return rules
  }

  /** Nests styles in variants, given as they are written. Nothing when a variant does not work. */
  wrap(styles: readonly CssNode[], written: readonly ParsedVariant[]): Styles {
    const { syntax, variants } = this.dialect
    const adjusted = written.reduce((body, variant) => variants.adjust(variant, body), styles)
    const outermostFirst = syntax.appliesFrom === 'left' ? written : written.toReversed()
    return outermostFirst.reduceRight((inner: Styles, variant) => {
      const template = inner && variants.template(variant, styles)
      return template && fillSlot(template, inner)
    }, adjusted)
  }

  #compile(candidate: Candidate): CompiledRule[] {
    const all = candidate.readings.flatMap((reading) => this.#bodiesOf(reading, candidate.className))
    const isPlain = !candidate.important && candidate.variants.length === 0
    const preferred = isPlain
      ? all
      : all.filter(({ utility }) => utility?.kind !== 'static' || !utility.prefersPlain)
    return (preferred.length > 0 ? preferred : all).flatMap(({ utility, nodes }) => {
      const styles = this.#finish(nodes, candidate)
      return styles ? { candidate, utility, styles, propertyKey: propertyKeyOf(nodes) } : []
    })
  }

  #bodiesOf(reading: Reading, className: string): Body[] {
    const { theme, utilities } = this.dialect
    if (reading.kind === 'property') {
      const value = applyOpacity(reading.value, reading.modifier, theme)
      return value === undefined
        ? []
        : [{ utility: undefined, nodes: [declaration(reading.property, value)] }]
    }
    if (reading.kind === 'static') {
      return (utilities.statics.get(reading.name) ?? [])
        .filter(({ onlyFor = this.use }) => onlyFor === this.use)
        .flatMap((utility) => bodyOf(utility, utility.styles(theme, className)))
    }
    const attempt = (test: (utility: FunctionalUtility) => boolean): Body[] =>
      (utilities.functionals.get(reading.name) ?? [])
        .filter(test)
        .flatMap((utility) => bodyOf(utility, utility.styles(reading, theme)))
    const bodies = attempt((utility) => !utility.lastResort)
    return bodies.length > 0 ? bodies : attempt((utility) => utility.lastResort === true)
  }

  #finish(body: readonly CssNode[], { className, important, variants, range }: Candidate): Styles {
    const { theme, breakpoints } = this.dialect
    const printed = transform(body, (node) =>
      node.kind === 'declaration' && node.property === SORT_AS ? [] : undefined,
    )
    const wrapped = this.wrap(important || this.allImportant ? markImportant(printed) : printed, variants)
    if (!wrapped || isOversized(wrapped)) return undefined
    try {
      if (variants.length > 2) checkFlattenedSize([rule(`.${className}`, wrapped)], FLATTENED_LENGTH)
      const ranged = range ? fillSlot(rangeTemplate(range, breakpoints), wrapped) : wrapped
      return substituteFunctions(ranged, theme)
    } catch (error) {
      // Any word of a source file may reach here, so `w-[theme(nope)]` is no class rather than an error.
      if (error instanceof WindlassError) return undefined
      throw error
    }
  }
}
