import { longhandsOf, physicalChoices, physicalLonghands } from '../../merge-config/shorthands.js'
import type { Statement } from '../source/statements.js'
import type { Part } from '../values/boxes.js'
import { type Conditions, implies, keyOf, targetOf } from '../variants/condition.js'

/** A longhand, or a shorthand that stays whole, with the conditions under which it applies. */
export interface Setting extends Part {
  readonly statement: Statement
  readonly conditions: Conditions
  /** The value as written, where `nearest` changed it. */
  readonly snappedFrom?: string
}

export const isImportant = ({ statement }: Setting): boolean => statement.declaration.important

/** Styles outside any layer come after those in one. */
function compareLayers(a: readonly number[], b: readonly number[]): number {
  for (let level = 0; level < a.length || level < b.length; level++) {
    if (a[level] !== b[level]) return (a[level] ?? Infinity) - (b[level] ?? Infinity)
  }
  return 0
}

/** Above zero when `a` beat `b` in the stylesheet. */
export function compareInSource(a: Setting, b: Setting): number {
  const [first, second] = [a.statement, b.statement]
  return (
    Number(isImportant(a)) - Number(isImportant(b)) ||
    compareLayers(first.rule.layer, second.rule.layer) * (isImportant(a) ? -1 : 1) ||
    first.selector.specificity - second.selector.specificity ||
    first.order - second.order
  )
}

/** Settings by what they compete for. A setting is in as many lists as it has longhands. */
export function rivalries(settings: readonly Setting[]): Setting[][] {
  const lists = new Map<string, Setting[]>()
  for (const setting of settings) {
    for (const slot of new Set(physicalLonghands(setting.property))) {
      const key = `${targetOf(setting.conditions)} ${slot}`
      const list = lists.get(key) ?? []
      list.push(setting)
      lists.set(key, list)
    }
  }
  return [...lists.values()]
}

export function setsAllOf(property: string, other: string): boolean {
  if (property === other) return true
  const longhands = longhandsOf(property)
  const isSet = (longhand: string): boolean => longhands.includes(longhand)
  return longhandsOf(other).every((longhand) => isSet(longhand) || physicalChoices(longhand).every(isSet))
}

/** Without the settings that can never win, because a stronger one applies whenever they do. */
export function withoutOverridden(settings: readonly Setting[]): Setting[] {
  const overridden = new Set<Setting>()
  for (const rivals of rivalries(settings)) {
    const standing: Setting[] = []
    for (const setting of rivals.toSorted((a, b) => compareInSource(b, a))) {
      const overrides = (other: Setting): boolean =>
        setsAllOf(other.property, setting.property) &&
        implies(setting.conditions, other.conditions) &&
        // A setting's own copies are there to outrank a third.
        (other.statement !== setting.statement || keyOf(other.conditions) === keyOf(setting.conditions))
      if (standing.some(overrides)) overridden.add(setting)
      else standing.push(setting)
    }
  }
  return settings.filter((setting) => !overridden.has(setting))
}
