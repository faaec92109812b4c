import { physicalLonghands } from '../../merge-config/shorthands.js'
import type { Statement } from '../source/statements.js'
import { canHoldTogether, type Condition, targetOf } from '../variants/condition.js'
import { chooseClasses, type ChosenClass, type Context } from './classes.js'
import { type Conflict, findConflicts, resolveConflicts } from './conflicts.js'
import {
  snapped,
  splitIntoSettings,
  withoutNeedlessResets,
  withRestatedLineHeights,
  withSafePseudoElements,
} from './prepare.js'
import { rivalries, type Setting, withoutOverridden } from './setting.js'

/** The classes of one element, and the statements that have to stay CSS. */
export interface ConvertedElement {
  readonly settings: readonly Setting[]
  readonly classes: readonly ChosenClass[]
  readonly kept: ReadonlyMap<Statement, string>
}

interface Attempt {
  readonly settings: readonly Setting[]
  readonly classes: readonly ChosenClass[]
  readonly conflicts: readonly Conflict[]
}

interface Failure {
  readonly culprits: readonly Statement[]
  readonly reason: string
}

const MOST_REPAIRS = 8
/** Settings of one property are compared in pairs, and in threes where they can hold together. */
const MOST_RIVALS = { inAll: 1000, together: 64 }
const MOST_FAILURES = 8

const REASONS = {
  all: '`all` resets every property, which would undo the classes beside it.',
  crowded: 'Too many rules set this property for one element.',
  unspellable: 'No class can spell this value.',
  order: 'No order of classes gives the same winner as these rules do.',
  entangled: 'It competes with a declaration that stays CSS.',
}

function attempt(settings: readonly Setting[], context: Context): Attempt {
  const classes = chooseClasses(settings, context)
  return {
    settings,
    classes,
    conflicts: findConflicts(settings, classes, context.finder.catalog.environment.system),
  }
}

/** The compiler orders widths only among variants of one kind and unit: not `min-[900px]` against `md`. */
function bestSpelling(settings: readonly Setting[], context: Context): Attempt {
  let best = attempt(settings, context)
  for (const choice of [0, 1]) {
    if (best.conflicts.length === 0) break
    const respell = (condition: Condition): Condition => ({
      ...condition,
      variant: condition.respellings?.[choice] ?? condition.variant,
    })
    const other = attempt(
      settings.map((one) => ({ ...one, conditions: one.conditions.map(respell) })),
      context,
    )
    if (other.conflicts.length < best.conflicts.length) best = other
  }
  return best
}

function crowded(settings: readonly Setting[]): Failure | undefined {
  const isCrowd = (rivals: readonly Setting[]): boolean => {
    if (rivals.length > MOST_RIVALS.inAll) return true
    const companyOf = ({ conditions }: Setting): number =>
      rivals.filter((other) => canHoldTogether(conditions, other.conditions)).length
    // The base of many alternatives is in company with them all, and that alone is no crowd.
    return rivals.filter((one) => companyOf(one) > MOST_RIVALS.together).length > MOST_RIVALS.together
  }
  const culprits = rivalries(settings)
    .filter(isCrowd)
    .flat()
    .map(({ statement }) => statement)
  return culprits.length > 0 ? { culprits, reason: REASONS.crowded } : undefined
}

function unspellable({ settings, classes }: Attempt, { finder }: Context): Failure | undefined {
  const { system } = finder.catalog.environment
  const covered = new Set(
    classes.flatMap(({ className, covers }) => (system.rulesFor(className).length > 0 ? covers : [])),
  )
  const culprits = settings.filter((setting) => !covered.has(setting)).map(({ statement }) => statement)
  return culprits.length > 0 ? { culprits, reason: REASONS.unspellable } : undefined
}

function solve(statements: readonly Statement[], context: Context): Attempt | Failure {
  const { finder, inherited, nearest } = context
  const written = splitIntoSettings(statements, inherited.settings, context.variables)
  const tooMany = crowded(written)
  if (tooMany) return tooMany
  const live = withoutNeedlessResets(withoutOverridden(written), inherited.settings, finder)
  const settings = withRestatedLineHeights(withSafePseudoElements(live))

  let current = bestSpelling(
    nearest ? settings.map((setting) => snapped(setting, finder)) : settings,
    context,
  )
  for (let repairs = 0; ; repairs++) {
    const failure = unspellable(current, context)
    if (failure || current.conflicts.length === 0) return failure ?? current
    const repaired = withoutOverridden(resolveConflicts(current.settings, current.conflicts))
    if (repairs === MOST_REPAIRS || crowded(repaired))
      return { culprits: current.conflicts.map(({ winner }) => winner.statement), reason: REASONS.order }
    current = attempt(repaired, context)
  }
}

/** Leftover CSS is outside the layers, where it beats every class. So what it competes with has to stay too. */
function keepWithRivals(
  { culprits, reason }: Failure,
  statements: readonly Statement[],
  kept: Map<Statement, string>,
): void {
  const slotsFor = ({ property, alternatives }: Statement): string[] =>
    physicalLonghands(property).map((slot) => `${targetOf(alternatives[0] ?? [])} ${slot}`)
  const slots = new Set<string>()
  for (let found = culprits, why = reason; found.length > 0; why = REASONS.entangled) {
    for (const statement of found) {
      kept.set(statement, why)
      for (const slot of slotsFor(statement)) slots.add(slot)
    }
    found = statements.filter(
      (statement) => !kept.has(statement) && slotsFor(statement).some((slot) => slots.has(slot)),
    )
  }
}

/** Turns all that a stylesheet says about one element into classes with the same cascade. */
export function convertElement(statements: readonly Statement[], context: Context): ConvertedElement {
  const kept = new Map<Statement, string>()
  const keepAll = (reason: string): ConvertedElement => ({
    settings: [],
    classes: [],
    kept: new Map(statements.map((statement) => [statement, kept.get(statement) ?? reason])),
  })
  if (statements.some(({ property }) => property === 'all')) return keepAll(REASONS.all)
  const needClasses = statements.filter(({ note }) => note?.code !== 'vendor-prefix')
  for (let failures = 0; failures < MOST_FAILURES; failures++) {
    const result = solve(
      needClasses.filter((statement) => !kept.has(statement)),
      context,
    )
    if ('classes' in result) return { ...result, kept }
    keepWithRivals(result, needClasses, kept)
  }
  return keepAll(REASONS.order)
}
