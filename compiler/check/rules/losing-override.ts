import { twMerge } from 'tailwind-merge'
import type { DesignSystem } from '../../core/design-system.js'
import type { Mention, Override, RenderedElement } from '../../extract/analysis.js'
import { outcomesOf, WITHOUT_THEME, type Outcome } from '../../extract/class-tree.js'
import { cascadeOf, type Defeat } from '../cascade/contest.js'
import type { Subject } from '../cascade/selector.js'
import { rewrite, type Finding } from '../finding.js'
import { mergerOf } from '../merger.js'

/** Says where a class of one of the override's strings is written, as `button.tsx:12`. */
export type Locate = (className: string, override: Override) => string | undefined

interface Loss {
  readonly winner: string
  /** `undefined` when the merge drops the class. */
  readonly defeat: Defeat | undefined
  readonly outcome: Outcome
  readonly subject: Subject
}

function lossIn(
  outcome: Outcome,
  className: string,
  callers: ReadonlySet<string>,
  subject: Subject,
  system: DesignSystem,
): Loss | undefined {
  const { kept, given } = outcome
  const rivals = kept.filter((name) => !callers.has(name))
  if (!kept.includes(className)) {
    const drops = (name: string): boolean => !mergerOf(system)([className, name]).includes(className)
    const later = given.slice(given.lastIndexOf(className) + 1).filter(drops)
    const winner = later.some((name) => callers.has(name))
      ? undefined
      : later.findLast((name) => kept.includes(name))
    const isHarmless = winner === undefined || cascadeOf(system).standsFor(winner, className)
    return isHarmless ? undefined : { winner, defeat: undefined, outcome, subject }
  }
  const defeat = cascadeOf(system).defeatOf(
    className,
    kept.filter((name) => callers.has(name)),
    rivals,
    subject,
  )
  return defeat && { winner: defeat.winner.className, defeat, outcome, subject }
}

/** A loss counts only if it happens however the component's own conditions turn out. */
function lossOn(
  element: RenderedElement,
  className: string,
  { words }: Override,
  system: DesignSystem,
): Loss | undefined {
  const cascade = cascadeOf(system)
  const callers = new Set(words.map(({ text }) => text))
  const all = element.classes.split(/\s+/)
  const isRelevant = (name: string): boolean => name === className || cascade.overlap(className, name)
  if (!all.includes(className) || !all.some((name) => !callers.has(name) && isRelevant(name)))
    return undefined
  const ancestors = element.ancestors.map((one) => ({
    ...one,
    classes: one.classes.split(/\s+/),
    children: [],
  }))
  const subject = { ...element, classes: all, ancestors }
  const merge = (classes: readonly string[]): string[] =>
    classes[0] === WITHOUT_THEME ? twMerge(classes.slice(1)).split(' ') : mergerOf(system)(classes)
  const outcomes = outcomesOf(
    element.classes,
    merge,
    (name) => name === WITHOUT_THEME || isRelevant(name),
  ).filter(({ given }) => given.includes(className))
  const losses = outcomes.map((outcome) => lossIn(outcome, className, callers, subject, system))
  return losses.includes(undefined) ? undefined : losses[0]
}

/** The class under the winner's variants, or else marked important. Each is tried before it is offered. */
function winningSpelling(
  className: string,
  { winner, defeat, outcome, subject }: Loss,
  system: DesignSystem,
): [string, isAdded: boolean] | undefined {
  const { syntax } = system
  const [own, theirs] = [syntax.split(className), syntax.split(winner)]
  if (!own || !theirs) return undefined
  const variants = [...new Set([...theirs.variants, ...own.variants])]
  const underWinner = syntax.join({ ...own, variants, important: theirs.important })
  const wins = (name: string): boolean => {
    const kept = mergerOf(system)(defeat ? [...outcome.kept, name] : [name, ...outcome.kept])
    const rivals = kept.filter((other) => other === winner)
    return (
      name !== className &&
      kept.includes(name) &&
      system.rulesFor(name).length > 0 &&
      !cascadeOf(system).defeatOf(name, [name], rivals, subject)
    )
  }
  const spelling = [underWinner, syntax.join({ ...own, important: true })].find(wins)
  return spelling === undefined
    ? undefined
    : [spelling, spelling === underWinner && variants.length > own.variants.length]
}

function describeWhen({ own, winner, conditions }: Defeat, system: DesignSystem): string {
  const { darkMode } = cascadeOf(system).settings
  const [from, to] = winner.widths
  const parts = [
    ...(from > own.widths[0] ? [`from a width of ${from}px`] : []),
    ...(to < own.widths[1] ? [`below a width of ${to}px`] : []),
    ...conditions.flatMap((condition) => {
      if (darkMode.has(condition)) return 'in dark mode'
      if (condition.startsWith('@supports')) return []
      if (condition.startsWith('@')) return `under \`${condition}\``
      const [, ancestor] = /^:is\((.*) &\)$/.exec(condition) ?? []
      return ancestor === undefined
        ? `because the element matches \`${condition.replace(/^&/, '')}\``
        : `because an ancestor matches \`${ancestor.replace(/^:where\((.*?)\)/, '$1').replaceAll('\\', '')}\``
    }),
  ]
  if (parts.length > 0) return parts.join(', ')
  return winner.important && !own.important
    ? 'because it is important'
    : 'because no merge drops it and its rule wins the cascade'
}

function report(at: Mention, loss: Loss, override: Override, system: DesignSystem, locate: Locate): Finding {
  const place = locate(loss.winner, override)
  const winner = `\`${loss.winner}\`${place === undefined ? '' : ` (${place})`}`
  const message = loss.defeat
    ? `\`${at.text}\` loses to ${winner} ${describeWhen(loss.defeat, system)}.`
    : `\`${at.text}\` always loses to ${winner}, which is merged after it.`
  const [spelling, isAdded] = winningSpelling(at.text, loss, system) ?? []
  const hint =
    spelling === undefined
      ? 'Change the class in the component.'
      : isAdded
        ? `Add \`${spelling}\`.`
        : `Write \`${spelling}\`.`
  const fix =
    spelling === undefined ? undefined : rewrite(at, isAdded ? `${at.text} ${spelling}` : spelling, false)
  return { code: 'losing-override', severity: 'warning', message, hint, at, fix }
}

/** A class that a caller passes, and that one of the component's own beats on the page. */
export function findLosingOverrides(
  overrides: readonly Override[],
  system: DesignSystem,
  locate: Locate,
): Finding[] {
  return overrides.flatMap((override) =>
    override.words.flatMap((at) => {
      const losses = override.elements
        .filter(({ classes }) => classes.includes(at.text))
        .map((element) => lossOn(element, at.text, override, system))
      // A component that puts its class last in just one branch, such as "copied", means it to win there.
      const loss = losses.find((one) => one?.defeat) ?? (losses.includes(undefined) ? undefined : losses[0])
      return loss ? report(at, loss, override, system, locate) : []
    }),
  )
}
