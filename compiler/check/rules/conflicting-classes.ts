import type { DesignSystem } from '../../core/design-system.js'
import { oncePer } from '../../core/once.js'
import type { ClassLiteral } from '../../extract/analysis.js'
import { createExplainer, type ExplainedClass } from '../../merge-config/index.js'
import type { Finding } from '../finding.js'

const explainerOf = oncePer(createExplainer)

/** A longer literal is a safelist or test data, and not the classes of one element. */
const LONGEST_LIST = 200

/** `leading-6 text-lg` works as written: a font size only supplies the default line height. */
function isRealConflict({ properties }: NonNullable<ExplainedClass['dropped']>, rival: string): boolean {
  return properties.length > 0 && !(properties.join() === 'line-height' && /(?:^|:)text-[^:]*$/.test(rival))
}

/** Two classes of one literal that set the same thing, so that one of them has no effect. */
export function findConflicts(literals: readonly ClassLiteral[], system: DesignSystem): Finding[] {
  const explain = explainerOf(system)
  const losersByList = new Map<string, ExplainedClass[]>()
  /** `px-2 p-4` works as written until a merge drops `px-2`. */
  const refines = (name: string, rival: string): boolean =>
    !explain(`${rival} ${name}`).classes.some(({ dropped }) => dropped)
  return literals.flatMap(({ words, isUnmerged }) => {
    const names = [...new Set(words.map(({ text }) => text))].filter(
      (name) => system.rulesFor(name).length > 0,
    )
    if (names.length < 2 || names.length > LONGEST_LIST) return []
    const list = names.join(' ')
    const losers = losersByList.get(list) ?? explain(list).classes.filter(({ dropped }) => dropped)
    losersByList.set(list, losers)
    return losers.flatMap(({ className, dropped }): Finding[] => {
      const at = words.find(({ text }) => text === className)
      const rival = dropped?.by[0]
      if (!at || !dropped || rival === undefined || !isRealConflict(dropped, rival)) return []
      if (isUnmerged && refines(className, rival)) return []
      return [
        {
          code: 'conflicting-classes',
          severity: 'warning',
          message: `\`${className}\` and \`${rival}\` both set ${dropped.properties.join(', ')}.`,
          hint: `Remove one. A merge keeps \`${rival}\`; without a merge, the order of the stylesheet decides.`,
          at,
        },
      ]
    })
  })
}
