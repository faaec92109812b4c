// The classes whose CSS is looked at to learn a design system's merge rules.

import { classShape } from '../../src/merge/class-shape.js'
import type { UtilityValue } from '../core/candidate/candidate.js'
import { asWritten } from '../core/candidate/syntax.js'
import { declarationsOf } from '../core/css/walk.js'
import type { DesignSystem } from '../core/design-system.js'
import type { Theme } from '../core/theme/theme.js'
import type { FunctionalUtility, Styles, Utility } from '../core/utilities/utility.js'
import { type Footprint, footprintOf, longhandsIn } from './footprint.js'
import type { GroupFinder } from './group-finder.js'

export interface Sample {
  /** An unprefixed class that has CSS. */
  readonly className: string
  /** What it stands for in a merge config: itself, or its shape, as in `tilt-<integer>`. */
  readonly name: string
  readonly footprint: Footprint
  /** A built-in class that takes no value, and so speaks for itself alone. */
  readonly static?: boolean
  /** A plugin's component, such as `prose`, which utilities adjust from any place in a list. */
  readonly component?: boolean | undefined
  /** The group that its utility asks for. */
  readonly mergeGroup?: string | undefined
}

/** A stock class as its utility describes it, which costs far less than a sample of its compiled CSS. */
export interface Sketch {
  readonly className: string
  /** Nothing for a class that takes no value. */
  readonly root?: string
  readonly properties: readonly string[]
}

/** Values of every shape that `classShape` knows. The first that a utility accepts speaks for its shape. */
const OPEN_VALUES = [
  ...'1 1.5 50% 1/2 [#000] [1] [url(a)] [0_0_#000] [1px] [50%] [family-name:a]'.split(' '),
  ...'[a] [1deg] [1s] [1/2] [center] (--a)'.split(' '),
]

/** Enough values to meet each meaning of a root, as `text` has two. */
const PROBES: readonly UtilityValue[] = [
  ...['1', 'sm'].map((text) => ({ kind: 'named', text }) as const),
  ...['#000', 'url(a)', '1px'].map((text) => ({ kind: 'arbitrary', text }) as const),
]

