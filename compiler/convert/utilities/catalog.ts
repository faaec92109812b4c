import type { DesignSystem } from '../../core/design-system.js'
import type { FunctionalUtility } from '../../core/utilities/utility.js'
import { type Effect, effectOf, type Environment, outcomesOf } from './effect.js'

/** A root that takes an arbitrary value, and the hint that makes it set some property. */
export interface Opening {
  readonly root: string
  readonly hint: string
}

/** A class that the design system lists, and where its value came from. */
export interface Listed {
  readonly name: string
  readonly root: string
  /** The key of its token, if it has one. */
  readonly token?: string | undefined
}

interface Shelf {
  readonly listed: Listed[]
  /** The listed classes by the canonical value that they give the property. */
  readonly byValue: Map<string, Listed[]>
}

const HINTS = ['', 'length', 'color', 'number', 'image', 'position', 'family-name', 'bg-size']
/** Each stylesheet brings arbitrary values of its own, so the cache starts afresh at this size. */
const CACHE_SIZE = 100_000
const SENTINEL = 'var(--sentinel)'

function append<Item>(lists: Map<string, Item[]>, key: string, item: Item): void {
  const list = lists.get(key)
  if (!list) lists.set(key, [item])
  else if (!list.includes(item)) list.push(item)
}

/**
 * The design system's utilities by the properties that they set. It knows no utility by name: it
 * compiles a few samples of each root, and the rest of a root's classes once its property is asked for.
 */
export class Catalog {
  readonly #effects = new Map<string, Effect | undefined>()
  readonly #statics = new Map<string, string[]>()
  readonly #roots = new Map<string, string[]>()
  readonly #openings = new Map<string, Opening[]>()
  readonly #shelves = new Map<string, Shelf>()

  constructor(readonly environment: Environment) {
    const { statics, functionals } = environment.system.utilities
    for (const name of statics.keys()) {
      for (const property of this.#propertiesOf(name)) append(this.#statics, property, name)
    }
    for (const [root, utilities] of functionals) {
      for (const value of utilities.flatMap((utility) => this.#samplesOf(utility))) {
        for (const property of this.#propertiesOf(joined(root, value))) append(this.#roots, property, root)
      }
      this.#probeOpenings(root)
    }
  }

  effectOf(name: string): Effect | undefined {
    if (this.#effects.size >= CACHE_SIZE) this.#effects.clear()
    if (!this.#effects.has(name)) this.#effects.set(name, effectOf(name, this.environment))
    return this.#effects.get(name)
  }

  /** The roots that can set a property. */
  rootsFor(property: string): readonly string[] {
    return this.#roots.get(property) ?? []
  }

  openingsFor(property: string): readonly Opening[] {
    return this.#openings.get(property) ?? []
  }

  /** The listed classes that set a property: all of them, or those that give it one canonical value. */
  listedFor(property: string, value?: string): readonly Listed[] {
    const shelf = this.#shelves.get(property) ?? this.#stock(property)
    return value === undefined ? shelf.listed : (shelf.byValue.get(value) ?? [])
  }

  #propertiesOf(name: string): string[] {
    return outcomesOf(this.effectOf(name)).map(({ property }) => property)
  }

  /** A number, and a value from each end of the list and from each namespace: `text-` has colours and sizes. */
  #samplesOf(utility: FunctionalUtility): string[] {
    const { theme } = this.environment.system
    const listed = utility.listedValues(theme)
    const tokens = (utility.namespaces ?? []).flatMap((namespace) => theme.names([namespace]).slice(0, 1))
    return ['1', ...listed.slice(0, 1), ...listed.slice(-1), ...tokens]
  }

  #probeOpenings(root: string): void {
    const seen = new Set<string>()
    for (const hint of HINTS) {
      for (const { property, value } of outcomesOf(
        this.effectOf(`${root}-[${hint && `${hint}:`}${SENTINEL}]`),
      )) {
        if (seen.has(property) || !value.includes(SENTINEL)) continue
        seen.add(property)
        append(this.#roots, property, root)
        append(this.#openings, property, { root, hint })
      }
    }
  }

  #listedOf(root: string): Listed[] {
    const { theme, utilities } = this.environment.system
    return (utilities.functionals.get(root) ?? []).flatMap((utility) =>
      utility.listedValues(theme).map((value) => ({
        name: joined(root, value),
        root,
        token: theme.findKey(value, utility.namespaces ?? []),
      })),
    )
  }

  #stock(property: string): Shelf {
    const shelf: Shelf = { listed: [], byValue: new Map() }
    const statics = (this.#statics.get(property) ?? []).map((name) => ({ name, root: name }))
    for (const listed of [...statics, ...this.rootsFor(property).flatMap((root) => this.#listedOf(root))]) {
      const outcome = outcomesOf(this.effectOf(listed.name)).find((one) => one.property === property)
      if (!outcome) continue
      shelf.listed.push(listed)
      for (const value of [outcome.value, outcome.symbolic]) append(shelf.byValue, value, listed)
    }
    this.#shelves.set(property, shelf)
    return shelf
  }
}

function joined(root: string, value: string): string {
  return value === '' ? root : `${root}-${value}`
}

const latestCatalogs = new WeakMap<DesignSystem, Catalog>()

/** A catalog takes longer to make than a small stylesheet takes to convert, so a design system keeps its latest. */
export function catalogFor(environment: Environment): Catalog {
  const keyOf = ({ rem, redefined }: Environment): string => [rem, ...redefined].join()
  const latest = latestCatalogs.get(environment.system)
  const catalog =
    latest && keyOf(latest.environment) === keyOf(environment) ? latest : new Catalog(environment)
  latestCatalogs.set(environment.system, catalog)
  return catalog
}
