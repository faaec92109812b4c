import { outerTokens, selectorList } from '../css/selector.js'
import { WindlassError } from '../diagnostics/error.js'
import { isPseudoElement } from './compounds.js'

export const SHADOW_ROOT = ':host'

/** The lowest layer of a Tailwind 4 build. Ours shares its name, so that it is the lowest in either order of loading. */
export const LOWEST_LAYER = 'properties'

const NAME = String.raw`(?!-?\d)(?:[\w\u0080-\uffff-]|\\[\da-f]{1,6} |\\[^])+`
const SIMPLE = String.raw`(?:[.#]${NAME}|:${NAME}(?:\(\))?|\[\])`
const COMPOUND = String.raw`(?:(?:${NAME}|\*)${SIMPLE}*|${SIMPLE}+)`
/** For a selector whose brackets have been emptied. */
const COMPLEX = new RegExp(String.raw`^${COMPOUND}(?:(?: *[>+~] *| +)${COMPOUND})*$`, 'i')

function isElementSelector(selector: string): boolean {
  const tokens = outerTokens(selector)
  const unquoted = selector.replace(/"(?:[^"\\\n]|\\.)*"|'(?:[^'\\\n]|\\.)*'|\\./g, '')
  const isClosed =
    unquoted.split('(').length === unquoted.split(')').length && !/["'{};&]|\/\*/.test(unquoted)
  const emptied = tokens.map((token) => token.replace(/^\[.+\]$/, '[]').replace(/^(:[\w-]+)\(.+\)$/, '$1()'))
  return (
    isClosed &&
    COMPLEX.test(emptied.join('')) &&
    !tokens.some(isPseudoElement) &&
    !unquoted.includes(SHADOW_ROOT)
  )
}

export const isScope = (text: string): boolean =>
  text.trim() === SHADOW_ROOT || selectorList(text).every(isElementSelector)

/** The scope goes inside `:where()`, where a browser would pass over a mistake and style nothing. */
export function readScope(option: unknown): string {
  if (typeof option === 'string' && isScope(option)) return option.trim()
  throw new WindlassError({
    code: 'invalid-scope',
    message: `The scope \`${String(option)}\` is no selector of an element.`,
    hint: 'Give a selector such as `.widget`, or `:host` alone for a shadow root.',
  })
}

/** A short name that is the same in every stylesheet of one scope. */
export function idOf(scope: string): string {
  let hash = 0x81_1c_9d_c5
  for (let index = 0; index < scope.length; index++)
    hash = Math.imul(hash ^ scope.charCodeAt(index), 0x1_00_01_93)
  return (hash >>> 7).toString(36)
}
