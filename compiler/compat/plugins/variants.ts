import { parse } from 'postcss'
import { block, type CssNode } from '../../core/css/ast.js'
import { parseCss } from '../../core/css/parse.js'
import { classOfToken, selectorTokens } from '../../core/css/selector.js'
import { transform } from '../../core/css/walk.js'
import { compareText } from '../../core/text/compare.js'
import { splitTopLevel } from '../../core/text/split.js'
import type { CompareVariants, NamedVariant } from '../../core/variants/registry.js'
import {
  type FunctionalVariant,
  SLOT,
  type Template,
  type VariantArguments,
} from '../../core/variants/variant.js'
import { isRecord } from '../../io/json.js'
import { listOf, own, type Values } from '../theme/values.js'
import type { Extra, VariantChoice } from '../types.js'
import { nodesOfObjects } from './css-objects.js'

const STAND_IN_CLASS = 'windlass-subject'

/** `@supports (gap: 0) { &:hover }` */
function branchOf(format: string): readonly CssNode[] {
  const heads = splitTopLevel(format, '{')
  heads.push(heads.pop()?.replace(new RegExp(`(?:\\s*}){${heads.length}}\\s*$`), '') ?? '')
  return heads.reduceRight((inner: readonly CssNode[], head) => [block(head.trim(), inner)], [SLOT])
}

/**
 * A function may return a format, or, as plugins did before there were formats, rewrite the rules that
 * it is given. So it gets one rule, and what it makes of that is the template.
 */
function templateOfFunction(format: (api: object) => unknown, separator: string): Template {
  const container = parse(`.${STAND_IN_CLASS} { @slot; }`)
  const modifySelectors = (modify: (rule: { className: string; selector: string }) => string): void =>
    void container.walkRules((rule) => {
      rule.selector = modify({ className: STAND_IN_CLASS, selector: rule.selector })
    })
  const result = format({ container, separator, modifySelectors })
  if (typeof result === 'string' || Array.isArray(result)) return templateOf(result, separator)
  const withNesting = (selector: string): string =>
    selectorTokens(selector)
      .map((token) => (classOfToken(token)?.endsWith(STAND_IN_CLASS) ? '&' : token))
      .join('')
  return transform(parseCss({ path: '<plugin>', text: container.toString() }), (node) =>
    node.kind === 'rule' ? [block(withNesting(node.selector), [SLOT])] : undefined,
  )
}

/** The second argument of `addVariant`, in any of its forms. */
export function templateOf(format: unknown, separator = ':'): Template {
  return listOf(format).flatMap((one) => {
    if (typeof one === 'function') return templateOfFunction(one as (api: object) => unknown, separator)
    if (isRecord(one)) return nodesOfObjects(one)
    return typeof one === 'string' && one.trim() !== '' ? branchOf(one) : []
  })
}

export interface VariantMatcher {
  readonly name: string
  readonly values: Values
  readonly format: (value: string, extra: Extra) => unknown
  readonly sort?: ((a: VariantChoice, b: VariantChoice) => number) | undefined
}

export interface MatchedVariant {
  readonly variant: FunctionalVariant
  readonly compare: CompareVariants
}

/** Named values sort as they are listed, and arbitrary ones after them, unless `sort` says otherwise. */
export function matchedVariant({ name, values, format, sort }: VariantMatcher): MatchedVariant {
  const keys = Object.keys(values)
  const choiceOf = ({ value, modifier }: VariantArguments): VariantChoice | undefined => {
    const found = value?.kind === 'arbitrary' ? value.text : own(values, value?.text ?? 'DEFAULT')
    return found === undefined ? undefined : { value: found as string, modifier: modifier?.text ?? null }
  }
  const argumentsOf = (variant: NamedVariant): VariantArguments =>
    variant.kind === 'functional' ? variant : {}
  const placeOf = ({ value }: VariantArguments): number =>
    value?.kind === 'arbitrary' ? keys.length : keys.indexOf(value?.text ?? 'DEFAULT')
  return {
    variant: {
      kind: 'functional',
      name,
      listedValues: () => keys.map((key) => (key === 'DEFAULT' ? '' : key)),
      template(args) {
        const choice = choiceOf(args)
        const template = choice ? templateOf(format(choice.value, { modifier: choice.modifier })) : []
        return template.length > 0 ? template : undefined
      },
    },
    compare(left, right) {
      const [a, b] = [argumentsOf(left), argumentsOf(right)]
      const [first, second] = [choiceOf(a), choiceOf(b)]
      if (sort && first && second) return sort(first, second)
      return placeOf(a) - placeOf(b)
    },
  }
}

/** Also orders arbitrary values among themselves, by their text. */
export function thenByText(compare: CompareVariants): CompareVariants {
  const textOf = (variant: NamedVariant): string =>
    (variant.kind === 'functional' && variant.value?.text) || ''
  return (a, b) => compare(a, b) || compareText(textOf(a), textOf(b))
}
