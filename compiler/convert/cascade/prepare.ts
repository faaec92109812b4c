import { BORDER_SIDES, isLogical } from '../../merge-config/shorthands.js'
import type { Statement } from '../source/statements.js'
import type { Variables } from '../source/variables.js'
import type { UtilityFinder } from '../utilities/finder.js'
import { nearestValue } from '../utilities/nearest.js'
import type { Part } from '../values/boxes.js'
import { resetsLonghands, splitShorthand } from '../values/split-shorthand.js'
import { isWideKeyword } from '../values/text.js'
import {
  allOf,
  canHoldTogether,
  chainOf,
  compareProps,
  type Condition,
  implies,
  targetOf,
} from '../variants/condition.js'
import { compareInSource, rivalries, type Setting, withoutOverridden } from './setting.js'

// The steps from an element's statements to the settings that need a class. `inherited` are the
// settings of the selector that this one refines, as `.btn--large` refines `.btn`.

const familyOf = (property: string): string | undefined => property.split('-')[0]

/** A lone `border-width` or `transition-property`, which can switch on again what a shorthand switched off. */
export function isWaker({ property, value }: Statement): boolean {
  return (
    /^(?:border|outline|transition|text-decoration).*-(?:width|style|property|line)$/.test(property) &&
    !/^(?:0(?:px)?|none)$/.test(value)
  )
}

export function isVertical(parts: readonly Part[]): boolean {
  return parts.some(({ property, value }) => property === 'writing-mode' && !value.startsWith('horizontal'))
}

export function splitIntoSettings(
  statements: readonly Statement[],
  inherited: readonly Setting[],
  variables: Variables,
): Setting[] {
  const vertical = isVertical([...statements, ...inherited])
  // Beside `border-bottom`, `border: none` reads best side by side: `border-0 border-b`.
  const bySides = statements.some(({ property }) => BORDER_SIDES.includes(property))
  const awake = new Set(
    [...statements, ...inherited.map(({ statement }) => statement)]
      .filter(isWaker)
      .map(({ property }) => familyOf(property)),
  )
  const partsOf = ({ property, value, rule }: Statement): Part[] | undefined => {
    if (vertical && isLogical(property)) return undefined
    const shorthands = bySides && property === 'border' ? BORDER_SIDES : [property]
    const knowledge = { peek: variables.peekFrom(rule), isAwake: awake.has(familyOf(property)) }
    const parts = shorthands.flatMap((name) => splitShorthand(name, value, knowledge) ?? [])
    return parts.length > 0 ? parts : undefined
  }
  const split = statements.map((statement) => ({ statement, parts: partsOf(statement) }))
  // To undo `[background:var(--x)]` by longhands would take eight classes, so its rivals stay whole too.
  const whole = new Set(
    [...split.flatMap(({ statement, parts }) => (parts ? [] : statement)), ...inherited]
      .map(({ property }) => property)
      .filter(resetsLonghands),
  )
  return split.flatMap(({ statement, parts }) => {
    const { property, value, alternatives } = statement
    return ((whole.has(property) ? undefined : parts) ?? [{ property, value }]).flatMap((part) =>
      alternatives.map((conditions) => ({ ...part, statement, conditions })),
    )
  })
}

/** A longhand that a shorthand only reset needs a class where it undoes another declaration. */
export function withoutNeedlessResets(
  settings: readonly Setting[],
  inherited: readonly Setting[],
  finder: UtilityFinder,
): Setting[] {
  const all = [...inherited, ...settings]
  const own = new Set(settings)
  const needed = new Set<Setting>()
  for (const rivals of rivalries(all)) {
    for (const reset of rivals) {
      if (!reset.isReset) continue
      const undoes = (other: Setting): boolean =>
        !other.isReset &&
        (!own.has(other) || compareInSource(reset, other) > 0) &&
        canHoldTogether(reset.conditions, other.conditions) &&
        finder.canonical(other.property, other.value) !== finder.canonical(reset.property, reset.value)
      if (rivals.some(undoes)) needed.add(reset)
    }
  }
  return settings.filter((setting) => !setting.isReset || needed.has(setting))
}

/** `before:` makes a box appear. It is right only where the stylesheet gave that box its `content`. */
export function withSafePseudoElements(settings: readonly Setting[]): Setting[] {
  const contents = settings.filter(({ property }) => property === 'content')
  const hasContent = ({ conditions }: Setting): boolean =>
    contents.some(
      (content) =>
        implies(conditions, content.conditions) && targetOf(content.conditions) === targetOf(conditions),
    )
  const unsafe = new Set(
    settings
      .filter(
        (one) =>
          targetOf(one.conditions) &&
          (!hasContent(one) || (one.property === 'content' && isWideKeyword(one.value))),
      )
      .map(({ conditions }) => targetOf(conditions)),
  )
  const plain = (condition: Condition): Condition => ({
    ...condition,
    variant: condition.withoutContent ?? condition.variant,
  })
  return settings.map((one) =>
    unsafe.has(targetOf(one.conditions)) ? { ...one, conditions: one.conditions.map(plain) } : one,
  )
}

/** In a merge a font size displaces the line height before it, so a recipe has to say that again. */
export function withRestatedLineHeights(settings: readonly Setting[]): Setting[] {
  const named = (name: string): Setting[] => settings.filter(({ property }) => property === name)
  const copies = named('font-size').flatMap((size) =>
    named('line-height')
      .filter(
        (height) =>
          compareProps(size.conditions, height.conditions) > 0 &&
          chainOf(size.conditions) === chainOf(height.conditions),
      )
      .filter((height) => canHoldTogether(size.conditions, height.conditions))
      .map((height) => ({ ...height, conditions: allOf(size.conditions, height.conditions) })),
  )
  return withoutOverridden([...settings, ...copies])
}

export function snapped(setting: Setting, finder: UtilityFinder): Setting {
  const value = nearestValue(setting, finder)
  return value === undefined ? setting : { ...setting, value, snappedFrom: setting.value }
}
