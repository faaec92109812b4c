import type { DesignSystem } from '../../core/design-system.js'
import type { Variables } from '../source/variables.js'
import { type Choice, Cover, type Neighbours } from '../utilities/cover.js'
import type { Outcome } from '../utilities/effect.js'
import { gives, type UtilityFinder } from '../utilities/finder.js'
import { type Conditions, implies, keyOf, targetOf, variantsOf } from '../variants/condition.js'
import { isVertical, isWaker } from './prepare.js'
import { isImportant, type Setting } from './setting.js'

/** A class of the result, with the settings that it stands for. */
export interface ChosenClass extends Choice<Setting> {
  readonly className: string
  readonly conditions: Conditions
}

/** What is settled about an element before its classes are chosen. */
export interface Context {
  readonly finder: UtilityFinder
  readonly variables: Variables
  readonly nearest: boolean
  /** The settings and classes of the selector that this one refines. */
  readonly inherited: { readonly settings: readonly Setting[]; readonly classes: readonly ChosenClass[] }
}

interface Group {
  readonly conditions: Conditions
  readonly important: boolean
  readonly settings: Setting[]
}

function groupsOf(settings: readonly Setting[]): Group[] {
  const groups = new Map<string, Group>()
  for (const setting of settings) {
    const key = `${isImportant(setting)} ${keyOf(setting.conditions)}`
    const group = groups.get(key) ?? {
      conditions: setting.conditions,
      important: isImportant(setting),
      settings: [],
    }
    group.settings.push(setting)
    groups.set(key, group)
  }
  return [...groups.values()]
}

function classNameOf(name: string, { conditions, important }: Group, { syntax }: DesignSystem): string {
  const queries = conditions.filter(({ stage }) => stage === 'query')
  const selectors = variantsOf(conditions.filter(({ stage }) => stage !== 'query'))
  const variants = [
    ...variantsOf(queries),
    ...(syntax.appliesFrom === 'left' ? selectors : selectors.reverse()),
  ]
  return syntax.join({ variants, name, important })
}

/** Whether the element has this value anyway, whenever the group applies: the `solid` of `hover:border-2`. */
function isInForce(
  extra: Outcome,
  group: Group,
  settings: readonly Setting[],
  finder: UtilityFinder,
): boolean {
  const rivals = settings.filter(
    ({ property, conditions }) =>
      property === extra.property && targetOf(conditions) === targetOf(group.conditions),
  )
  return (
    rivals.some(({ conditions }) => implies(group.conditions, conditions)) &&
    rivals.every(({ property, value }) => gives(extra, finder.canonical(property, value)))
  )
}

/**
 * The classes for an element's settings. Utilities talk to each other through variables, so one that
 * is exact alone may not be beside another: after `blur-sm`, `hover:grayscale` keeps the blur. Each
 * round therefore learns which variables are set, until no class relies on one of them.
 */
export function chooseClasses(settings: readonly Setting[], context: Context): ChosenClass[] {
  const { finder, nearest, inherited } = context
  const { system } = finder.catalog.environment
  const all = [...inherited.settings, ...settings]
  const groups = groupsOf(settings)
  const contested = new Map<string, Set<string>>()
  const contestedFor = (conditions: Conditions): Set<string> => {
    const variables = contested.get(targetOf(conditions)) ?? new Set<string>()
    contested.set(targetOf(conditions), variables)
    return variables
  }
  const learnFrom = (classes: readonly ChosenClass[]): void => {
    for (const { conditions, effect } of classes)
      for (const variable of effect.writes) contestedFor(conditions).add(variable)
  }
  const isSettled = (
    { conditions, effect }: ChosenClass,
    known: ReadonlyMap<string, ReadonlySet<string>>,
  ): boolean =>
    effect.declarations.every(({ reads }) =>
      reads.every(
        (name) => !contestedFor(conditions).has(name) || known.get(targetOf(conditions))?.has(name),
      ),
    )

  const vertical = isVertical(all)
  const hasLoneWidth = all.some(
    ({ statement }) => /^border.*-width$/.test(statement.property) && isWaker(statement),
  )
  const classesOf = (group: Group): ChosenClass[] => {
    const neighbours: Neighbours = {
      contested: contestedFor(group.conditions),
      isVertical: vertical,
      hasLoneWidth,
      joinsModifiers: !finder.isMerged && !nearest,
      tolerates: (extra, isReliable) =>
        extra.reads.length > 0 && (nearest || (isReliable && isInForce(extra, group, all, finder))),
    }
    const choices = new Cover(group.settings, finder, neighbours).choose()
    return choices.map((choice) => ({
      ...choice,
      conditions: group.conditions,
      className: classNameOf(choice.name, group, system),
    }))
  }

  learnFrom(inherited.classes)
  for (;;) {
    const known = new Map(Array.from(contested, ([target, variables]) => [target, new Set(variables)]))
    const classes = groups.flatMap(classesOf)
    learnFrom(classes)
    if (classes.every((one) => isSettled(one, known))) return classes
  }
}
