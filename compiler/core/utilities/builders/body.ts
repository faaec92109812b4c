import { declaration, registeredProperty, rule, type CssNode, type Declaration } from '../../css/ast.js'
import { SORT_AS } from '../../order/cascade.js'
import type { Theme } from '../../theme/theme.js'

/** Writes a rule's contents for a value that is already resolved. */
export type Body = (value: string, theme: Theme) => readonly CssNode[]

/** Where a value goes: to one property, to several, or through a function. */
export type ValueTarget = string | readonly string[] | Body

export function write(target: ValueTarget, value: string, theme: Theme): readonly CssNode[] {
  if (typeof target === 'function') return target(value, theme)
  if (typeof target === 'string') return [declaration(target, value)]
  return target.map((property) => declaration(property, value))
}

export function declarations(values: Readonly<Record<string, string>>): Declaration[] {
  return Object.entries(values).map(([property, value]) => declaration(property, value))
}

/** Gives a rule the cascade place of `property`, whatever it declares. It is never printed. */
export function sortAs(property: string): Declaration {
  return declaration(SORT_AS, property)
}

/** Styles every child but the last, at no specificity, so that a child's own classes win. */
export function betweenChildren(nodes: readonly CssNode[]): CssNode {
  return rule(':where(& > :not(:last-child))', nodes)
}

/** Sets a property and leaves the value in a variable too, which tells `text-sm` to respect `leading-6`. */
export function remembered(variable: string, property: string): Body {
  return (value) => [registeredProperty(variable), declaration(variable, value), declaration(property, value)]
}

/** A property that several classes build together, each filling one slot: `blur-sm grayscale`. */
export interface Composition {
  readonly properties: readonly string[]
  /** The slots, in the order that the property reads them. */
  readonly variables: readonly string[]
  /** The `@property` rules, where they are more than one plain rule for each slot. */
  readonly register?: () => readonly CssNode[]
}

/** Every slot, each empty unless a class fills it. */
export function composedValue({ variables }: Composition): string {
  return variables.map((variable) => `var(${variable}, )`).join(' ')
}

export function registerSlots({ variables, register }: Composition): readonly CssNode[] {
  return register?.() ?? variables.map((variable) => registeredProperty(variable))
}

/** The declarations that read the slots, and the slots' `@property` rules. */
export function compose(composition: Composition): CssNode[] {
  const value = composedValue(composition)
  return [
    ...registerSlots(composition),
    ...composition.properties.map((property) => declaration(property, value)),
  ]
}

/** Fills one slot, with the value itself or with a call of `cssFunction` on it. */
export function slot(composition: Composition, variable: string, cssFunction?: string): Body {
  return (value) => [
    declaration(variable, cssFunction ? `${cssFunction}(${value})` : value),
    ...compose(composition),
  ]
}
