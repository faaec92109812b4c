import type { DesignSystem } from '../../core/design-system.js'
import { RANKS } from '../utilities/finder.js'
import {
  allOf,
  canHoldTogether,
  chainOf,
  compareProps,
  type Condition,
  implies,
  keyOf,
} from '../variants/condition.js'
import type { ChosenClass } from './classes.js'
import { compareInSource, isImportant, rivalries, type Setting, setsAllOf } from './setting.js'

/** `winner` beat `loser` in the stylesheet, and its class would lose. */
export interface Conflict {
  readonly winner: Setting
  readonly loser: Setting
}

/** Always holds, and sorts after every named variant. */
const LATER: Condition = { stage: 'state', variant: '[&]', specificity: 0, subject: '&', value: 'yes' }

const specificityOf = ({ conditions }: ChosenClass): number =>
  conditions.reduce((sum, one) => sum + one.specificity, 0)

/** Whether a recipe's merge drops `earlier` for `later`. */
function displaces(later: ChosenClass, earlier: ChosenClass): boolean {
  const isArbitrary = ({ rank }: ChosenClass): boolean => rank === RANKS.arbitraryProperty
  const isReplaced = ({ property }: Setting): boolean =>
    later.covers.some((one) =>
      isArbitrary(later) ? one.property === property : setsAllOf(one.property, property),
    )
  return (
    compareProps(later.conditions, earlier.conditions) > 0 &&
    chainOf(later.conditions) === chainOf(earlier.conditions) &&
    isArbitrary(later) === isArbitrary(earlier) &&
    earlier.covers.every(isReplaced)
  )
}

/** Whether one setting's class beats another's on the page. */
function pageOrder(
  classes: readonly ChosenClass[],
  system: DesignSystem,
): (a: Setting, b: Setting) => boolean {
  const places = new Map(
    system.sort(classes.map(({ className }) => className)).map((name, place) => [name, place]),
  )
  const classOf = new Map(classes.flatMap((one) => one.covers.map((setting) => [setting, one])))
  return (a, b) => {
    const [first, second] = [classOf.get(a), classOf.get(b)]
    if (!first || !second || isImportant(a) !== isImportant(b)) return isImportant(a)
    if (displaces(first, second) || displaces(second, first)) return displaces(first, second)
    const byPlace = (places.get(first.className) ?? 0) - (places.get(second.className) ?? 0)
    return (specificityOf(first) - specificityOf(second) || byPlace) > 0
  }
}

/**
 * The settings that would win where they did not: in a stylesheet the later of `:hover` and `:focus`
 * wins, and with classes it is always `focus:`. Each is given with the strongest setting that it wrongs.
 */
export function findConflicts(
  settings: readonly Setting[],
  classes: readonly ChosenClass[],
  system: DesignSystem,
): Conflict[] {
  const beats = pageOrder(classes, system)
  return rivalries(settings).flatMap((rivals) => {
    const ranked = rivals.toSorted((a, b) => compareInSource(b, a))
    return ranked.flatMap((loser) => {
      const stronger = ranked.filter(
        (other) => compareInSource(other, loser) > 0 && canHoldTogether(other.conditions, loser.conditions),
      )
      const effective = stronger.filter((other) => beats(other, loser))
      const isWronged = (winner: Setting): boolean =>
        (winner.property !== loser.property || winner.value !== loser.value) &&
        !effective.some(
          (other) =>
            compareInSource(other, winner) >= 0 &&
            (setsAllOf(other.property, winner.property) || setsAllOf(other.property, loser.property)) &&
            implies([...winner.conditions, ...loser.conditions], other.conditions),
        )
      const winner = stronger.find(isWronged)
      return winner ? { winner, loser } : []
    })
  })
}

/**
 * Says each winner again under both settings' conditions. Such a class outranks either of theirs:
 * `hover:focus:` comes after `hover:` and after `focus:`.
 */
export function resolveConflicts(settings: readonly Setting[], conflicts: readonly Conflict[]): Setting[] {
  const replaced = new Set<Setting>()
  const copies = conflicts.map(({ winner, loser }) => {
    const both = allOf(winner.conditions, loser.conditions)
    if (implies(winner.conditions, loser.conditions)) replaced.add(winner)
    return { ...winner, conditions: keyOf(both) === keyOf(winner.conditions) ? allOf(both, [LATER]) : both }
  })
  return [...settings.filter((setting) => !replaced.has(setting)), ...copies]
}
