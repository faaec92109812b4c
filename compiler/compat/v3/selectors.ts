// Tailwind 3 builds selectors as text, with no `:is()` around a parent, so specificity and pseudo-elements
// come out differently than under native nesting.

import { outerTokens, replaceNesting, selectorList, selectorTokens } from '../../core/css/selector.js'
import { closingParen } from '../../core/text/split.js'

const MERGE = ':merge('
const COMBINATOR = /^[\s>+~]$/

/** These take no state of their own, so `hover:before:` hovers the element. Others do: `::-webkit-scrollbar:hover`. */
const STATELESS =
  /^(?:::?(?:before|after|first-letter|first-line)|::(?:backdrop|cue|marker|placeholder|selection))$/
const isPseudoElement = (token: string): boolean => token.startsWith('::') || STATELESS.test(token)

/** `.a::before:hover` becomes `.a:hover::before`. What tests the element itself, such as `:is(.dark *)`, goes before any pseudo-element. */
function pseudoElementsLast(selector: string): string {
  const tokens: string[] = []
  let element = -1
  for (const token of outerTokens(selector)) {
    if (COMBINATOR.test(token)) element = -1
    if (element !== -1 && /^[[.]|^:(?:is|where|has)\(/.test(token)) tokens.splice(element++, 0, token)
    else tokens.push(token)
    if (element === -1 && token.startsWith('::')) element = tokens.length - 1
  }
  return tokens.sort((a, b) => Number(STATELESS.test(a)) - Number(STATELESS.test(b))).join('')
}

/** `group-hover:group-focus:` tests one group: `:merge(.group):hover &` joins a parent that has the same `:merge()`. */
function merged(selector: string, parent: string): string | undefined {
  const [marker = '', ...rest] = selector.startsWith(MERGE) ? outerTokens(selector) : []
  if (marker === '' || !parent.includes(marker)) return undefined
  const state = rest.slice(
    0,
    rest.findIndex((token) => COMBINATOR.test(token)),
  )
  const tests = replaceNesting(state.join(''), withoutMerge(parent))
  return parent.replace(marker, () => marker + tests)
}

function joinOne(selector: string, parent: string): string {
  const tokens = selectorTokens(selector)
  if (!tokens.includes('&')) return `${parent} ${selector}`
  // A type selector cannot follow another name, as `p` would in `.a&`, and no name may become a function's.
  const fits = (index: number): boolean =>
    (/^[.#:[]/.test(parent) || /^[\s>+~(,]?$/.test(tokens[index - 1] ?? '')) &&
    !/^[^.#:[\s>+~,)]*\(/.test(tokens.slice(index + 1, index + 3).join(''))
  const joined =
    merged(selector, parent) ??
    tokens.map((token, index) => (token !== '&' ? token : fits(index) ? parent : `:is(${parent})`)).join('')
  return /::|:(?:before|after|first-l)/.test(parent) ? pseudoElementsLast(joined) : joined
}

/** Each selector of a nested rule under each of its parent's. */
export function joinSelectors(selector: string, parent: string): string {
  if (selector === '&') return parent
  const parts = selectorList(selector)
  return selectorList(parent)
    .flatMap((outer) => parts.map((part) => joinOne(part, outer)))
    .join(', ')
}

export function withoutMerge(selector: string): string {
  const start = selector.indexOf(MERGE)
  const end = start === -1 ? -1 : closingParen(selector, start + MERGE.length - 1)
  if (end === -1) return selector
  return (
    selector.slice(0, start) +
    selector.slice(start + MERGE.length, end) +
    withoutMerge(selector.slice(end + 1))
  )
}

/** For `important: '#app'`. An ancestor such as `.dark` may stand outside `#app`, hence the `:is()`. */
export function inside(scope: string, selector: string): string {
  const scoped = selectorList(selector).map((part) => {
    const tokens = outerTokens(part)
    const element = tokens.findIndex(isPseudoElement)
    const subject = element === -1 ? tokens : tokens.slice(0, element)
    if (!subject.some((token) => COMBINATOR.test(token))) return `${scope} ${part}`
    return `${scope} :is(${subject.join('')})${tokens.slice(subject.length).join('')}`
  })
  return scoped.join(', ')
}
