import { classLengthProblem } from '../candidate/class-length.js'
import type { Problem } from '../diagnostics/diagnostic.js'
import { closestWord } from '../diagnostics/suggest.js'
import type { DesignSystem } from '../design-system.js'
import { splitTopLevel } from '../text/split.js'

export interface ApplyContext {
  readonly designSystem: DesignSystem
  readonly layerClasses: Iterable<string>
  /** Every class that a selector of the stylesheet names. */
  readonly writtenClasses: () => ReadonlySet<string>
}

function hintFor(className: string, { designSystem, layerClasses, writtenClasses }: ApplyContext): string {
  const { theme } = designSystem
  const name = splitTopLevel(className, ':').at(-1) ?? className
  if (/^(group|peer)(\/|$)/.test(name))
    return `\`${name}\` only marks an element, so it belongs in the markup.`
  if (name === className && writtenClasses().has(name)) {
    return `Move \`.${name}\` into \`@layer components\`, or define it with \`@utility\`.`
  }
  if (theme.tokens.size === 0 && !theme.readPath)
    return 'This stylesheet has no theme. Add `@reference` with the path of your main stylesheet.'
  const closest = designSystem.suggest(className) ?? closestWord(className, layerClasses)
  return closest
    ? `Did you mean \`${closest}\`?`
    : `Check its spelling, or define it ${theme.tokens.size === 0 ? 'in the config or in this stylesheet' : 'in `@theme` or with `@utility`'}.`
}

export function unknownAppliedClass(className: string, context: ApplyContext): Problem {
  return (
    classLengthProblem(className) ?? {
      code: 'unknown-class',
      message: `Cannot apply \`${className}\`: no such class.`,
      hint: hintFor(className, context),
    }
  )
}
