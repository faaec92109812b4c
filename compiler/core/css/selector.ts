import { unescapeIdentifier } from '../text/escape.js'
import { splitTopLevel } from '../text/split.js'

// One token each: a string, an attribute test, a name (with its `.`, `#` or colons), or any other character.
const TOKEN =
  /"(?:[^"\\]|\\[^])*"|'(?:[^'\\]|\\[^])*'|\[(?:"(?:[^"\\]|\\[^])*"|'(?:[^'\\]|\\[^])*'|\\[^]|[^[\]"'\\])*\]|(?:[.#]|::?)?(?:[\w\u0080-\uffff-]|\\[\da-f]{1,6} ?|\\[^])+|[^]/gi

export function selectorTokens(selector: string): string[] {
  return selector.match(TOKEN) ?? []
}

const isCombinator = (token: string | undefined): boolean => token !== undefined && /^[\s>+~]$/.test(token)
const isTypeName = (token: string | undefined): boolean =>
  token !== undefined && /^[\w\u0080-\uffff\\*-]/.test(token)
const isSubclass = (token: string | undefined): boolean => token !== undefined && /^[.#:[]/.test(token)
const opensCompound = (previous: string | undefined): boolean =>
  previous === undefined || previous === '(' || previous === ',' || isCombinator(previous)

export function selectorList(selector: string): string[] {
  return splitTopLevel(selector, ',').map((part) => part.trim())
}

export function hasNesting(selector: string): boolean {
  return selector.includes('&') && selectorTokens(selector).includes('&')
}

/** `&-title`, which only a preprocessor can resolve. */
export function hasNestingSuffix(selector: string): boolean {
  return selectorTokens(selector).some(
    (token, index, tokens) => token === '&' && isTypeName(tokens[index + 1]),
  )
}

function hasCombinator(selector: string): boolean {
  let depth = 0
  return selectorTokens(selector).some((token) => {
    if (token === '(') depth++
    if (token === ')') depth--
    return depth === 0 && isCombinator(token)
  })
}

function opensComplex(tokens: readonly string[], index: number): boolean {
  let previous = index - 1
  while (tokens[previous] === ' ') previous--
  return previous < 0 || tokens[previous] === '(' || tokens[previous] === ','
}

function withoutIdleUniversal(selector: string): string {
  if (!selector.includes('*')) return selector
  const tokens = selectorTokens(selector)
  const isIdle = (index: number): boolean => opensCompound(tokens[index - 1]) && isSubclass(tokens[index + 1])
  return tokens.filter((token, index) => token !== '*' || !isIdle(index)).join('')
}

/** Writes `parent` for each `&`, inside `:is()` wherever the bare text would mean something else. */
export function resolveNesting(selector: string, parent: string): string {
  const isList = selectorList(parent).length > 1
  const fits = (tokens: readonly string[], index: number): boolean => {
    if (isList) return false
    if (opensComplex(tokens, index)) return true
    return !hasCombinator(parent) && (opensCompound(tokens[index - 1]) || !isTypeName(parent))
  }
  const resolved = selectorList(selector).map((part) => {
    const tokens = selectorTokens(part)
    if (!tokens.includes('&') || isCombinator(tokens[0])) tokens.unshift('&', ' ')
    return tokens
      .map((token, index) => (token !== '&' ? token : fits(tokens, index) ? parent : `:is(${parent})`))
      .join('')
  })
  return withoutIdleUniversal(resolved.join(', '))
}

/** Writes `subject` for each `&` as it stands: `&:hover` becomes `:where(.group):hover`. */
export function replaceNesting(selector: string, subject: string): string {
  return selectorTokens(selector)
    .map((token) => (token === '&' ? subject : token))
    .join('')
}

/** The selector as a test of any element: `&:hover` becomes `:hover`, and `.dark &` becomes `.dark *`. */
export function withoutNesting(selector: string): string {
  const tokens = selectorTokens(selector)
  const standIn = (index: number): string => (opensCompound(tokens[index - 1]) ? '*' : '')
  return withoutIdleUniversal(tokens.map((token, index) => (token === '&' ? standIn(index) : token)).join(''))
}

/** The class that a token selects, unescaped. */
export function classOfToken(token: string): string | undefined {
  return token[0] === '.' && token.length > 1 ? unescapeIdentifier(token.slice(1)) : undefined
}

export function classesInSelector(selector: string): string[] {
  return selector.includes('.') ? selectorTokens(selector).flatMap((token) => classOfToken(token) ?? []) : []
}
