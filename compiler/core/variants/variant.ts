import type { ClassModifier } from '../candidate/candidate.js'
import { atRule, block, type CssNode } from '../css/ast.js'
import { GROUPING } from '../css/at-rules.js'
import { transform } from '../css/walk.js'
import { once } from '../once.js'

/** Rules around a `@slot`, which stands for the styles that a variant wraps. */
export type Template = readonly CssNode[]

export interface VariantArguments {
  readonly value?: ClassModifier | undefined
  readonly modifier?: ClassModifier | undefined
}

/** `hover` */
export interface StaticVariant {
  readonly kind: 'static'
  readonly name: string
  /** `not-`, `group-` and their kin cannot take it, though its template looks as if they could. */
  readonly standsAlone?: boolean
  /** `styles` are those of the class, where there is one. */
  template(styles?: readonly CssNode[]): Template | undefined
  /** Rewrites a class's own styles, wherever in a stack of variants this one stands. */
  adjust?(styles: readonly CssNode[]): readonly CssNode[]
}

/** `data-open`, `min-[30rem]` */
export interface FunctionalVariant {
  readonly kind: 'functional'
  readonly name: string
  template(args: VariantArguments): Template | undefined
  listedValues?(): readonly string[]
}

/** `group-hover`: rewrites the template of the variant that follows it. */
export interface CompoundVariant {
  readonly kind: 'compound'
  readonly name: string
  /** Takes a selector that opens with a combinator: `has-[>img]`. */
  readonly takesRelative?: boolean
  template(inner: Template, modifier: ClassModifier | undefined): Template | undefined
}

export type VariantDefinition = StaticVariant | FunctionalVariant | CompoundVariant

export const SLOT: CssNode = atRule('slot', '')

export function isSlot(node: CssNode): boolean {
  return node.kind === 'at-rule' && node.name === 'slot'
}

export function fillSlot(template: Template, styles: readonly CssNode[]): readonly CssNode[] {
  return transform(template, (node) => {
    if (node.kind !== 'at-rule' || GROUPING.has(node.name)) return undefined
    return isSlot(node) ? styles : [{ ...node, ofVariant: true, nodes: fillSlot(node.nodes, styles) }]
  })
}

/** A branch for each selector or at-rule. */
export function branches(...heads: readonly string[]): Template {
  return heads.map((head) => block(head, [SLOT]))
}

export function staticVariant(name: string, ...heads: readonly string[]): StaticVariant {
  return { kind: 'static', name, template: once(() => branches(...heads)) }
}
