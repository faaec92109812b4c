import type { ClassParts } from '../../core/candidate/syntax.js'
import type { DesignSystem } from '../../core/design-system.js'
import type { ClassLiteral, Mention } from '../../extract/analysis.js'
import { replacing, rewrite, type Edit, type Finding, type Fix } from '../finding.js'
import { mergerOf } from '../merger.js'
import { spellingsOf } from '../spellings.js'

export interface Surroundings {
  /** Whether a selector of the project, such as `[class*='size-']`, tells these classes from that one. */
  readonly isSelected: (before: readonly string[], after: string) => boolean
  /** Whether the project still builds with a Tailwind that may lack the newest names. */
  readonly hasOlderTailwind: () => boolean
  readonly textOf: (file: string) => string
}

/** A longer literal is a safelist or test data. */
const LONGEST_LIST = 200

function finding(at: Mention, written: string, plain: string, fix: Fix): Finding {
  const hint = `Write \`${plain}\`.${fix.isSure ? '' : ' `--fix` leaves it, because a merge, a selector or a theme could tell the two apart.'}`
  return {
    code: 'non-canonical-class',
    severity: 'warning',
    message: `${written} the same CSS as \`${plain}\`.`,
    hint,
    at,
    fix,
  }
}

function findPlainer(
  at: Mention,
  parts: ClassParts,
  { isUnmerged }: ClassLiteral,
  system: DesignSystem,
  around: Surroundings,
): Finding[] {
  const { name = parts.name, kind = 'same' } = spellingsOf(system).plainerThan(parts.name) ?? {}
  const variants = parts.variants.map((variant) => spellingsOf(system).plainerVariantThan(variant))
  const plain = system.syntax.join({ ...parts, name, variants })
  if (plain === at.text || system.rulesFor(plain).length === 0) return []
  // Two classes that each drop the other are in one group, and so drop the same others.
  const mergesAlike = (): boolean =>
    [
      [at.text, plain],
      [plain, at.text],
    ].every((pair) => mergerOf(system)(pair).length === 1)
  const isSure =
    kind !== 'token' &&
    // Another variant has another place in the stylesheet.
    variants.join() === parts.variants.join() &&
    (isUnmerged || mergesAlike()) &&
    !around.isSelected([at.text], plain) &&
    !(kind === 'renamed' && around.hasOlderTailwind())
  return [finding(at, `\`${at.text}\` gives`, plain, rewrite(at, plain, isSure))]
}

/** Takes a class out with the one space before it, if it has one. */
function removing(at: Mention, text: string): Edit {
  return {
    ...replacing(at, ''),
    start: at.offset - (text[at.offset - 1] === ' ' && text[at.offset - 2] !== ' ' ? 1 : 0),
  }
}

function findPairs(
  words: readonly [Mention, ClassParts][],
  { isUnmerged }: ClassLiteral,
  system: DesignSystem,
  around: Surroundings,
): Finding[] {
  const taken = new Set<Mention>()
  const valueOf = ({ name, variants, important }: ClassParts): string =>
    `${variants.join()} ${important} ${name.slice(name.lastIndexOf('-'))}`
  return words.flatMap(([at, parts], index): Finding[] => {
    for (const [other, otherParts] of taken.has(at) ? [] : words.slice(index + 1)) {
      const name =
        !taken.has(other) &&
        valueOf(parts) === valueOf(otherParts) &&
        spellingsOf(system).unionOf(parts.name, otherParts.name)
      if (!name) continue
      taken.add(other)
      const plain = system.syntax.join({ ...parts, name })
      const merge = mergerOf(system)
      // The joint class sorts before the two, so it must have no other rival in the string.
      const hasRival = words.some(
        ([third]) =>
          third !== at &&
          third !== other &&
          [
            [third.text, plain],
            [plain, third.text],
          ].some((pair) => merge(pair).length === 1),
      )
      const isSure = isUnmerged && !hasRival && !around.isSelected([at.text, other.text], plain)
      const edits = [replacing(at, plain), removing(other, around.textOf(other.file))]
      return [
        finding(at, `\`${at.text}\` and \`${other.text}\` give`, plain, {
          description: `Write \`${plain}\``,
          edits,
          isSure,
        }),
      ]
    }
    return []
  })
}

/** A class with a plainer spelling, such as `h-[1px]`, and two that one class can stand for, such as `w-4 h-4`. */
export function findNonCanonicalClasses(
  literals: readonly ClassLiteral[],
  system: DesignSystem,
  around: Surroundings,
): Finding[] {
  return literals.flatMap((literal) => {
    const words = literal.words.slice(0, LONGEST_LIST).flatMap((at): [Mention, ClassParts][] => {
      const parts = system.rulesFor(at.text).length > 0 ? system.syntax.split(at.text) : undefined
      return parts ? [[at, parts]] : []
    })
    const singles = words.flatMap(([at, parts]) => findPlainer(at, parts, literal, system, around))
    const rest = words.filter(([at]) => !singles.some((single) => single.at === at))
    return [...singles, ...findPairs(rest, literal, system, around)]
  })
}
