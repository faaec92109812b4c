import { asWritten } from '../../core/candidate/syntax.js'
import { compareText } from '../../core/text/compare.js'
import type { Part } from '../values/boxes.js'
import type { Effect, Outcome } from './effect.js'
import { gives, type Match, RANKS, type UtilityFinder } from './finder.js'

/** What the other classes of an element mean for the choice. */
export interface Neighbours {
  /** The variables that they set. A class that reads one no longer does what it does alone. */
  readonly contested: ReadonlySet<string>
  /** In vertical text `px-4` is not left and right. */
  readonly isVertical: boolean
  /** Whether one sets a border's width alone, and so would show a style that was given to a line of no width. */
  readonly hasLoneWidth: boolean
  /** Whether `text-sm leading-5` may be written `text-sm/5`. */
  readonly joinsModifiers: boolean
  /** Whether a class may set this beside what was asked for. It is reliable if no other class changes it. */
  tolerates(extra: Outcome, isReliable: boolean): boolean
}

export interface Choice<Wanted> extends Match {
  /** The declarations that this class stands for. */
  readonly covers: readonly Wanted[]
  /** What it sets besides, and no other class of its group takes back. */
  readonly extras: readonly Outcome[]
}

interface Offer<Wanted> extends Choice<Wanted> {
  /** What it sets wrongly, so that another class has to come after it: the `pt-0` of `p-2 pt-0`. */
  readonly yields: readonly Wanted[]
  /** Of those it covers, the ones that it is there for: the width of `border`, and not the style. */
  readonly purpose: readonly Wanted[]
}

function outcomesAgainst(effect: Effect, wanted: ReadonlyMap<string, Part>): Outcome[] {
  return effect.declarations.flatMap((whole) => (wanted.has(whole.property) ? [whole] : whole.parts))
}

/** A line of no width looks the same in any style. */
function isUnseenStyle({ property }: Outcome, outcomes: readonly Outcome[]): boolean {
  const width = property.replace(/^(border.*)-style$/, '$1-width')
  return width !== property && outcomes.some((other) => other.property === width && other.value === '0')
}

/** Chooses the fewest and best classes for declarations that apply together. */
export class Cover<Wanted extends Part> {
  readonly #wanted: ReadonlyMap<string, Wanted>
  readonly #values: ReadonlyMap<Wanted, string>

  constructor(
    wanted: readonly Wanted[],
    private readonly finder: UtilityFinder,
    private readonly neighbours: Neighbours,
  ) {
    this.#wanted = new Map(wanted.map((part) => [part.property, part]))
    this.#values = new Map(wanted.map((part) => [part, finder.canonical(part.property, part.value)]))
  }

  /** A declaration that no class can spell is covered by none of them. */
  choose(): Choice<Wanted>[] {
    const matches = [...this.#wanted.values()].flatMap(({ property, value }) =>
      this.finder.find(property, value),
    )
    const offers = matches
      .flatMap((match) => this.#assess(match) ?? [])
      .flatMap((offer) => [offer, ...this.#withModifier(offer)])
      .sort(
        (a, b) =>
          Number(a.rank === RANKS.arbitraryProperty) - Number(b.rank === RANKS.arbitraryProperty) ||
          b.purpose.length - a.purpose.length ||
          a.rank - b.rank ||
          a.extras.length - b.extras.length ||
          a.name.length - b.name.length ||
          compareText(a.name, b.name),
      )
    const chosen = this.#pick(offers)
    return this.#isInOrder(chosen) ? chosen : this.#pick(offers.filter(({ yields }) => yields.length === 0))
  }

  #assess(match: Match): Offer<Wanted> | undefined {
    const { neighbours } = this
    if (neighbours.isVertical && match.effect.isLogical && match.rank < RANKS.arbitraryProperty)
      return undefined
    const outcomes = outcomesAgainst(match.effect, this.#wanted)
    const offer = { ...match, covers: [] as Wanted[], yields: [] as Wanted[], extras: [] as Outcome[] }
    const firm: Wanted[] = []
    let mistakes = 0
    for (const outcome of outcomes) {
      const wanted = this.#wanted.get(outcome.property)
      const isReliable = !outcome.reads.some((variable) => neighbours.contested.has(variable))
      if (!wanted) {
        if (
          !(isUnseenStyle(outcome, outcomes) && !neighbours.hasLoneWidth) &&
          !neighbours.tolerates(outcome, isReliable)
        )
          return undefined
        offer.extras.push(outcome)
      } else if (isReliable && gives(outcome, this.#values.get(wanted) ?? '')) {
        offer.covers.push(wanted)
        if (outcome.reads.length === 0) firm.push(wanted)
      } else {
        offer.yields.push(wanted)
        if (outcome.reads.length === 0) mistakes++
      }
    }
    // `m-0 mb-4` is shorter than the sides one by one. With fewer sides in common it is only harder to read.
    if (mistakes > (firm.length >= 3 ? 1 : 0) || offer.covers.length === 0) return undefined
    return { ...offer, purpose: firm.length > 0 ? firm : offer.covers }
  }

  /** A class may take the value of the one that it yields to after a slash. */
  #withModifier({ name, rank, yields: [yielded, another] }: Offer<Wanted>): Offer<Wanted>[] {
    if (!yielded || another || !this.neighbours.joinsModifiers) return []
    return this.finder.find(yielded.property, yielded.value).flatMap((other) => {
      const joined = `${name}/${other.name.slice(other.name.indexOf('-') + 1)}`
      const effect = this.finder.catalog.effectOf(joined)
      const offer = effect && this.#assess({ name: joined, effect, rank: Math.max(rank, other.rank) })
      return offer?.yields.length === 0 ? offer : []
    })
  }

  #pick(offers: readonly Offer<Wanted>[]): Offer<Wanted>[] {
    const taken = new Set<Wanted>()
    const chosen = offers.filter((offer) => {
      if (offer.purpose.some((wanted) => taken.has(wanted))) return false
      for (const wanted of offer.purpose) taken.add(wanted)
      return true
    })
    // `border` brings `solid` along, which makes `border-solid` needless.
    const defaults = new Set(
      chosen.flatMap(({ covers, purpose }) => covers.filter((one) => !purpose.includes(one))),
    )
    return chosen.filter((offer) => !offer.purpose.every((wanted) => defaults.has(wanted)))
  }

  /** Whether each class that sets something wrongly comes before the one that sets it right. */
  #isInOrder(chosen: readonly Offer<Wanted>[]): boolean {
    const { system } = this.finder.catalog.environment
    const comesBefore = (first: Match, second: Match): boolean => {
      const names = [second, first].map(({ name }) => asWritten(name, system.syntax))
      return system.sort(names)[0] === names[1]
    }
    return chosen.every((offer) =>
      offer.yields.every((wanted) =>
        chosen.some((other) => other.covers.includes(wanted) && comesBefore(offer, other)),
      ),
    )
  }
}
