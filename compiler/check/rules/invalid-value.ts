import { createRequire } from 'node:module'
import type * as cssTree from 'css-tree'
import type { Declaration } from '../../core/css/ast.js'
import { declarationsOf } from '../../core/css/walk.js'
import type { DesignSystem } from '../../core/design-system.js'
import { closestWord } from '../../core/diagnostics/suggest.js'
import { once } from '../../core/once.js'
import type { Mention } from '../../extract/analysis.js'
import { rewrite, type Finding } from '../finding.js'

const lexer = once(() => (createRequire(import.meta.url)('css-tree') as typeof cssTree).lexer)
const propertyNames = once(() => Object.keys((lexer() as unknown as { properties: object }).properties))

const BRACKETED_VARIABLE = /\[((?:[a-z-]+:)?--[\w-]+)\]/
/** Properties whose value is a name that starts with two dashes. */
const TAKES_DASHED_NAME =
  /anchor|timeline|^position-try|^font-palette$|^(?:transition-property|will-change|container-name|view-transition-.*)$|^--(?!tw-)/
/** Browsers run ahead of any grammar with prefixes and new functions, so a value with either is trusted. */
const MAY_BE_NEWER =
  /(?:^|[\s,(])-[a-z]+-|(?<![\w-])(?!(?:calc|min|max|clamp|minmax|repeat|rgba?|hsla?)\()[a-z-]+\(|^(?:stretch|anchor-center)$/i

/** Why no browser accepts the declaration, if none does. */
function mistakeIn({ property, value }: Declaration): string | undefined {
  if (/(?:^|[\s,]|(?<!var)\()--[\w-]+(?![\w(-])/.test(value) && !TAKES_DASHED_NAME.test(property))
    return `\`${property}: ${value}\`, which names a variable without \`var()\``
  if (property.startsWith('-') || MAY_BE_NEWER.test(value)) return undefined
  const { error } = lexer().matchProperty(property, value)
  if (!error) return undefined
  if (error.name !== 'SyntaxReferenceError') return `\`${property}: ${value}\`, which no browser accepts`
  const meant = closestWord(property, propertyNames())
  return meant && `\`${property}\`, which is no property. Did you mean \`${meant}\``
}

function mistakeOf(className: string, system: DesignSystem): string | undefined {
  const declarations = system.parse(className)?.name.includes('[')
    ? declarationsOf(system.rulesFor(className))
    : []
  return declarations.map(mistakeIn).find(Boolean)
}

/** A class that has CSS, which does nothing: `w-[--pane]` under Tailwind 4, or `grid-cols-[1fr,auto]`. */
export function findInvalidValues(words: readonly Mention[], system: DesignSystem): Finding[] {
  const mistakes = new Map<string, string | undefined>()
  return words.flatMap((at): Finding[] => {
    if (!mistakes.has(at.text)) mistakes.set(at.text, mistakeOf(at.text, system))
    const mistake = mistakes.get(at.text)
    const parts = system.syntax.split(at.text)
    if (mistake === undefined || !parts) return []
    const respelled = (name: string): string => at.text.replace(parts.name, () => name)
    const works = (name: string): boolean =>
      name !== at.text && system.rulesFor(name).length > 0 && !mistakeOf(name, system)
    const asVariable = respelled(parts.name.replace(new RegExp(BRACKETED_VARIABLE, 'g'), '($1)'))
    const guesses = [
      respelled(parts.name.replace(/(?<!var\()(?<![\w-])--[\w-]+/g, 'var($&)')),
      respelled(parts.name.replace(/,_?(?![^(]*\))/g, '_')),
    ]
    const mended = [asVariable, ...guesses].find(works)
    return [
      {
        code: 'invalid-value',
        severity: 'warning',
        message: `\`${at.text}\` gives ${mistake}${mistake.includes('Did you') ? '?' : '.'}`,
        hint: mended === undefined ? 'Correct the value. A space is written as `_`.' : `Write \`${mended}\`.`,
        at,
        fix: mended === undefined ? undefined : rewrite(at, mended, mended === asVariable),
      },
    ]
  })
}
