import { escapeIdentifier, unescapeIdentifier } from '../text/escape.js'
import { splitTopLevel } from '../text/split.js'

// One token each: a string, an attribute test, a name (with its `.`, `#` or colons), or any other character.
const TOKEN =
  /"(?:[^"\\]|\\[^])*"|'(?:[^'\\]|\\[^])*'|\[(?:"(?:[^"\\]|\\[^])*"|'(?:[^'\\]|\\[^])*'|\\[^]|[^[\]"'\\])*\]|(?:[.#]|::?)?(?:[\w\u0080-\uffff-]|\\[\da-f]{1,6} ?|\\[^])+|[^]/gi

export function selectorTokens(selector: string): string[] {
  return selector.match(TOKEN) ?? []
}

/** The tokens of a selector, with each bracket joined to the name before it: `:not(.a)` is one. */
export function outerTokens(selector: string): string[] {
  const tokens: string[] = []
  let depth = 0
  for (const token of selectorTokens(selector)) {
    if (token === '(') depth++
    if (depth > 0 && tokens.length > 0) tokens[tokens.length - 1] += token
    else tokens.push(token)
    if (token === ')') depth--
  }
  return tokens
}

export const isCombinator = (token: string | undefined): boolean =>
  token !== undefined && /^[\s>+~]$/.test(token)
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
  // A quick pre-check: this runs for every variant, and tokenising costs far more.
  if (!/&[^\s.:#[,)>+~]/.test(selector)) return false
  return selectorTokens(selector).some(
    (token, index, tokens) => token === '&' && isTypeName(tokens[index + 1]),
  )
}

/** `& > *` under `::marker`: a pseudo-element has no relatives. Frameworks' `::v-deep` and its kin do. */
export function leavesPseudoElement(selector: string, parent: string): boolean {
  const isPseudoElement = (token: string): boolean => token.startsWith('::') && !token.endsWith('deep')
  if (!parent.includes('::') || !selectorList(parent).every((part) => hasOuterToken(part, isPseudoElement)))
    return false
  return selectorList(selector).every(
    (part) => !hasNesting(part) || /&[^,()]*[ >+~]/.test(part.replace(/\[.*?\]/g, '')),
  )
}

/** Tests the tokens that stand outside any parentheses. */
function hasOuterToken(selector: string, test: (token: string) => boolean): boolean {
  let depth = 0
  return selectorTokens(selector).some((token) => {
    if (token === '(') depth++
    if (token === ')') depth--
    return depth === 0 && test(token)
  })
}

function opensComplex(tokens: readonly string[], index: number): boolean {
  let previous = index - 1
  while (tokens[previous] === ' ') previous--
  return previous < 0 || tokens[previous] === '(' || tokens[previous] === ','
}

/** Writes `parent` for each `&`, inside `:is()` wherever the bare text would mean something else. */
export function resolveNesting(selector: string, parent: string): string {
  // Fast path for most variants: `&:hover` under a single selector.
  if (/^&(?::+[\w-]+)+$/.test(selector) && !parent.includes(',')) return parent + selector.slice(1)
  const isList = selectorList(parent).length > 1
  const fits = (tokens: readonly string[], index: number): boolean => {
    if (isList) return false
    if (opensComplex(tokens, index) && tokens.length > 1) return true
    return !hasOuterToken(parent, isCombinator) && (opensCompound(tokens[index - 1]) || !isTypeName(parent))
  }
  const resolved = selectorList(selector).map((part) => {
    const tokens = selectorTokens(part)
    if (!tokens.includes('&') || isCombinator(tokens[0])) tokens.unshift('&', ' ')
    return tokens
      .map((token, index) => (token !== '&' ? token : fits(tokens, index) ? parent : `:is(${parent})`))
      .join('')
  })
  return resolved.join(', ')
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
  const standsAlone = (index: number): boolean =>
    opensCompound(tokens[index - 1]) && !isSubclass(tokens[index + 1])
  return tokens.map((token, index) => (token !== '&' ? token : standsAlone(index) ? '*' : '')).join('')
}

/** The class that a token selects, unescaped. */
export function classOfToken(token: string): string | undefined {
  return token[0] === '.' && token.length > 1 ? unescapeIdentifier(token.slice(1)) : undefined
}

export function renameClasses(selector: string, rename: (className: string) => string): string {
  const renamed = selectorTokens(selector).map((token) => {
    const className = classOfToken(token)
    const name = className === undefined ? undefined : rename(className)
    return name === undefined || name === className ? token : `.${escapeIdentifier(name)}`
  })
  return renamed.join('')
}

export function classesInSelector(selector: string): string[] {
  return selector.includes('.') ? selectorTokens(selector).flatMap((token) => classOfToken(token) ?? []) : []
}
