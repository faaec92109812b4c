import type { WidthRange } from '../candidate/candidate.js'
import { type Breakpoint, breakpointsOf, compareWidths } from '../theme/breakpoints.js'
import type { Theme } from '../theme/theme.js'
import type { CompareVariants, NamedVariant, VariantRegistry } from './registry.js'
import {
  branches,
  type FunctionalVariant,
  staticVariant,
  type Template,
  type VariantArguments,
} from './variant.js'

type Namespace = '--breakpoint' | '--container'

/** A query cannot read a variable, so it needs the width itself. */
function widthOf(value: VariantArguments['value'], namespace: Namespace, theme: Theme): string | undefined {
  const width = value?.kind === 'named' ? theme.resolveValue(value.text, [namespace]) : value?.text
  return width?.includes('var(') ? undefined : width
}

function byWidth(namespace: Namespace, direction: 1 | -1, theme: Theme): CompareVariants {
  const widthOfVariant = (variant: NamedVariant): string => {
    const value =
      variant.kind === 'functional' ? variant.value : { kind: 'named' as const, text: variant.name }
    return widthOf(value, namespace, theme) ?? ''
  }
  return (a, b) => compareWidths(widthOfVariant(a), widthOfVariant(b), direction)
}

function widthVariant(
  name: string,
  operator: '<' | '>=',
  namespace: Namespace,
  theme: Theme,
): FunctionalVariant {
  return {
    kind: 'functional',
    name,
    listedValues: () => theme.names([namespace]),
    template({ value, modifier }) {
      const width = widthOf(value, namespace, theme)
      if (!width) return undefined
      const query = `(width ${operator} ${width})`
      if (namespace === '--breakpoint') return modifier ? undefined : branches(`@media ${query}`)
      return branches(`@container ${modifier ? `${modifier.text} ` : ''}${query}`)
    },
  }
}

/** Upper bounds sort widest first and lower bounds narrowest first, so the tighter query wins. */
export function addWidthVariants(variants: VariantRegistry, theme: Theme): void {
  const named = breakpointsOf(theme).map(({ name, value }) =>
    staticVariant(name, `@media (width >= ${value})`),
  )
  variants.add(widthVariant('max', '<', '--breakpoint', theme), byWidth('--breakpoint', -1, theme))
  variants.add(
    [...named, widthVariant('min', '>=', '--breakpoint', theme)],
    byWidth('--breakpoint', 1, theme),
  )
  variants.add(widthVariant('@max', '<', '--container', theme), byWidth('--container', -1, theme))
  const from = ['@', '@min'].map((name) => widthVariant(name, '>=', '--container', theme))
  variants.add(from, byWidth('--container', 1, theme))
}

/** The media query of a `range-…:` variant: from one breakpoint up to, but not including, another. */
export function rangeTemplate({ from, to }: WidthRange, breakpoints: readonly Breakpoint[]): Template {
  const bounds = breakpoints.flatMap(({ name, value, isMaximum }) => [
    ...(name === from ? [`(width ${isMaximum ? '<=' : '>='} ${value})`] : []),
    ...(name === to ? [`(width ${isMaximum ? '>' : '<'} ${value})`] : []),
  ])
  return branches(`@media ${bounds.join(' and ')}`)
}