function sample(className: string, system: DesignSystem, name = className): Sample[] {
  const footprint = footprintOf(className, system)
  return footprint ? [{ className, name, footprint }] : []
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

function propertiesIn(styles: readonly Styles[]): string[] {
  return styles.flatMap((nodes) => declarationsOf(nodes ?? []).map(({ property }) => property))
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
  readonly #regrouped: readonly Utility[]
  /** By namespace. */
  readonly #projectTokens = new Map<string, string[]>()
  readonly #stock = new Map<string, Sample[]>()
  #statics: Sketch[] | undefined

  constructor(system: DesignSystem) {
    this.#system = system
    this.#custom = new Set(system.utilities.custom)
    const { statics, functionals } = system.utilities
    this.#regrouped = [...statics.values(), ...functionals.values()]
      .flat()
      .filter(({ mergeGroup }) => mergeGroup)
    for (const namespace of new Set(this.roots().flatMap((root) => this.#namespaces(root))))
      this.#projectTokens.set(namespace, projectTokens(namespace, system.theme))
  }

  /** Those of `@utility` rules and plugins. */
  custom(): Sample[] {
    return firstOfEachName(
      [...this.#custom].flatMap((utility) =>
        this.#ofUtility(utility).map((found) => ({ ...found, component: utility.component })),
      ),
    )
  }

  /** Those of a preset's utilities that ask for a group. */
  regrouped(): Sample[] {
    return this.#regrouped.flatMap((utility) => {
      // On a shared root, `[*]` also stands for values of the other utilities.
      const sharesRoot = this.#builtIn(utility.name).some((other) => other.mergeGroup !== utility.mergeGroup)
      return this.#ofBuiltIns(this.#ofUtility(utility)).filter(
        ({ name }) => !(sharesRoot && name.endsWith('[*]')),
      )
    })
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
    const colorGroup = findGroup(`${root}-transparent`)
    const values = [
      ...this.#projectValues(root),
      ...own(namespaces.filter((namespace) => namespace !== '--color')),
      ...own(namespaces.filter((namespace) => namespace === '--color')).filter(
        (name) => findGroup(`${root}-${name}`) !== colorGroup,
      ),
    ]
    return this.#ofBuiltIns(namedSamples(root, [...new Set(values)], this.#system))
  }

  /** A built-in utility with the values that it takes in any project. */
  stock(root: string): Sample[] {
    const samples = this.#stock.get(root) ?? this.#sampleStock(root)
    this.#stock.set(root, samples)
    return samples
  }

  #sampleStock(root: string): Sample[] {
    const { theme } = this.#system
    const own = this.#ownValues(root)
    // Shades and numbers are most of all classes, and `black` and the open values speak for them.
    const values = this.#builtIn(root)
      .flatMap((utility) => utility.listedValues(theme))
      .filter((name) => !own.has(name) && !/^(?:[a-z]+-\d+|[\d./%]+)$/.test(name))
    // With `--color-1`, neither `ring-1` nor `ring-1/2` is stock.
    const open = OPEN_VALUES.filter((value) => !own.has(value.replace(/\/.*/, '')))
    const samples = [...namedSamples(root, values, this.#system), ...openSamples(root, this.#system, open)]
    return this.#ofBuiltIns(samples)
  }

  /** A root with a plain number, if that is stock: `p-1`. */
  number(root: string): Sample[] {
    return this.#ownValues(root).has('1') ? [] : this.#ofBuiltIns(openSamples(root, this.#system, ['1']))
  }

  /** The classes that take no value. */
  statics(): Sketch[] {
    const { theme, utilities } = this.#system
    return (this.#statics ??= Array.from(utilities.statics, ([className, named]) => ({
      className,
      properties: propertiesIn(named.map((utility) => utility.styles(theme, className))),
    })))
  }

  /** A few of a root's stock classes, which show what properties it deals in. */
  probes(root: string): Sketch[] {
    const utilities = this.#builtIn(root)
    const probes = PROBES.map((value) => ({
      className: value.kind === 'named' ? `${root}-${value.text}` : `${root}-[${value.text}]`,
      root,
      properties: propertiesIn(utilities.map((utility) => utility.styles({ value }, this.#system.theme))),
    })).filter(({ properties }) => properties.length > 0)
    if (probes.length > 0) return probes
    return this.stock(root).map(({ className, footprint }) => ({
      className,
      root,
      properties: longhandsIn(footprint),
    }))
  }

  /** Leaves out a class that has no CSS, or that a custom utility accepts too. */
  compile(sketches: readonly Sketch[]): Sample[] {
    return sketches.flatMap(({ className, root }) => {
      const name = root === undefined ? className : classShape(className)
      const samples = this.#ofBuiltIns(sample(className, this.#system, name))
      return samples.map((found) => ({ ...found, static: root === undefined }))
    })
  }

  /** `bg-cover` has two meanings, and the CSS of both, in a theme with `--color-cover`. */
  hasSeveralMeanings(className: string): boolean {
    return new Set(this.#acceptors(className)).size > 1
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

  #ofUtility(utility: Utility): Sample[] {
    const system = this.#system
    if (utility.kind === 'static') return sample(utility.name, system)
    const open = openSamples(utility.name, system)
    // `tilt-<integer>` speaks for `tilt-3`.
    const shapes = new Set(open.map(({ name }) => name))
    const values = utility
      .listedValues(system.theme)
      .filter((value) => !shapes.has(classShape(`${utility.name}-${value}`)))
    const samples = [...namedSamples(utility.name, values, system), ...open]
    return samples.filter(({ className }) => this.#acceptors(className).includes(utility))
  }

  #projectValues(root: string): string[] {
    return this.#builtIn(root).flatMap((utility) => utility.projectValues?.() ?? [])
  }

  /** The values that the project has given a root. */
  #ownValues(root: string): Set<string> {
    const tokens = this.#namespaces(root).flatMap((namespace) => this.#projectTokens.get(namespace) ?? [])
    return new Set([...this.#projectValues(root), ...tokens])
  }

  /** Leaves out what a custom utility accepts too, and notes the group that a utility asks for. */
  #ofBuiltIns(samples: Sample[]): Sample[] {
    if (this.#custom.size === 0 && this.#regrouped.length === 0) return samples
    return samples.flatMap((found) => {
      const acceptors = this.#acceptors(found.className)
      if (acceptors.some((utility) => this.#custom.has(utility))) return []
      return { ...found, mergeGroup: acceptors[0]?.mergeGroup }
    })
  }

  /** The utilities that give a class the CSS that it is known to have. */
  #acceptors(className: string): Utility[] {
    const { theme, utilities } = this.#system
    const readings = this.#system.parse(asWritten(className, this.#system.syntax))?.readings ?? []
    return readings.flatMap((reading): Utility[] => {
      if (reading.kind === 'property') return []
      if (reading.kind === 'static') return utilities.statics.get(reading.name) ?? []
      const named = utilities.functionals.get(reading.name) ?? []
      const isOnlyOne = readings.length === 1 && named.length === 1
      return isOnlyOne ? named : named.filter((one) => one.styles(reading, theme)?.length)
    })
  }
}
