import { conditionsAround } from '../evaluate/conditions.js'
import { isDomElement } from '../evaluate/flow-syntax.js'
import type { Frame } from '../evaluate/frame.js'
import { lazy } from '../evaluate/lazy.js'
import { evaluateTag } from '../evaluate/objects.js'
import { isOpen } from '../evaluate/text.js'
import { isUnknown, only, OPAQUE, structOf, type Lazy, type Struct, type Value } from '../evaluate/value.js'
import { ts } from '../program/parser.js'
import { calleeOf, isAccess, isAssignment, lastName, nameText, walk } from '../program/syntax.js'

/** What one element is given, as it is written in one render. */

/** JSX, what it compiles to, or a call of Base UI's `useRender`. */
export type ElementNode = ts.JsxOpeningLikeElement | ts.CallExpression

/** A component or a tag with its props, about to be drawn. */
export interface Drawing {
  readonly tag: Value
  readonly props: Struct
  readonly frame: Frame
  /** Where it is written. */
  readonly element?: ElementNode
}

const JSX_FACTORY = /^_?(?:jsx|jsxs|jsxDEV|createElement)\d*$/

const isRenderHook = (call: ts.CallExpression): boolean => lastName(calleeOf(call)) === 'useRender'

export const isElementNode = (node: ts.Node): node is ElementNode =>
  ts.isJsxOpeningLikeElement(node) ||
  (ts.isCallExpression(node) && (JSX_FACTORY.test(lastName(calleeOf(node)) ?? '') || isRenderHook(node)))

type Jsx = readonly [nodes: readonly ts.Node[], frame: Frame]

/** To the evaluator, JSX in a prop is an empty object. This remembers what each stands for, wherever it is passed on to. */
const writtenJsx = new WeakMap<Struct, Jsx>()

function jsxValue(nodes: readonly ts.Node[], frame: Frame, orElse: Value = []): Lazy {
  const struct = structOf([], () => OPAQUE)
  writtenJsx.set(struct, [nodes, frame])
  return () => [struct, ...orElse]
}

/** A parameter with a type holds a refined copy of its argument. */
const jsxOf = (struct: Struct): Jsx | undefined =>
  struct.refined ? jsxOf(struct.refined.base) : writtenJsx.get(struct)

const openingOf = (node: ts.Node): ts.JsxOpeningLikeElement | undefined =>
  ts.isJsxElement(node) ? node.openingElement : ts.isJsxSelfClosingElement(node) ? node : undefined

/** The evaluator allows for a package changing the props that it is handed, as in `mergeProps(props)`. None does. */
export const asPassed = (value: Value): Value =>
  value.length > 1 ? value.filter((atom) => !isUnknown(atom) || atom.reason?.cause !== 'changed') : value

export const isDefined = (value: Value): boolean => value.some((atom) => atom !== undefined)

/** A spread that cannot be read is taken to set none of the props that matter here. */
export function spreadInto(fields: Map<string, Lazy>, value: Value): void {
  for (const struct of only(value, 'object').filter(({ isDeclared }) => !isDeclared))
    for (const [name, field] of struct.fields) {
      const earlier = fields.get(name)
      fields.set(
        name,
        lazy(() => (isDefined(asPassed(field())) || !earlier ? asPassed(field()) : earlier())),
      )
    }
}

export const withProp = (props: Struct, name: string, value: Lazy): Struct =>
  structOf(new Map(props.fields).set(name, value))

export const propOf = ({ fields }: Struct, name: string): Value => fields.get(name)?.() ?? []

/** Gives an attribute this value from now on, in place of the one that is written. */
export function assume(attribute: ts.JsxAttribute, value: Value, frame: Frame): void {
  frame.remember(attribute, () => value)
}

function valueOfAttribute(attribute: ts.JsxAttribute, frame: Frame): Lazy {
  const { initializer } = attribute
  const inner = initializer && ts.isJsxExpression(initializer) ? initializer.expression : undefined
  if (inner && openingOf(inner)) return jsxValue([inner], frame)
  return () => frame.remember(attribute, () => (initializer ? asPassed(frame.evaluate(initializer)) : [true]))
}

