import { block, type CssNode } from '../../core/css/ast.js'
import { own } from '../../core/own.js'
import { compareText } from '../../core/text/compare.js'
import { splitTopLevel } from '../../core/text/split.js'
import type { CompareVariants, NamedVariant } from '../../core/variants/registry.js'
import {
  type FunctionalVariant,
  SLOT,
  type StaticVariant,
  type Template,
  type VariantArguments,
} from '../../core/variants/variant.js'
import { isRecord } from '../../io/json.js'
import { listOf, type Values } from '../theme/values.js'
import type { Extra, VariantChoice } from '../types.js'
import { nodesOfObjects } from './css-objects.js'
import { runVariantFunction, type VariantFunction } from './variant-function.js'

/** `@supports (gap: 0) { &:hover }` */
function branchOf(format: string): readonly CssNode[] {
  const heads = splitTopLevel(format, '{')
  heads.push(heads.pop()?.replace(new RegExp(`(?:\\s*}){${heads.length}}\\s*$`), '') ?? '')
  return heads.reduceRight((inner: readonly CssNode[], head) => [block(head.trim(), inner)], [SLOT])
}

const isFunction = (format: unknown): format is VariantFunction => typeof format === 'function'

/** The second argument of `addVariant`, in any of its forms. A function may answer by the class's `styles`. */
export function templateOf(format: unknown, separator = ':', styles: readonly CssNode[] = []): Template {
  return listOf(format).flatMap((one) => {
    if (isRecord(one)) return nodesOfObjects(one)
    if (!isFunction(one)) return typeof one === 'string' && one.trim() !== '' ? branchOf(one) : []
    const outcome = runVariantFunction(one, styles, separator)
    const hasFormat = typeof outcome.format === 'string' || Array.isArray(outcome.format)
    return hasFormat ? templateOf(outcome.format, separator, styles) : outcome.template()
  })
}

export interface PluginVariant extends StaticVariant {
  template(styles?: readonly CssNode[]): Template
}

export function pluginVariant(name: string, format: unknown, separator = ':'): PluginVariant {
  const template = templateOf(format, separator)
  const functions = listOf(format).filter(isFunction)
  if (functions.length === 0) return { kind: 'static', name, template: () => template }
  return {
    kind: 'static',
    name,
    template: (styles) => templateOf(format, separator, styles),
    adjust: (styles) =>
      functions.reduce((body, run) => runVariantFunction(run, body, separator).styles, styles),
  }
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
