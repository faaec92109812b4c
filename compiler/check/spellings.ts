import { catalogFor, type Catalog } from '../convert/utilities/catalog.js'
import type { Effect } from '../convert/utilities/effect.js'
import { RANKS, UtilityFinder } from '../convert/utilities/finder.js'
import { asWritten } from '../core/candidate/syntax.js'
import { declarationsOf, walk } from '../core/css/walk.js'
import type { DesignSystem } from '../core/design-system.js'
import { once, oncePer } from '../core/once.js'
import { legacy } from '../core/utilities/families/legacy.js'

/** Another name for a utility, with the same CSS under this theme. */
export interface Spelling {
  readonly name: string
  /** `token` means that it goes through a variable of the project, and `renamed` that the utility has a newer name. */
  readonly kind: 'same' | 'token' | 'renamed'
}

const LEGACY_NAMES: ReadonlySet<string> = new Set(legacy.map(({ name }) => name))

const longhandsOf = (effects: readonly Effect[]): string =>
  effects
    .flatMap(({ declarations }) =>
      declarations.flatMap(({ parts }) => parts.map(({ property, value }) => `${property}:${value}`)),
    )
    .sort()
    .join(';')

const writesOf = (effects: readonly Effect[]): string =>
  [...new Set(effects.flatMap(({ writes }) => writes))].sort().join()

/** Finds plainer names by asking the utilities' descriptors, and keeps those that compile to the same declarations. */
class Spellings {
  readonly #system: DesignSystem
  readonly #catalog: () => Catalog
  readonly #finder: () => UtilityFinder
  readonly #plainer = new Map<string, Spelling | undefined>()

  constructor(system: DesignSystem) {
    this.#system = system
    this.#catalog = once(() => catalogFor({ system, redefined: [], rem: false }))
    this.#finder = once(() => new UtilityFinder(this.#catalog(), false))
  }

  /** `h-px` for `h-[1px]`. Both are without variants. */
  plainerThan(name: string): Spelling | undefined {
    if (!this.#plainer.has(name)) this.#plainer.set(name, this.#search(name))
    return this.#plainer.get(name)
  }

  /** `data-open` for `data-[open]`, `focus` for `[&:focus]`, `aria-busy` for `aria-[busy=true]`. */
  plainerVariantThan(variant: string): string {
    const guess = variant.replace(/\[(?:&?:)?([a-z\d-]+)(?:=['"]?true['"]?)?\]/, '$1')
    if (guess === variant) return variant
    const [before, after] = [variant, guess].map((name) => {
      const conditions: string[] = []
      walk(this.#system.rulesFor(asWritten('[order:0]', this.#system.syntax, [name])), (node, parent) => {
        if (node.kind === 'at-rule') conditions.push(`@${node.name} ${node.params}`)
        else if (node.kind === 'rule' && parent) conditions.push(node.selector.replace(/['"]/g, ''))
      })
      return conditions.join('{')
    })
    return before === after ? guess : variant
  }

  /** `size-4` for `w-4` and `h-4`. */
  unionOf(a: string, b: string): string | undefined {
    const [first, second] = [a, b].map((name) => this.#rootOf(name))
    const value = first && a.slice(first.length)
    if (!first || !second || !value || first === second || b.slice(second.length) !== value) return undefined
    const effects = [a, b].flatMap((name) => this.#catalog().effectOf(name) ?? [])
    const property = effects[0]?.declarations[0]?.parts[0]?.property
    if (effects.length < 2 || property === undefined) return undefined
    const roots = this.#catalog()
      .rootsFor(property)
      .filter((root) => !LEGACY_NAMES.has(root))
    return roots.map((root) => root + value).find((name) => this.#isSame(name, effects))
  }

  /** What a class with no CSS may be meant for: `w-[2em]` for `w-2em`, and `w-9` for `width-9`. Both are without variants. */
  meantBy(name: string): string | undefined {
    const [, root = '', value = ''] = /^(.+)-([^-]+)$/.exec(name) ?? []
    const guesses = /^[\d.]+(?:px|r?em|ch|%|[sld]?v[wh])$/.test(value)
      ? [`${root}-[${value}]`]
      : /^\d/.test(value)
        ? this.#catalog()
            .rootsFor(root)
            .map((own) => `${own}-${value}`)
        : []
    return guesses
      .filter((guess) => this.#cssOf(guess) !== '')
      .sort((a, b) => this.#cssOf(a).length - this.#cssOf(b).length)[0]
  }

  #rootOf(name: string): string | undefined {
    const readings = this.#system.parse(asWritten(name, this.#system.syntax))?.readings ?? []
    return readings.find((reading) => reading.kind === 'functional')?.name
  }

  #isSame(name: string, effects: readonly Effect[]): boolean {
    const effect = this.#catalog().effectOf(name)
    return (
      !!effect && longhandsOf([effect]) === longhandsOf(effects) && writesOf([effect]) === writesOf(effects)
    )
  }

  #cssOf(name: string): string {
    const declarations = declarationsOf(this.#system.rulesFor(asWritten(name, this.#system.syntax)))
    return declarations.map(({ property, value }) => `${property}:${value}`).join(';')
  }

  #search(name: string): Spelling | undefined {
    const { syntax, theme } = this.#system
    const readings = this.#system.parse(asWritten(name, syntax))?.readings ?? []
    const [first] = readings
    const isLegacy =
      first !== undefined &&
      first.kind !== 'property' &&
      LEGACY_NAMES.has(first.name) &&
      syntax.appliesFrom === 'left'
    if (!isLegacy && !name.includes('[')) return undefined

    const effect = this.#catalog().effectOf(name)
    const [main] = effect?.declarations ?? []
    const matches = main ? this.#finder().find(main.property, main.value) : []
    const [best] = matches
      .filter(
        (match) =>
          match.rank < RANKS.arbitraryValue &&
          match.name !== name &&
          effect &&
          this.#isSame(match.name, [effect]),
      )
      .filter(
        (match) => !LEGACY_NAMES.has(this.#rootOf(match.name) ?? match.name) && !LEGACY_NAMES.has(match.name),
      )
      .sort((a, b) => a.rank - b.rank || a.name.length - b.name.length)
    if (best) {
      const variables = this.#cssOf(best.name).match(/(?<=var\()--[\w-]+/g) ?? []
      const isOwnToken =
        best.rank === RANKS.ownToken ||
        variables.some((variable) => theme.tokens.get(theme.keyOf(variable))?.options.default === false)
      return { name: best.name, kind: isLegacy ? 'renamed' : isOwnToken ? 'token' : 'same' }
    }
    const short = name.replace(/\[((?:[a-z-]+:)?)var\((--[\w-]+)\)\]/g, '($1$2)')
    return short !== name && this.#cssOf(short) === this.#cssOf(name)
      ? { name: short, kind: 'same' }
      : undefined
  }
}

export const spellingsOf = oncePer((system: DesignSystem) => new Spellings(system))
