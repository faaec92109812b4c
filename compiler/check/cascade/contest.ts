import type { DesignSystem } from '../../core/design-system.js'
import { oncePer } from '../../core/once.js'
import { matches, type Subject } from './selector.js'
import { Settings, type Setting } from './settings.js'

/** A class of the component that takes a property from one of the caller's. */
export interface Defeat {
  readonly own: Setting
  readonly winner: Setting
  /** The winner's conditions that the loser lacks. */
  readonly conditions: readonly string[]
}

/** Queries that depend on the device or the layout, and so hold for some of those who see the page. */
const ENVIRONMENT = /^@(?:container|supports|media \(?(?:orientation|(?:min-|max-)?(?:width|height)))/

const sharesProperty = (a: Setting, b: Setting): boolean =>
  a.target === b.target && a.longhands.some((longhand) => b.longhands.includes(longhand))

/** Asks the cascade which of an element's classes wins each property. */
class Cascade {
  readonly settings: Settings
  readonly #system: DesignSystem

  constructor(system: DesignSystem) {
    this.#system = system
    this.settings = new Settings(system)
  }

  /** Whether two classes set some of the same, under any condition. */
  overlap(a: string, b: string): boolean {
    const others = this.settings.of(b)
    return this.settings.of(a).some((setting) => others.some((other) => sharesProperty(setting, other)))
  }

  /** Whether one class gives all that the other does. */
  standsFor(stand: string, className: string): boolean {
    const twins = this.settings.of(stand)
    return this.settings
      .of(className)
      .every((own) => twins.some((twin) => twin.property === own.property && this.settings.agree(twin, own)))
  }

  /** The first property that a class loses to one that is not the caller's, where the caller has not answered it. */
  defeatOf(
    className: string,
    callers: readonly string[],
    rivals: readonly string[],
    subject: Subject,
  ): Defeat | undefined {
    const answers = callers.flatMap((name) => this.settings.of(name))
    for (const own of this.settings.of(className)) {
      for (const winner of rivals.flatMap((name) => this.settings.of(name))) {
        if (!sharesProperty(own, winner) || this.#combine(own, winner) || !this.#beats(winner, own)) continue
        const conditions = winner.conditions.filter((condition) => !own.conditions.includes(condition))
        const mayHold = conditions.every((condition) => this.#holds(condition, subject))
        if (mayHold && !this.#isAnswered(own, winner, answers, subject)) return { own, winner, conditions }
      }
    }
    return undefined
  }

  /** The same value is no loss, and neither is `leading-6` beside `text-sm`, which reads its variable. */
  #combine(a: Setting, b: Setting): boolean {
    const reads = (reader: Setting, writer: Setting): boolean =>
      this.settings
        .of(writer.className)
        .some(({ property }) => reader.value.match(/(?<=var\()--[\w-]+/g)?.includes(property))
    const isSame = (x: Setting, y: Setting): boolean =>
      this.settings
        .of(x.className)
        .some((twin) => twin.property === x.property && this.settings.agree(twin, y))
    return isSame(a, b) || isSame(b, a) || reads(a, b) || reads(b, a)
  }

  #beats(a: Setting, b: Setting): boolean {
    if (a.important !== b.important) return a.important
    if (a.specificity !== b.specificity) return a.specificity > b.specificity
    return this.#system.sort([a.className, b.className])[1] === a.className
  }

  #holds(condition: string, subject: Subject): boolean {
    if (this.settings.darkMode.has(condition)) return true
    return condition.startsWith('@') ? ENVIRONMENT.test(condition) : matches(condition, subject) === 'yes'
  }

  /** Whether, at every width where both apply, another class of the caller takes the property from the winner. */
  #isAnswered(own: Setting, winner: Setting, answers: readonly Setting[], subject: Subject): boolean {
    const isGiven = (condition: string): boolean =>
      own.conditions.includes(condition) ||
      winner.conditions.includes(condition) ||
      condition.startsWith('@supports') ||
      (!condition.startsWith('@') && matches(condition, subject) === 'yes')
    const to = Math.min(own.widths[1], winner.widths[1])
    const isLeftOpen = (longhand: string): boolean => {
      // A class that the caller gives way to on purpose, as `p-1` does to `md:p-2`, answers too.
      const covers = answers
        .filter(
          (answer) =>
            answer.target === own.target &&
            answer.longhands.includes(longhand) &&
            answer.conditions.every(isGiven),
        )
        .filter(
          (answer) =>
            answer.className !== own.className && (this.#beats(answer, winner) || this.#beats(answer, own)),
        )
        .map(({ widths }) => widths)
        .sort((a, b) => a[0] - b[0])
      const from = covers.reduce(
        (reached, [start, end]) => (start <= reached ? Math.max(reached, end) : reached),
        Math.max(own.widths[0], winner.widths[0]),
      )
      return from < to
    }
    return !own.longhands.some((longhand) => winner.longhands.includes(longhand) && isLeftOpen(longhand))
  }
}

export const cascadeOf = oncePer((system: DesignSystem) => new Cascade(system))
