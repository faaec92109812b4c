import type { ClassModifier } from '../candidate/candidate.js'
import { splitTopLevel } from '../text/split.js'
import { isWholeNumber } from '../values/number.js'
import { branches, type FunctionalVariant } from './variant.js'

/** A variant that needs a value, takes no modifier, and makes one selector or at-rule of it. */
function valueVariant(name: string, headOf: (value: ClassModifier) => string | undefined): FunctionalVariant {
  return {
    kind: 'functional',
    name,
    template({ value, modifier }) {
      const head = value && !modifier ? headOf(value) : undefined
      return head === undefined ? undefined : branches(head)
    },
  }
}

/** `state=open` becomes `state="open"`, and a flag stays outside: `state=open i`. */
export function quoteAttribute(test: string): string {
  const [name, ...rest] = splitTopLevel(test, '=')
  const value = rest.join('=').trim()
  if (rest.length === 0 || /^["']/.test(value)) return test
  const flag = / [is]$/i.exec(value)?.[0] ?? ''
  const text = value
    .slice(0, value.length - flag.length)
    .replace(/\\.|"/g, (match) => (match === '"' ? '\\"' : match))
  return `${name}="${text}"${flag}`
}

export function supportsCondition(test: string): string {
  if (/^[\w-]*\s*\(/.test(test)) {
    // `(a:b)and(c:d)`: a keyword that touches its bracket would read as a function.
    return test
      .replace(/(?<=^|[\s()])(and|or|not)(?=[\s(])/g, ' $1 ')
      .replace(/ {2,}/g, ' ')
      .trim()
  }
  if (!test.includes(':')) return `(${test}: var(--tw))`
  return test.startsWith('(') && test.endsWith(')') ? test : `(${test})`
}

const nth = (name: string, pseudoClass: string): FunctionalVariant =>
  valueVariant(name, ({ kind, text }) =>
    kind === 'arbitrary' || isWholeNumber(text) ? `&:${pseudoClass}(${text})` : undefined,
  )

export const ARIA_STATES = 'busy checked disabled expanded hidden pressed readonly required selected'.split(
  ' ',
)

export const functionalVariants: readonly FunctionalVariant[] = [
  {
    ...valueVariant(
      'aria',
      ({ kind, text }) => `&[aria-${kind === 'named' ? `${text}="true"` : quoteAttribute(text)}]`,
    ),
    listedValues: () => ARIA_STATES,
  },
  valueVariant('data', ({ text }) => `&[data-${quoteAttribute(text)}]`),
  nth('nth', 'nth-child'),
  nth('nth-last', 'nth-last-child'),
  nth('nth-of-type', 'nth-of-type'),
  nth('nth-last-of-type', 'nth-last-of-type'),
  valueVariant('supports', ({ text }) => `@supports ${supportsCondition(text)}`),
]
