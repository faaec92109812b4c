// The classes whose CSS is looked at to learn a design system's merge rules.

import { classShape } from '../../src/merge/class-shape.js'
import type { DesignSystem } from '../core/design-system.js'
import type { Theme } from '../core/theme/theme.js'
import type { FunctionalUtility, Utility } from '../core/utilities/utility.js'
import { type Effect, effectOf, withPrefix } from './effect.js'
import type { GroupFinder } from './group-finder.js'

export interface Sample {
  /** An unprefixed class that has CSS. */
  readonly className: string
  /** What it stands for in a merge config: itself, or its shape, as in `tilt-<integer>`. */
  readonly name: string
  readonly effect: Effect
  /** A built-in class that takes no value, and so speaks for itself alone. */
  readonly static?: boolean
}

/** Values of every shape that `classShape` knows. The first that a utility accepts speaks for its shape. */
const OPEN_VALUES = [
  ...'1 1.5 50% 1/2 [#000] [1] [url(a)] [0_0_#000] [1px] [50%] [family-name:a]'.split(' '),
  ...'[a] [1deg] [1s] [1/2] [center] (--a)'.split(' '),
]

/** Enough values to meet each meaning of a root, as `text` has two. */
const PROBES = ['1', 'sm', '[#000]', '[url(a)]', '[1px]']

function sample(className: string, system: DesignSystem, name = className): Sample[] {
  const effect = effectOf(className, system)
  return effect ? [{ className, name, effect }] : []
}

function openSamples(root: string, system: DesignSystem, values = OPEN_VALUES): Sample[] {
  const samples: Sample[] = []
  for (const className of values.map((value) => `${root}-${value}`)) {
    const shape = classShape(className)
    if (samples.every(({ name }) => name !== shape)) samples.push(...sample(className, system, shape))
  }
  return samples
}

function namedSamples(root: string, values: readonly string[], system: DesignSystem): Sample[] {
  return values.flatMap((value) => sample(value === '' ? root : `${root}-${value}`, system))
}

function firstOfEachName(samples: readonly Sample[]): Sample[] {
  const byName = new Map<string, Sample>()
  for (const found of samples) if (!byName.has(found.name)) byName.set(found.name, found)
  return [...byName.values()]
}

/** The names in a namespace that the project, and not the default theme, defines. */
export function projectTokens(namespace: string, theme: Theme): string[] {
  return theme.names([namespace]).filter((name) => !theme.tokens.get(`${namespace}-${name}`)?.options.default)
}

/** Tells a project's classes from the stock ones, and lists both. */
export class Sampler {
  readonly #system: DesignSystem
  readonly #custom: ReadonlySet<Utility>
  /** By namespace. */
  readonly #projectTokens = new Map<string, string[]>()
  readonly #stock = new Map<string, Sample[]>()

  constructor(system: DesignSystem) {
    this.#system = system
    this.#custom = new Set(system.utilities.custom)
    for (const namespace of new Set(this.roots().flatMap((root) => this.#namespaces(root))))
      this.#projectTokens.set(namespace, projectTokens(namespace, system.theme))
  }

  /** Those of `@utility` rules and plugins. */
  custom(): Sample[] {
    const system = this.#system
    const samples = [...this.#custom].flatMap((utility) =>
      utility.kind === 'static'
        ? sample(utility.name, system)
        : [
            ...namedSamples(utility.name, utility.listedValues(system.theme), system),
            ...openSamples(utility.name, system),
          ],
    )
    return firstOfEachName(samples.filter(({ className }) => this.#isCustom(className)))
  }

  /** The roots of the built-in utilities that take a value. */
  roots(): string[] {
    return [...this.#system.utilities.functionals.keys()].filter((root) => this.#builtIn(root).length > 0)
  }

  /** A built-in utility with the project's own tokens, `text-note`, but for colours that are known as such. */
  tokens(root: string, findGroup: GroupFinder): Sample[] {
    const namespaces = this.#namespaces(root)
    const own = (among: readonly string[]): string[] =>
      among.flatMap((one) => this.#projectTokens.get(one) ?? [])
    const colorGroup = findGroup(`${root}-any-color`)
    const values = [
      ...own(namespaces.filter((namespace) => namespace !== '--color')),
      ...own(namespaces.filter((namespace) => namespace === '--color')).filter(
        (name) => findGroup(`${root}-${name}`) !== colorGroup,
      ),
    ]
    return this.#notCustom(namedSamples(root, [...new Set(values)], this.#system))
  }

  /** A built-in utility with the values that it takes in any project. */
  stock(root: string): Sample[] {
    const samples = this.#stock.get(root) ?? this.#sampleStock(root)
    this.#stock.set(root, samples)
    return samples
  }

  #sampleStock(root: string): Sample[] {
    const { theme } = this.#system
    const namespaces = this.#namespaces(root)
    // Colours and numbers are most of all classes, and the open values speak for them.
    const values = this.#builtIn(root)
      .flatMap((utility) => utility.listedValues(theme))
      .filter((name) => !theme.tokens.has(`--color-${name}`) && !/^[\d./%]+$/.test(name))
      .filter((name) => !namespaces.some((namespace) => this.#projectTokens.get(namespace)?.includes(name)))
    const samples = [...namedSamples(root, values, this.#system), ...openSamples(root, this.#system)]
    return this.#notCustom(samples)
  }

  /** A few of a root's stock classes, which show what properties it deals in. */
  probes(root: string): Sample[] {
    const probes = this.#notCustom(openSamples(root, this.#system, PROBES))
    return probes.length > 0 ? probes : this.stock(root)
  }

  /** The built-in classes that take no value. */
  statics(): Sample[] {
    const samples = [...this.#system.utilities.statics.keys()].flatMap((name) => sample(name, this.#system))
    return this.#notCustom(samples).map((found) => ({ ...found, static: true }))
  }

  /** `[display:a]` for `display`. */
  arbitraryProperty(property: string): Sample[] {
    return sample(`[${property}:a]`, this.#system)
  }

  #builtIn(root: string): FunctionalUtility[] {
    return (this.#system.utilities.functionals.get(root) ?? []).filter(
      (utility) => !this.#custom.has(utility),
    )
  }

  #namespaces(root: string): string[] {
    return this.#builtIn(root).flatMap((utility) => utility.namespaces ?? [])
  }

  #notCustom(samples: Sample[]): Sample[] {
    return this.#custom.size === 0 ? samples : samples.filter(({ className }) => !this.#isCustom(className))
  }

  #isCustom(className: string): boolean {
    const { theme, utilities } = this.#system
    const readings = this.#system.parse(withPrefix(className, this.#system))?.readings ?? []
    return readings.some((reading) => {
      if (reading.kind === 'property') return false
      if (reading.kind === 'static')
        return utilities.statics.get(reading.name)?.some((one) => this.#custom.has(one))
      return utilities.functionals
        .get(reading.name)
        ?.some((one) => this.#custom.has(one) && one.styles(reading, theme)?.length)
    })
  }
}
