import { diffArrays } from 'diff'
import { classesInSelector } from '../../core/css/selector.js'
import type { DesignSystem } from '../../core/design-system.js'
import { canonicalValue, type Rule, type Rules, rulesIn, themeVariablesIn } from './rules.js'
import type { TailwindOutput } from './tailwind.js'

/** The version whose rules Windlass gives. */
const MATCHED_VERSIONS = { 3: '3.4', 4: '4.3' }

export interface RuleDifference {
  readonly rule: string
  /** The declarations that differ. Absent where that side has no such rule. */
  readonly tailwind?: string
  readonly windlass?: string
  readonly why: string
}

/** A default of the theme that has changed since the project's version of Tailwind. */
export interface ChangedToken {
  readonly name: string
  readonly tailwind: string
  readonly windlass: string
}

export interface CssComparison {
  readonly version: string
  readonly sameRules: number
  readonly differences: readonly RuleDifference[]
  readonly tokens: readonly ChangedToken[]
}

export interface WindlassOutput {
  readonly css: string
  readonly designSystem: DesignSystem
}

function spell({ declarations }: Rule, other?: Rule): string {
  return [...declarations]
    .filter(([property, value]) => other?.declarations.get(property) !== value)
    .map(([property, value]) => `${property}: ${value}`)
    .join('; ')
}

const nameOf = ({ context, selector }: Rule): string =>
  [...context.filter((head) => !head.startsWith('@layer')), selector].join(' ').trim()

const classesOf = (rules: Rules): Set<string> =>
  new Set([...rules.values()].flatMap(({ selector }) => classesInSelector(selector)))

/** The rules whose place has changed among those of their layer that set the same property to another value. */
function movedRules(before: Rules, after: Rules): Set<string> {
  const orders = (rules: Rules, others: Rules): Map<string, string[]> => {
    const byProperty = new Map<string, string[]>()
    for (const [key, { context, declarations, selector }] of rules) {
      if (!others.has(key) || !selector.includes('.')) continue
      for (const property of declarations.keys()) {
        const group = `${context.filter((head) => head.startsWith('@layer')).join()} ${property}`
        const list = byProperty.get(group) ?? []
        byProperty.set(group, list)
        list.push(key)
      }
    }
    return byProperty
  }
  const now = orders(after, before)
  const changes = [...orders(before, after)].flatMap(([group, keys]) => {
    const present = now.get(group) ?? []
    return diffArrays(keys, present)
      .filter(({ removed }) => removed)
      .flatMap(({ value }) => value.filter((key) => present.includes(key)))
  })
  return new Set(changes)
}

export function compareCss(
  { css, version, withClasses }: TailwindOutput,
  windlass: WindlassOutput,
): CssComparison {
  const { designSystem: system } = windlass
  const [oldVariables, newVariables] = [themeVariablesIn(css), themeVariablesIn(windlass.css)]
  const tokens = [...oldVariables].flatMap(([variable, tailwind]) => {
    const name = system.theme.prefix ? variable.replace(`--${system.theme.prefix}-`, '--') : variable
    const value = newVariables.get(variable)
    const isChanged =
      value !== undefined &&
      system.theme.tokens.get(name)?.options.default &&
      canonicalValue(value) !== canonicalValue(tailwind)
    return isChanged ? { name, tailwind, windlass: value } : []
  })
  // A changed token is reported once, and not again for each rule that reads it.
  const changed = [...oldVariables].filter(([variable]) =>
    tokens.some(({ name }) => variable.endsWith(name.slice(1))),
  )
  const before = rulesIn(css, new Map([...newVariables, ...oldVariables]))
  const after = rulesIn(windlass.css, new Map([...oldVariables, ...newVariables, ...changed]))

  const matched = MATCHED_VERSIONS[version.startsWith('4') ? 4 : 3]
  const otherwise = version.startsWith(`${matched}.`)
    ? 'Windlass writes this differently: see "Differences from Tailwind" in its manual'
    : `Windlass follows Tailwind ${matched}, so this is what an upgrade from ${version} would change`
  const [oldClasses, newClasses] = [classesOf(before), classesOf(after)]
  const added = [...newClasses].filter((name) => !oldClasses.has(name))
  const supported =
    added.length > 0 && withClasses ? classesOf(rulesIn(withClasses(added), new Map())) : newClasses
  const whyAlone = (rule: Rule, isOld: boolean): string => {
    const lone = classesInSelector(rule.selector).filter(
      (name) => !(isOld ? newClasses : oldClasses).has(name),
    )
    const hasCss = lone.some((name) => system.rulesFor(name).length > 0)
    if (lone.length === 0) return otherwise
    if (!isOld && !lone.some((name) => supported.has(name)))
      return `Tailwind ${version} has no such class. If it is a name of your own, list it in \`@source not inline(…)\``
    if (!isOld)
      return 'Only Windlass finds this class: the code computes it, or it is in a file or a form that Tailwind skips'
    return hasCss
      ? 'Only Tailwind takes this word for a class. If it is one, list it in `@source inline(…)`'
      : 'Windlass has no CSS for this class'
  }

  const moved = movedRules(before, after)
  const differences: RuleDifference[] = []
  let sameRules = 0
  for (const key of new Set([...before.keys(), ...after.keys()])) {
    const [old, now] = [before.get(key), after.get(key)]
    if (old && now) {
      const [tailwind, ours] = [spell(old, now), spell(now, old)]
      if (tailwind || ours) differences.push({ rule: nameOf(old), tailwind, windlass: ours, why: otherwise })
      else if (moved.has(key))
        differences.push({ rule: nameOf(old), why: `Its place among the rules differs. ${otherwise}` })
      else sameRules++
    } else if (old) differences.push({ rule: nameOf(old), tailwind: spell(old), why: whyAlone(old, true) })
    else if (now) differences.push({ rule: nameOf(now), windlass: spell(now), why: whyAlone(now, false) })
  }
  return { version, sameRules, differences, tokens }
}
