import type { AtRule } from '../../core/css/ast.js'
import { splitTopLevel } from '../../core/text/split.js'
import { bracketed } from '../values/spell.js'
import { wordsOf } from '../values/text.js'
import { allOf, type Condition, type Conditions } from './condition.js'
import type { VariantFinder } from './finder.js'
import { boundsOf, type Query, SizeConditions } from './sizes.js'

/** Each comma of a query doubles the classes, and nested queries multiply. */
const MOST_ALTERNATIVES = 16

/** A feature has one value at a time, except these, which tell of all the devices that are attached. */
const ONE_VALUE = /^\( ?(?!any-|color-gamut|min-|max-)([a-z-]+) ?: ?([a-z-]+) ?\)$/

const isComplete = <Item>(items: readonly (Item | undefined)[]): items is Item[] => !items.includes(undefined)

/** Reads the at-rules around a declaration. */
export class QueryReader {
  readonly #read = new Map<string, Conditions[] | undefined>()

  constructor(
    private readonly finder: VariantFinder,
    private readonly nearest: boolean,
  ) {}

  /** The sets of conditions of which any one is enough. Nothing when no variant can say them. */
  alternativesOf(wrappers: readonly Pick<AtRule, 'name' | 'params'>[]): Conditions[] | undefined {
    let alternatives: Conditions[] = [[]]
    for (const { name, params } of wrappers) {
      const key = `${name} ${params}`
      if (!this.#read.has(key)) this.#read.set(key, this.#alternativesOf(name, params.replace(/\s+/g, ' ')))
      const own = this.#read.get(key)
      if (!own || own.length * alternatives.length > MOST_ALTERNATIVES) return undefined
      alternatives = alternatives.flatMap((outer) => own.map((inner) => allOf(outer, inner)))
    }
    return alternatives
  }

  #alternativesOf(name: string, params: string): Conditions[] | undefined {
    if (name === 'layer') return [[]]
    const lists =
      name === 'media' || name === 'container'
        ? splitTopLevel(name === 'media' ? params.toLowerCase() : params, ',').map((query) =>
            this.#query(name, query),
          )
        : [[name === 'supports' ? this.#supports(params) : this.#condition(`@${name} ${params}`)]]
    return lists.every(isComplete) ? lists : undefined
  }

  #condition(
    head: string,
    guesses: readonly string[] = [],
    subject = head,
    value = '',
  ): Condition | undefined {
    const variant = this.finder.find(head, guesses)
    return variant === undefined ? undefined : { stage: 'query', variant, specificity: 0, subject, value }
  }

  #supports(params: string): Condition | undefined {
    const [, not = '', test = params] = /^(not )?\(([\w-]+ ?:[^]*)\)$/.exec(params) ?? []
    const guesses = [test.replace(/ ?: ?/g, ':'), params].map(
      (text, index) => `${not && index === 0 ? 'not-' : ''}supports-[${bracketed(text)}]`,
    )
    return this.#condition(`@supports ${params}`, guesses)
  }

  #query(kind: Query['kind'], text: string): (Condition | undefined)[] {
    const words = wordsOf(text.replace(/\)(?=and|or)/g, ') '))
    const name = kind === 'container' && /^(?!not$)[\w-]+$/.test(words[0] ?? '') ? words.shift() : undefined
    const head = [`@${kind}`, name ?? []].flat().join(' ')
    const whole = `${head} ${words.join(' ')}`
    // A project's own variant may be the whole query.
    const isWhole =
      words.some((word) => word === 'not' || word === 'or') || (words.length > 1 && this.finder.listed(whole))
    if (isWhole) return [this.#condition(whole)]
    const sizes = new SizeConditions({ kind, name }, this.finder)
    const tests = words.filter((word) => !/^(?:and|only|all)$/.test(word))
    const conditions = tests.flatMap((test) => {
      const bounds = boundsOf(test)
      return bounds.length > 0
        ? bounds.map((bound) => sizes.conditionOf(bound, this.nearest))
        : this.#feature(head, test)
    })
    return this.nearest && tests.length > 1 ? withoutScreen(conditions) : conditions
  }

  #feature(head: string, test: string): Condition | undefined {
    // Screen and print are the only media types there are.
    if (test === 'screen')
      return this.#condition(
        this.finder.listed('@media screen') ? '@media screen' : '@media not print',
        [],
        'type',
        test,
      )
    if (test === 'print') return this.#condition('@media print', [], 'type', test)
    const [, feature, value] = ONE_VALUE.exec(test) ?? []
    return this.#condition(`${head} ${test}`, [], `${head} ${feature ?? test}`, value)
  }
}

/** `screen and` is mostly a habit. */
function withoutScreen(conditions: (Condition | undefined)[]): (Condition | undefined)[] {
  const [first, second, ...rest] = conditions
  if (first?.value !== 'screen' || !second) return conditions
  return [
    { ...second, change: `${second.change ?? ''} \`${second.variant}:\` applies in print too.`.trim() },
    ...rest,
  ]
}
