import type { Theme } from '../../core/theme/theme.js'
import { closingParen } from '../../core/text/split.js'
import { isColor } from '../../core/values/color-syntax.js'
import { type RemSize, withoutLayout } from '../values/canonical.js'
import { type Peek, UNKNOWN } from '../values/split-shorthand.js'
import {
  isCustomProperty,
  isList,
  isWideKeyword,
  parseQuantity,
  variableArguments,
  wordsOf,
} from '../values/text.js'
import type { StyleRule } from './pieces.js'

const ROOT = /^(?::root|:host|html)$/i
const LONGEST_CHAIN = 32

const isOnRoot = (rule: StyleRule): boolean => rule.selectors.some(({ text }) => ROOT.test(text))

/** What a stylesheet says about its own custom properties. */
export class Variables {
  readonly #values = new Map<string, Set<string>>()
  readonly #everywhere = new Set<string>()
  readonly #ownNames = new Map<StyleRule, ReadonlySet<string>>()
  readonly #samples = new Map<string, string | undefined>()

  constructor(
    rules: readonly StyleRule[],
    private readonly theme: Theme,
  ) {
    for (const rule of rules) {
      this.#ownNames.set(rule, new Set(rule.declarations.map(({ property }) => property)))
      const isGlobal = isOnRoot(rule) || rule.selectors.some(({ text }) => text === 'body')
      for (const { property, value } of rule.declarations) {
        if (!isCustomProperty(property)) continue
        this.#values.set(property, (this.#values.get(property) ?? new Set()).add(value))
        if (isGlobal) this.#everywhere.add(property)
      }
    }
  }

  /** The theme's variables that the stylesheet gives another value, so that `rounded-lg` is not what it was. */
  redefinedTokens(): string[] {
    return [...this.#values].flatMap(([name, values]) => {
      const token = this.#token(name)
      return token !== undefined && [...values].some((value) => withoutLayout(value) !== withoutLayout(token))
        ? name
        : []
    })
  }

  /**
   * Looks into the variables of a rule's shorthands. One that may be unset is not looked into: that
   * voids a whole shorthand, but only one of its longhands.
   */
  peekFrom(rule: StyleRule): Peek {
    const own = this.#ownNames.get(rule)
    return (word) => this.#peek(word, own, 0)
  }

  #token(name: string): string | undefined {
    return this.theme.get(this.theme.keyOf(name))
  }

  #peek(word: string, own: ReadonlySet<string> | undefined, depth: number): string | undefined {
    if (!/^var\(/i.test(word)) return word
    if (closingParen(word, 3) !== word.length - 1 || depth > LONGEST_CHAIN) return undefined
    const { name, fallback } = variableArguments(word.slice(4, -1))
    const otherwise = fallback === undefined ? undefined : this.#single(fallback, depth)
    if (!this.#values.has(name)) {
      const value = this.#token(name) ?? fallback
      return value === undefined ? UNKNOWN : this.#single(value, depth)
    }
    const isSet = !own || own.has(name) || this.#everywhere.has(name)
    return isSet || otherwise !== undefined ? this.#sample(name, depth) : undefined
  }

  #single(value: string, depth: number): string | undefined {
    const isSingle = wordsOf(value).length === 1 && !isList(value) && !isWideKeyword(value)
    return isSingle ? this.#peek(value, undefined, depth + 1) : undefined
  }

  /** One of a variable's values, if all are single words and none is a colour beside others that are not. */
  #sample(name: string, depth: number): string | undefined {
    if (!this.#samples.has(name)) {
      // Until it is known, a variable that reads itself finds nothing.
      this.#samples.set(name, undefined)
      const words = Array.from(this.#values.get(name) ?? [], (value) => this.#single(value, depth))
      const kinds = new Set(words.map((word) => word && isColor(word)))
      if (kinds.size === 1) this.#samples.set(name, words[0])
    }
    return this.#samples.get(name)
  }
}

const PIXELS = new Map(Object.entries({ px: 1, pt: 4 / 3, '%': 0.16, em: 16, rem: 16 }))

/** The pixels in `1rem` under this stylesheet, or `false` when that depends on the screen. */
export function remSizeOf(rules: readonly StyleRule[]): RemSize {
  const sizes = rules.filter(isOnRoot).flatMap((rule) =>
    rule.declarations
      .filter(({ property, value }) => property.toLowerCase() === 'font-size' && !value.startsWith('var('))
      .map(({ value }) => {
        const { amount = NaN, unit = '' } = parseQuantity(value) ?? {}
        const isAlways = rule.wrappers.every(({ name }) => name === 'layer')
        return isAlways ? amount * (PIXELS.get(unit) ?? NaN) : NaN
      }),
  )
  return sizes.every((size) => size > 0) ? (sizes.at(-1) ?? 16) : false
}
