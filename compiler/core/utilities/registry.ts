import type { FunctionalUtility, StaticUtility, Utility } from './utility.js'

function append<Value>(map: Map<string, Value[]>, name: string, value: Value): void {
  const values = map.get(name)
  if (values) values.push(value)
  else map.set(name, [value])
}

/** `border` of `border-t-2`, `-m` of `-m-4`, and `@container` of `@container/card`. */
function headOf(name: string): string {
  const end = name.search(/(?!^)[-/]/)
  return end === -1 ? name : name.slice(0, end)
}

/** Utilities by name. A name may have several, and each one that accepts a class adds a rule. */
export class UtilityRegistry {
  readonly statics = new Map<string, StaticUtility[]>()
  readonly functionals = new Map<string, FunctionalUtility[]>()
  /** Those of the project, from `@utility` rules and plugins, in the order they were added. */
  readonly custom: Utility[] = []
  readonly #heads = new Set<string>()

  constructor(builtIn: Iterable<Utility>) {
    for (const utility of builtIn) this.add(utility)
  }

  addCustom(utility: Utility): void {
    this.custom.push(utility)
    this.add(utility)
  }

  /** A quick test that nearly every word of a source file fails. */
  mayHave(name: string): boolean {
    return this.#heads.has(headOf(name))
  }

  add(utility: Utility): void {
    this.#heads.add(headOf(utility.name))
    if (utility.kind === 'static') append(this.statics, utility.name, utility)
    else append(this.functionals, utility.name, utility)
  }
}
