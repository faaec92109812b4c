import { parseClass } from './candidate/parse-class.js'
import type { ClassCompiler } from './class-compiler.js'
import { printCss } from './css/print.js'
import type { DesignSystem } from './design-system.js'
import type { Dialect } from './dialect.js'
import { once } from './once.js'
import { separateHoisted } from './output/hoist.js'
import { toRule } from './output/layout.js'
import { suggestClass } from './suggest-class.js'
import { compareNatural } from './text/compare.js'

export function listClasses({ theme, utilities }: Dialect): string[] {
  const names = new Set<string>()
  for (const [name, statics] of utilities.statics) {
    if (statics.some(({ onlyFor }) => onlyFor !== 'apply')) names.add(name)
  }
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
  for (const { candidate } of classes.dialect.layout.sort(rules)) {
    if (!places.has(candidate.className)) places.set(candidate.className, places.size)
  }
  return classNames.toSorted((a, b) => (places.get(a) ?? -1) - (places.get(b) ?? -1))
}

export function createDesignSystem(classes: ClassCompiler): DesignSystem {
  const { theme, syntax, utilities, variants, breakpoints, layout } = classes.dialect
  const system: DesignSystem = {
    theme,
    syntax,
    utilities,
    parse: (className) => parseClass(className, classes.dialect),
    rulesFor: (className) => layout.sort(classes.compile(className)).map((rule) => toRule(rule)),
    cssFor(className) {
      const { body } = separateHoisted(system.rulesFor(className))
      return printCss(layout.finish(body)) || undefined
    },
    classList: once(() => listClasses(classes.dialect)),
    variantList: once(() => variants.listed()),
    breakpoints: () => breakpoints,
    sort: (classNames) => sortClasses(classNames, classes),
    suggest: (className) => suggestClass(className, system),
  }
  return system
}
