import type { DesignSystem } from '../../core/design-system.js'
import type { Mention } from '../../extract/analysis.js'
import { maskBrackets } from '../../extract/shape/shape.js'
import { mayReachPage } from '../../extract/store/files.js'
import { rewrite, type Finding } from '../finding.js'
import { spellingsOf } from '../spellings.js'
import type { StyledClasses } from '../styled-classes.js'

const ELSEWHERE = 'If its CSS comes from elsewhere, list it under `ignore` in the settings of `check`.'

type Verdict = Pick<Finding, 'severity' | 'hint'> & { readonly meant?: string }

/** A variant, a bracket, or the root of a utility: `bg-primary` is one, and `site-header` is not. */
function looksLikeUtility(name: string, system: DesignSystem): boolean {
  return /[:*]/.test(maskBrackets(name)) || system.parse(name) !== undefined
}

function respell(className: string, system: DesignSystem): string | undefined {
  const parts = system.syntax.split(className)
  const name = parts && spellingsOf(system).meantBy(parts.name)
  const meant = parts && name && system.syntax.join({ ...parts, name })
  return meant && system.rulesFor(meant).length > 0 ? meant : undefined
}

function judge(name: string, system: DesignSystem, styled: StyledClasses): Verdict | undefined {
  if (styled.has(name)) return undefined
  const nearest = system.suggest(name)
  const meant = respell(name, system) ?? nearest
  if (meant !== undefined) {
    const severity = nearest !== undefined || looksLikeUtility(name, system) ? 'error' : 'warning'
    return { severity, hint: `Did you mean \`${meant}\`?`, meant }
  }
  const neighbour = styled.closest(name)
  if (neighbour !== undefined)
    return { severity: 'warning', hint: `Did you mean \`${neighbour}\`? ${ELSEWHERE}`, meant: neighbour }
  if (styled.isPartOfBlock(name)) return undefined
  if (looksLikeUtility(name, system))
    return {
      severity: 'error',
      hint: `Check its variants and its value, or add the value to the theme. ${ELSEWHERE}`,
    }
  return { severity: 'warning', hint: `No stylesheet of the project names it. ${ELSEWHERE}` }
}

/**
 * A word in a class position that nothing styles. One that is computed is only a warning, since the
 * evaluator may list a combination that the program never builds.
 */
export function findUnknownClasses(
  { written, computed }: { readonly written: readonly Mention[]; readonly computed: readonly Mention[] },
  system: DesignSystem,
  styled: () => StyledClasses,
): Finding[] {
  const verdicts = new Map<string, Verdict | undefined>()
  const verdictOf = (name: string): Verdict | undefined => {
    if (!verdicts.has(name))
      verdicts.set(name, system.rulesFor(name).length > 0 ? undefined : judge(name, system, styled()))
    return verdicts.get(name)
  }
  const code = 'unknown-class'
  return [
    ...written.flatMap((at): Finding[] => {
      const verdict = verdictOf(at.text)
      // Tests make up names such as `custom-class`, to see that a component passes them on.
      if (!verdict || (verdict.severity === 'warning' && !mayReachPage(at.file))) return []
      const { severity, hint, meant } = verdict
      const fix = meant === undefined ? undefined : rewrite(at, meant, false)
      return [{ code, message: `\`${at.text}\` has no CSS.`, severity, hint, at, fix }]
    }),
    ...computed.flatMap((at): Finding[] => {
      const verdict = looksLikeUtility(at.text, system) ? verdictOf(at.text) : undefined
      const message = `This can be \`${at.text}\`, which has no CSS.`
      return verdict ? [{ code, message, hint: verdict.hint, severity: 'warning', at }] : []
    }),
  ]
}