/** `useRender({ defaultTagName, render, props, state })` shows each field of its state as a data attribute. */
function drawingOfHook(options: Value, frame: Frame): Drawing {
  const [given = structOf([])] = only(options, 'object')
  const fields = new Map<string, Lazy>([['render', () => propOf(given, 'render')]])
  for (const state of only(propOf(given, 'state'), 'object'))
    for (const [name, field] of state.fields) fields.set(`data-${name.toLowerCase()}`, field)
  spreadInto(fields, propOf(given, 'props'))
  const tag = propOf(given, 'defaultTagName')
  const isLent = isDefined(propOf(given, 'render'))
  return { tag: isLent ? OPAQUE : tag.length > 0 ? tag : ['div'], props: structOf(fields), frame }
}

/** The evaluator gives a function no fields, so `Table.Row = Row` is looked for beside `Table`. */
function componentOf(element: ts.JsxOpeningLikeElement, frame: Frame): Value {
  const { tagName } = element
  if (!ts.isPropertyAccessExpression(tagName)) return evaluateTag(element, frame)
  const assigned = only(frame.evaluate(tagName.expression), 'function').flatMap((owner) => {
    const top = owner.frame.evaluator.frameOf(owner.frame.module)
    const isPart = (target: ts.Expression): boolean =>
      isAccess(target) &&
      lastName(target) === tagName.name.text &&
      only(top.evaluate(target.expression), 'function').some(({ node }) => node === owner.node)
    return top.module.ast.statements
      .filter(ts.isExpressionStatement)
      .flatMap(({ expression: step }) =>
        isAssignment(step) && isPart(step.left) ? top.evaluate(step.right) : [],
      )
  })
  return assigned.length > 0 ? assigned : evaluateTag(element, frame)
}

/** The tag is looked up only when it is asked for, since that may open other scripts. A DOM element's is its name. */
export function drawingOf(element: ElementNode, frame: Frame): Drawing {
  const fields = new Map<string, Lazy>()
  let tag: Lazy
  if (ts.isCallExpression(element)) {
    const [first, second] = element.arguments
    if (first && isRenderHook(element)) return drawingOfHook(frame.evaluate(first), frame)
    spreadInto(fields, second ? frame.evaluate(second) : [])
    tag = first ? frame.defer(first) : () => OPAQUE
  } else {
    for (const attribute of element.attributes.properties) {
      if (ts.isJsxSpreadAttribute(attribute)) spreadInto(fields, frame.evaluate(attribute.expression))
      else fields.set(nameText(attribute.name) ?? '', valueOfAttribute(attribute, frame))
    }
    if (ts.isJsxOpeningElement(element))
      fields.set('children', jsxValue(element.parent.children, frame, OPAQUE))
    tag = lazy(() => (isDomElement(element) ? [nameText(element.tagName)] : componentOf(element, frame)))
  }
  return {
    props: structOf(fields),
    frame,
    element,
    get tag() {
      return tag()
    },
  }
}

/** The elements that are written around one in the same function, innermost first. */
export function drawingsAround(element: ElementNode | undefined, frame: Frame): Drawing[] {
  const drawings: Drawing[] = []
  for (let node = element?.parent; node && node !== frame.call?.node; node = node.parent)
    if (ts.isJsxElement(node) && node.openingElement !== element)
      drawings.push(drawingOf(node.openingElement, frame))
  return drawings
}

/** Whether the conditions around an element may hold in this call of its component. */
export function isReached(element: ts.Node, frame: Frame): boolean {
  const mayHold = (test: ts.Expression, holds: boolean): boolean =>
    asPassed(frame.evaluate(test)).some((atom) => isOpen(atom) || !!atom === holds)
  return conditionsAround(element).every(
    ({ test, holds, equals }) => equals !== undefined || frame.around(test) !== frame || mayHold(test, holds),
  )
}

/** The outermost elements in a prop such as `children`, under any condition that may hold. */
export function drawingsIn(value: Value): Drawing[] {
  return only(value, 'object').flatMap((struct) => {
    const [nodes = [], frame] = jsxOf(struct) ?? []
    const drawings: Drawing[] = []
    const visit = (node: ts.Node): boolean => {
      const opening = openingOf(node)
      const isName = ts.isIdentifier(node) || isAccess(node)
      if (!frame || (!opening && !isName)) return true
      if (opening && isReached(opening, frame)) drawings.push(drawingOf(opening, frame))
      // `{children}`
      else if (isName && ts.isJsxExpression(node.parent)) drawings.push(...drawingsIn(frame.evaluate(node)))
      return false
    }
    for (const node of nodes) walk(node, visit)
    return drawings
  })
}
