// A call of `cva`, `tv` or `compose`, as it is written, and where its result is used.

import { ts } from 'ts-morph'
import type { Props } from './combinations.js'
import { type Meaning, type Meanings, type Merging } from './meanings.js'
import { isExported, isForwarding, type Scripts } from './scripts.js'
import { bare, hasUnknown, isKnownRecord, Unknown, withSymbols } from './values.js'

export interface RecipeSource {
  readonly call: ts.CallExpression
  readonly factory: Meaning
  /** `base-first` is cva 0.7's `cva(base, config)`. */
  readonly form: 'base-first' | 'config' | 'compose'
  readonly merging: Merging | undefined
  /** With `base`, and without the parents. `undefined` if the syntax does not give its shape. */
  readonly config: Props | undefined
  /** The calls that make its parents. */
  readonly parents: readonly (ts.Node | undefined)[]
  /** Whether some of its classes are only known at run time. */
  readonly hasUnknownClasses: boolean
  readonly name: ts.Identifier | undefined
  readonly references: readonly ts.Identifier[]
  readonly isExported: boolean
}

/** Whether every variant, slot and compound is known. Their classes need not be. */
function hasKnownShape({
  variants = {},
  slots = {},
  defaultVariants = {},
  compoundVariants = [],
  compoundSlots = [],
}: Props): boolean {
  const compounds: unknown[] = [compoundVariants, compoundSlots].flat()
  const records = [variants, slots, defaultVariants, ...compounds]
  return records.every(isKnownRecord) && Object.values(variants as Props).every(isKnownRecord)
}

/** The outermost of the parentheses and assertions around a node. */
export function outermost(node: ts.Node): ts.Node {
  const { parent } = node
  return ts.isExpression(parent) && bare(parent) !== parent ? outermost(parent) : node
}

export function readRecipe(
  call: ts.CallExpression,
  factory: Meaning,
  scripts: Scripts,
  meanings: Meanings,
): RecipeSource {
  const given = call.arguments.map((argument) => meanings.values.of(argument))
  const [first, second] = given
  const isVersion1 = factory.module.startsWith('cva') && given.length === 1 && isKnownRecord(first)
  const form =
    factory.role === 'compose' ? 'compose' : factory.role === 'tv' || isVersion1 ? 'config' : 'base-first'
  const written = { 'base-first': second ?? {}, config: first ?? {}, compose: { composes: given } }[form]
  const parentsKey = factory.role === 'tv' ? 'extend' : 'composes'
  const { [parentsKey]: parents = [], ...own } = isKnownRecord(written) ? written : {}
  const config = withSymbols(form === 'base-first' ? { ...own, base: first } : own) as Props
  const isAmbiguous =
    factory.module.startsWith('cva') && given.length === 1 && first instanceof Unknown && form !== 'compose'
  const isRead =
    isKnownRecord(written) && hasKnownShape(own) && !isAmbiguous && !call.arguments.some(ts.isSpreadElement)

  const holder = outermost(call).parent
  const name = ts.isVariableDeclaration(holder) && ts.isIdentifier(holder.name) ? holder.name : undefined
  const references = name ? scripts.referencesTo(name) : []
  return {
    call,
    factory,
    form,
    merging: factory.role === 'tv' ? meanings.withTvOptions(factory, second, call) : factory.merging,
    config: isRead ? config : undefined,
    parents: [parents].flat().map((parent) => (parent instanceof Unknown ? parent.node : undefined)),
    hasUnknownClasses: hasUnknown(own) || JSON.stringify(config).includes('unknown_'),
    name,
    references,
    isExported: name !== undefined && (isExported(holder.parent.parent) || references.some(isForwarding)),
  }
}

/** The call in which this node is the function. */
export function callOf(node: ts.Node): ts.CallExpression | undefined {
  const callee = ts.isPropertyAccessExpression(node.parent) && node.parent.name === node ? node.parent : node
  return ts.isCallExpression(callee.parent) && callee.parent.expression === callee ? callee.parent : undefined
}

export const isTypeReference = (node: ts.Node): boolean =>
  ts.findAncestor(node, ts.isTypeQueryNode) !== undefined

/** The call that takes this recipe as a parent, under `extend` or `composes`. */
export function extenderOf(reference: ts.Node): ts.Node | undefined {
  const outer = outermost(reference).parent
  const holder = ts.isArrayLiteralExpression(outer) ? outer.parent : outer
  const isParent = ts.isPropertyAssignment(holder) && ['extend', 'composes'].includes(holder.name.getText())
  return isParent ? outermost(holder.parent).parent : undefined
}

/** The call of a merge function that a value reaches as one of its classes, as in `cn(open && button())`. */
export function mergeCallAround(node: ts.Node, meanings: Meanings): ts.CallExpression | undefined {
  const { parent } = outermost(node)
  if (ts.isCallExpression(parent) && parent.expression !== node) {
    const meaning = meanings.of(parent.expression)
    if (meaning?.role === 'merge') return parent
    return meaning?.role === 'join' ? mergeCallAround(parent, meanings) : undefined
  }
  const passesOn =
    ts.isArrayLiteralExpression(parent) ||
    ts.isConditionalExpression(parent) ||
    ts.isBinaryExpression(parent) ||
    ts.isTemplateSpan(parent) ||
    ts.isTemplateExpression(parent)
  return passesOn ? mergeCallAround(parent, meanings) : undefined
}
