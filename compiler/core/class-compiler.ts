import type { Candidate, ParsedVariant, Reading } from './candidate/candidate.js'
import { parseClass } from './candidate/parse-class.js'
import { type CssNode, declaration, rule } from './css/ast.js'
import { checkFlattenedSize } from './css/flattened-size.js'
import { markImportant } from './css/important.js'
import { isOversized } from './css/size.js'
import { hasStrayColon } from './css/statement.js'
import { declarationsOf, transform } from './css/walk.js'
import { WindlassError } from './diagnostics/error.js'
import type { Dialect } from './dialect.js'
import { substituteFunctions } from './directives/functions.js'
import { propertyKeyOf, SORT_AS } from './order/cascade.js'
import type { CompiledRule } from './output/layout.js'
import type { Theme } from './theme/theme.js'
import type { Styles, UsedIn, Utility } from './utilities/utility.js'
import { applyOpacity } from './values/color.js'
import { fillSlot, type Template } from './variants/variant.js'
import { rangeTemplate } from './variants/widths.js'

/** What one utility makes of a class, before any variant. */
interface UtilityBody {
  readonly utility: Utility | undefined
  readonly nodes: readonly CssNode[]
  readonly propertyKey: string
}

/** A long watch session sees ever new words, so the cache starts afresh at this size. */
const CACHE_SIZE = 250_000
/** Each `[&_&]:` doubles a class's selector. */
const FLATTENED_LENGTH = 1_000_000
const NO_RULES: readonly CompiledRule[] = []

/** Any word of a source file may reach here, so `w-[theme(nope)]` is no class rather than an error. */
function unlessMistaken(work: () => Styles): Styles {
  try {
    return work()
  } catch (error) {
    if (error instanceof WindlassError) return undefined
    throw error
  }
}

function printable(styles: readonly CssNode[], theme: Theme): Styles {
  const printed = transform(styles, (node) => {
    if (node.kind === 'hoisted') return [node]
    return node.kind === 'declaration' && node.property === SORT_AS ? [] : undefined
  })
  return unlessMistaken(() => substituteFunctions(printed, theme))
}

/** No browser takes `[start:stop:step]`, and PostCSS fails the whole build at it. */
const isBroken = ({ nodes }: UtilityBody): boolean =>
  declarationsOf(nodes).some(({ property, value }) => hasStrayColon(property, value))

function filled(template: Template, styles: readonly CssNode[], theme: Theme): Styles {
  return unlessMistaken(() => fillSlot(substituteFunctions(template, theme), styles))
}

/** Class names in, rules out. */
export class ClassCompiler {
  readonly #cache = new Map<string, readonly CompiledRule[]>()
  /** Keyed by the class without its variants, so `p-4`, `md:p-4` and `hover:p-4` share an entry. */
  readonly #bodies = new Map<string, readonly UtilityBody[]>()

  constructor(
    readonly dialect: Dialect,
    private readonly use: UsedIn,
    /** From `@import "windlass" important`. */
    private readonly allImportant = false,
  ) {}

  compile(className: string): readonly CompiledRule[] {
    const known = this.#cache.get(className)
    if (known) return known
    const candidate = parseClass(className, this.dialect)
    if (!candidate) return NO_RULES
    if (this.#cache.size >= CACHE_SIZE) for (const cache of [this.#cache, this.#bodies]) cache.clear()
    const rules = this.#compile(candidate)
    this.#cache.set(className, rules)
    return rules
  }

  /** Nests styles in variants, given as they are written. `undefined` when a variant does not work. */
  wrap(styles: readonly CssNode[], written: readonly ParsedVariant[]): Styles {
    const { syntax, variants, theme } = this.dialect
    const adjusted = written.reduce((body, variant) => variants.adjust(variant, body), styles)
    const outermostFirst = syntax.appliesFrom === 'left' ? written : written.toReversed()
    return outermostFirst.reduceRight((inner: Styles, variant) => {
      const template = inner && variants.template(variant, styles)
      return template && filled(template, inner, theme)
    }, adjusted)
  }

  #compile(candidate: Candidate): CompiledRule[] {
    const all = this.#bodiesOf(candidate)
    const isPlain = !candidate.important && candidate.variants.length === 0
    const preferred = isPlain
      ? all
      : all.filter(({ utility }) => utility?.kind !== 'static' || !utility.prefersPlain)
    const rules: CompiledRule[] = []
    for (const { utility, nodes, propertyKey } of preferred.length > 0 ? preferred : all) {
      const styles = this.#finish(nodes, candidate)
      if (styles) rules.push({ candidate, utility, styles, propertyKey })
    }
    return rules
  }

  #bodiesOf({ name, className, readings }: Candidate): readonly UtilityBody[] {
    const known = this.#bodies.get(name)
    if (known) return known
    let bodies: UtilityBody[] = []
    for (const reading of readings) this.#addBodies(reading, className, bodies)
    if (name.includes(':')) bodies = bodies.filter((body) => !isBroken(body))
    // A static utility receives the whole class name, so its result cannot be shared between variants.
    if (readings[0]?.kind !== 'static') this.#bodies.set(name, bodies)
    return bodies
  }

  #addBodies(reading: Reading, className: string, bodies: UtilityBody[]): void {
    const { theme, utilities } = this.dialect
    const add = (utility: Utility | undefined, styles: Styles): void => {
      const nodes = styles?.length ? printable(styles, theme) : undefined
      if (styles && nodes) bodies.push({ utility, nodes, propertyKey: propertyKeyOf(styles) })
    }
    if (reading.kind === 'property') {
      const value = applyOpacity(reading.value, reading.modifier, theme)
      if (value !== undefined) add(undefined, [declaration(reading.property, value)])
    } else if (reading.kind === 'static') {
      for (const utility of utilities.statics.get(reading.name) ?? []) {
        if ((utility.onlyFor ?? this.use) === this.use) add(utility, utility.styles(theme, className))
      }
    } else {
      const named = utilities.functionals.get(reading.name) ?? []
      const before = bodies.length
      for (const utility of named) if (!utility.lastResort) add(utility, utility.styles(reading, theme))
      if (bodies.length > before) return
      for (const utility of named) if (utility.lastResort) add(utility, utility.styles(reading, theme))
    }
  }

  #finish(body: readonly CssNode[], { className, important, variants, range }: Candidate): Styles {
    const { theme, breakpoints } = this.dialect
    const styles = important || this.allImportant ? markImportant(body) : body
    if (variants.length === 0 && !range) return styles
    const wrapped = this.wrap(styles, variants)
    if (!wrapped || isOversized(wrapped)) return undefined
    return unlessMistaken(() => {
      if (variants.length > 2) checkFlattenedSize([rule(`.${className}`, wrapped)], FLATTENED_LENGTH)
      return range ? filled(rangeTemplate(range, breakpoints), wrapped, theme) : wrapped
    })
  }
}
