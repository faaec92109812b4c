import { createStyles } from '../../src/create-styles.js'
import type { Cn } from '../../src/merge/cn.js'
import { splitClasses } from '../../src/merge/merge.js'
import type { DesignSystem } from '../core/design-system.js'
import { declarationsOf } from '../core/css/walk.js'
import { physicalLonghands } from './shorthands.js'
import { stylesConfigOf } from './styles-config.js'

export interface ExplainedClass {
  readonly className: string
  /** Nothing for a class that the stylesheet does not know. */
  readonly css: string | undefined
  /** Present when the merge drops the class. */
  readonly dropped?: {
    /** The later class that overrides it, or several when each does so at some widths. */
    readonly by: readonly string[]
    /** The properties of this class that those set too. */
    readonly properties: readonly string[]
  }
}

export interface Explanation {
  /** What `cn` returns. */
  readonly merged: string
  readonly classes: readonly ExplainedClass[]
}

function sharedProperties(className: string, others: readonly string[], system: DesignSystem): string[] {
  const propertiesOf = (name: string): string[] =>
    declarationsOf(system.rulesFor(name)).map(({ property }) => property)
  const theirs = new Set(others.flatMap(propertiesOf).flatMap(physicalLonghands))
  const shared = [...new Set(propertiesOf(className))].filter((property) =>
    physicalLonghands(property).some((one) => theirs.has(one)),
  )
  const visible = shared.filter((property) => !property.startsWith('--tw-'))
  return visible.length > 0 ? visible : shared
}

/** The fewest of the later classes that it takes to drop a class. */
function culprits(className: string, later: readonly string[], cn: Cn): string[] {
  const drops = (others: readonly string[]): boolean => cn(className, others) === cn(others)
  return later.reduce(
    (needed, other) => {
      const without = needed.filter((name) => name !== other)
      return drops(without) ? without : needed
    },
    [...later],
  )
}

/** Returns a function that tells what each class of a list sets, and which ones a merge drops and why. */
export function createExplainer(system: DesignSystem): (classes: string) => Explanation {
  const { cn } = createStyles(stylesConfigOf(system))
  return (text) => {
    const merged = cn(text)
    const unclaimed = splitClasses(merged)
    const later: string[] = []
    // From the end, because of two equal classes it is the later one that survives.
    const explained = splitClasses(text)
      .reverse()
      .map((className): ExplainedClass => {
        const css = system.cssFor(className)
        if (className === unclaimed.at(-1)) {
          later.unshift(...unclaimed.splice(-1))
          return { className, css }
        }
        const by = culprits(className, later, cn)
        return { className, css, dropped: { by, properties: sharedProperties(className, by, system) } }
      })
    return { merged, classes: explained.reverse() }
  }
}
