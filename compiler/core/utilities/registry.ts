import type { FunctionalUtility, StaticUtility, Utility } from './utility.js'

function append<Value>(map: Map<string, Value[]>, name: string, value: Value): void {
  const values = map.get(name)
  if (values) values.push(value)
  else map.set(name, [value])
}

/** Utilities by name. A name may have several, and each one that accepts a class adds a rule. */
export class UtilityRegistry {
  readonly statics = new Map<string, StaticUtility[]>()
  readonly functionals = new Map<string, FunctionalUtility[]>()
  /** Those of the project, from `@utility` rules and plugins, in the order they were added. */
  readonly custom: Utility[] = []

  constructor(builtIn: Iterable<Utility>) {
    for (const utility of builtIn) this.add(utility)
  }

  addCustom(utility: Utility): void {
    this.custom.push(utility)
    this.add(utility)
  }

  add(utility: Utility): void {
    if (utility.kind === 'static') append(this.statics, utility.name, utility)
    else append(this.functionals, utility.name, utility)
  }
}
