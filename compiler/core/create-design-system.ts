import { parseClass, type Vocabulary } from './candidate/parse-class.js'
import { type ClassCompiler, toRule } from './class-compiler.js'
import { printCss } from './css/print.js'
import type { DesignSystem } from './design-system.js'
import { once } from './once.js'
import { inCascadeOrder } from './order/cascade.js'
import { finish } from './output/finish.js'
import { separateHoisted } from './output/hoist.js'
import { suggestClass } from './suggest-class.js'
import { compareNatural } from './text/compare.js'
import { breakpointsOf } from './theme/breakpoints.js'

function listClasses({ theme, utilities }: Vocabulary): string[] {
  const names = new Set(utilities.statics.keys())
  for (const [root, functionals] of utilities.functionals) {
    for (const value of functionals.flatMap((utility) => utility.listedValues(theme))) {
      names.add(value === '' ? root : `${root}-${value}`)
    }
  }
  return [...names].sort(compareNatural)
}

function sortClasses(classNames: readonly string[], classes: ClassCompiler): string[] {
  const rules = [...new Set(classNames)].flatMap((className) => classes.compile(className))
  const places = new Map<string, number>()
  for (const { candidate } of inCascadeOrder(rules, classes.vocabulary.variants)) {
    if (!places.has(candidate.className)) places.set(candidate.className, places.size)
  }
  return classNames.toSorted((a, b) => (places.get(a) ?? -1) - (places.get(b) ?? -1))
}

export function createDesignSystem(classes: ClassCompiler): DesignSystem {
  const { theme, utilities, variants } = classes.vocabulary
  const system: DesignSystem = {
    theme,
    utilities,
    parse: (className) => parseClass(className, classes.vocabulary),
    rulesFor: (className) => inCascadeOrder(classes.compile(className), variants).map(toRule),
    cssFor(className) {
      const { body } = separateHoisted(system.rulesFor(className))
      return printCss(finish(body, theme)) || undefined
    },
    classList: once(() => listClasses(classes.vocabulary)),
    variantList: once(() => variants.listed()),
    breakpoints: () => breakpointsOf(theme),
    sort: (classNames) => sortClasses(classNames, classes),
    suggest: (className) => suggestClass(className, system),
  }
  return system
}
