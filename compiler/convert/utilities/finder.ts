import { legacy } from '../../core/utilities/families/legacy.js'
import { shorthandOf } from '../../merge-config/shorthands.js'
import { canonicalValue } from '../values/canonical.js'
import { parseColor, printColor } from '../values/color.js'
import { bracketed, spellings } from '../values/spell.js'
import { isCustomProperty, parseQuantity, rounded } from '../values/text.js'
import type { Catalog, Listed } from './catalog.js'
import { type Effect, type Outcome, outcomesOf } from './effect.js'

/** The kinds of class, best first. */
export const RANKS = { ownToken: 0, listed: 1, offScale: 2, arbitraryValue: 3, arbitraryProperty: 4 } as const

/** A class that gives a property the value asked for. It may set more. */
export interface Match {
  readonly name: string
  readonly effect: Effect
  /** One of `RANKS`, or a little more for a name that reads worse than its equals. */
  readonly rank: number
}

type Guess = Omit<Match, 'effect'>

const LEGACY_NAMES: ReadonlySet<string> = new Set(legacy.map(({ name }) => name))

/** `inset-s-4` reads better than its earlier name, `start-4`. */
const agePenalty = (root: string): number => (LEGACY_NAMES.has(root) ? 0.3 : 0)

export function gives(outcome: Outcome, value: string): boolean {
  return outcome.value === value || outcome.symbolic === value
}

/** Finds classes by guessing from what the catalog knows, and keeps the guesses that compile to the right value. */
export class UtilityFinder {
  readonly #found = new Map<string, readonly Match[]>()

  /** `isMerged` says that the classes will pass through a merge, as those of a recipe do. */
  constructor(
    readonly catalog: Catalog,
    readonly isMerged: boolean,
  ) {}

  canonical(property: string, value: string): string {
    return canonicalValue(property, value, this.catalog.environment.rem)
  }

  find(property: string, written: string): readonly Match[] {
    const key = `${property}:${written}`
    let matches = this.#found.get(key)
    if (!matches) this.#found.set(key, (matches = this.#search(property, written)))
    return matches
  }

  #search(property: string, written: string): Match[] {
    const value = this.canonical(property, written)
    const check = ({ name, rank }: Guess): Match[] => {
      const effect = this.catalog.effectOf(name)
      const isRight = outcomesOf(effect).some(
        (outcome) => outcome.property === property && gives(outcome, value),
      )
      return effect && isRight ? [{ name, effect, rank }] : []
    }
    const named = [
      ...this.#listed(property, value),
      ...this.#translucent(property, value),
      ...this.#offScale(property, value),
    ]
    const arbitrary = this.#arbitrary(property, written).flatMap(
      (alternatives) => alternatives.find((guess) => check(guess).length > 0) ?? [],
    )
    return [...named, ...arbitrary].flatMap(check)
  }

  #rankOf({ root, token }: Listed, property: string): number {
    const options = token && this.catalog.environment.system.theme.tokens.get(token)?.options
    if (options && !options.default) return RANKS.ownToken
    if (LEGACY_NAMES.has(root)) return RANKS.listed + agePenalty(root)
    // `w-64` is more usual than `w-3xs`, but `max-w-sm` than `max-w-96`.
    if (token?.startsWith('--container') && !property.startsWith('max-')) return RANKS.listed + 0.2
    // `tracking-tight` and `-tracking-wide` are the same.
    return RANKS.listed + (token && root[0] !== '-' ? 0 : 0.1)
  }

  #listed(property: string, value: string): Guess[] {
    return this.catalog
      .listedFor(property, value)
      .map((listed) => ({ name: listed.name, rank: this.#rankOf(listed, property) }))
  }

  /** `bg-black/50` */
  #translucent(property: string, value: string): Guess[] {
    const color = parseColor(value)
    if (!color || color.alpha === 1 || color.alpha === 0) return []
    return this.#listed(property, printColor({ ...color, alpha: 1 })).map(({ name, rank }) => ({
      name: `${name}/${Math.round(color.alpha * 100)}`,
      rank,
    }))
  }

  /** `p-13`, `grid-cols-16`, `aspect-4/3`. A root's `1` tells the size of its step. */
  #offScale(property: string, value: string): Guess[] {
    const amountOf = (text = ''): number => parseQuantity(/-?[\d.]+/.exec(text)?.[0] ?? '')?.amount ?? NaN
    return this.catalog.rootsFor(property).flatMap((root) => {
      const step = outcomesOf(this.catalog.effectOf(`${root}-1`)).find((one) => one.property === property)
      const steps = rounded(amountOf(value) / amountOf(step?.value))
      const texts = /^[\d.]+\/[\d.]+$/.test(value) ? [value] : steps >= 0 ? [steps] : []
      return texts.map((text) => ({
        name: `${root}-${text}`,
        rank: RANKS.offScale + agePenalty(root),
      }))
    })
  }

  /** For each root, its ways to take the value, best first. The arbitrary property comes last. */
  #arbitrary(property: string, written: string): Guess[][] {
    const variable = /^var\((--[\w-]+)\)$/.exec(written)?.[1]
    const texts = spellings(written)
    // `blur-[2px]` and `col-span-[…]` take only a part of their value.
    const inner = /^[a-z-]+\(([^()]*)\)$/.exec(written)?.[1]
    const openings = this.catalog.openingsFor(property).filter(({ root }) => root[0] !== '-')
    const values = openings.map(({ root, hint }) => {
      // A merge tells less from words than the compiler: to it `font-[Inter]` is a weight, and `border-[thin]` a colour.
      const needsHint =
        this.isMerged && (hint === 'family-name' || (hint !== '' && /^[a-z -]+$/.test(written)))
      const hints = [...(needsHint ? [] : ['']), `${hint || 'color'}:`]
      const names = hints.flatMap((prefix) => [
        ...(variable ? [`${root}-(${prefix}${variable})`] : []),
        ...[...texts, ...(inner && !variable ? spellings(inner) : [])].map(
          (text) => `${root}-[${prefix}${text}]`,
        ),
      ])
      return names.map((name) => ({ name, rank: RANKS.arbitraryValue + agePenalty(root) }))
    })
    // Scripts read a custom property's text, so it keeps its spaces.
    const own = isCustomProperty(property) ? [bracketed(written) || '_'] : texts
    const properties = new Set([property, shorthandOf(property)])
    const declarations = Array.from(properties, (name) =>
      own.map((text) => ({ name: `[${name}:${text}]`, rank: RANKS.arbitraryProperty })),
    )
    return [...values, ...declarations]
  }
}
