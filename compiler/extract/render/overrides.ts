import type { Mention, Override, RenderedElement } from '../analysis.js'
import { withBudget, type Budget } from '../budget.js'
import { FROM_CALLER } from '../class-tree.js'
import { Evaluator } from '../evaluate/evaluator.js'
import { isDomElement } from '../evaluate/flow-syntax.js'
import { Frame } from '../evaluate/frame.js'
import { lazy } from '../evaluate/lazy.js'
import { valuesOf } from '../evaluate/members.js'
import { arrayOf, is, isPrimitive, isUnknown, OPAQUE, structOf, type Value } from '../evaluate/value.js'
import type { Module, Place } from '../program/module.js'
import { ts } from '../program/parser.js'
import { contains, isFunctionNode, mentions, nameText, walk, type FunctionNode } from '../program/syntax.js'
import { Workspace, type Round } from '../program/workspace.js'
import { isClassMapProp, isClassProp } from '../shape/names.js'
import { RENDER_HOOKS, treeOf } from './class-calls.js'
import { elementsStyledBy, withMarkedClassName } from './elements.js'
import { assume, drawingOf, withProp, type Drawing } from './props.js'

const BUDGET: Budget = { steps: 30_000, scripts: 40 }

/** `classNames={{ header: '…' }}` marks each of its slots. */
function marked(value: Value, isBySlot: boolean): Value {
  const [slots] = value
  if (!isBySlot || !is(slots, 'object')) return [`${treeOf(value)} ${FROM_CALLER}`]
  return [
    structOf(
      Array.from(slots.fields, ([name, field]) => [name, lazy(() => marked(field(), false))] as const),
    ),
  ]
}

/** The element that lends its props to this one: `<Button asChild>` around it, or `<Trigger render={…}>`. */
function lenderOf(element: ts.JsxOpeningLikeElement): ts.JsxOpeningLikeElement | undefined {
  const { parent } = ts.isJsxOpeningElement(element) ? element.parent : element
  if (ts.isJsxExpression(parent) && ts.isJsxAttribute(parent.parent))
    return nameText(parent.parent.name) === 'render' ? parent.parent.parent.parent : undefined
  const opening = ts.isJsxElement(parent) ? parent.openingElement : undefined
  return opening?.attributes.properties.some(({ name }) => nameText(name) === 'asChild') ? opening : undefined
}

/**
 * `variant={isOn ? 'solid' : 'outline'}` is two calls, and a class may lose in just one. A prop is left open if the
 * classes or another prop depend on its condition, since not every combination then occurs.
 */
function alternativesOf(drawing: Drawing, { attributes }: ts.JsxOpeningLikeElement): Drawing[] {
  const { frame, props } = drawing
  const split = attributes.properties.filter(ts.isJsxAttribute).flatMap((attribute) => {
    const { initializer } = attribute
    const choice = initializer && ts.isJsxExpression(initializer) ? initializer.expression : undefined
    const name = nameText(attribute.name) ?? ''
    if (!choice || !ts.isConditionalExpression(choice) || /class/i.test(name)) return []
    const others = attributes.properties.filter(
      (other) => other !== attribute && !/^on[A-Z]/.test(nameText(other.name) ?? ''),
    )
    let isShared = false
    walk(choice.condition, (node) => {
      isShared ||=
        ts.isIdentifier(node) && others.some((other) => mentions(frame.module.textOf(other), node.text))
    })
    const values = isShared ? [] : frame.evaluate(choice).filter(isPrimitive)
    return values.map((value) => ({ ...drawing, props: withProp(props, name, () => [value]) }))
  })
  return [drawing, ...split]
}

function elementsOfCall(element: ts.JsxOpeningLikeElement, frame: Frame, word: string): RenderedElement[] {
  const lender = lenderOf(element)
  const lent = lender ? elementsStyledBy(lender, withMarkedClassName(drawingOf(lender, frame))) : []
  if (lent.some(({ classes }) => classes.includes(word))) return lent
  return alternativesOf(drawingOf(element, frame), element).flatMap((drawing) =>
    elementsStyledBy(element, drawing),
  )
}

/** A call of the component around an element, with any props. What its own callers pass is judged where they pass it. */
function frameAround(element: ts.Node, top: Frame): Frame {
  let node: FunctionNode | undefined
  for (let outer = element.parent; outer; outer = outer.parent) if (isFunctionNode(outer)) node = outer
  const args = arrayOf(() => OPAQUE)
  return node ? new Frame(top.evaluator, top.module, { node, args, outer: top, caller: top }) : top
}

/** What becomes of the classes in one attribute, such as the `className` of `<Button size="sm" className="h-8">`. */
export function readOverride(
  attribute: ts.JsxAttribute,
  module: Module,
  round: Round,
  wordsOf: (literal: Place) => Mention[],
): Override | undefined {
  const name = nameText(attribute.name) ?? ''
  const element = attribute.parent.parent
  const { initializer } = attribute
  const isOwnElement = isDomElement(element)
  const isLent = lenderOf(element) !== undefined
  if (
    !initializer ||
    !(isClassProp(name) || isClassMapProp(name)) ||
    (isOwnElement && !isLent && ts.isStringLiteral(initializer))
  )
    return undefined

  const literals = new Map<ts.Node, Place>()
  const onLiteral = (place: Place): void => void literals.set(place.node, place)
  const evaluator = new Evaluator({
    workspace: new Workspace(round, [module]),
    followsExports: false,
    onLiteral,
    render: RENDER_HOOKS,
  })
  return withBudget(BUDGET, () => {
    const frame = frameAround(element, evaluator.frameOf(module))
    const given = marked(frame.evaluate(initializer), isClassMapProp(name))
    const lists = given.flatMap((atom) => (is(atom, 'object') ? valuesOf(atom) : [atom]))
    // Strings are read for other reasons too, as a recipe's are for a type of its variants.
    const passed = new Set(treeOf(lists).split(/\s+/))
    const all = [...literals.values()]
    const written = all.filter((place) => place.module === module && contains(attribute, place.node))
    // A constant that is passed whole is the caller's too. Beside literals, it is what they override.
    const words = (written.length > 0 || isOwnElement ? written : all)
      .flatMap(wordsOf)
      .filter(({ text }) => passed.has(text) && round.facts.mayBeClass(text))
    const [first] = words
    if (!first) return undefined
    assume(attribute, given, frame)
    const isReadable = !isOwnElement && !drawingOf(element, frame).tag.every(isUnknown)
    const mayLend = element.attributes.properties.some(({ name }) =>
      /^(?:asChild|render)$/.test(nameText(name) ?? ''),
    )
    if (!isReadable && !isLent && !mayLend && written.length === all.length) return undefined
    const elements = elementsOfCall(element, frame, first.text)
    const spans = Array.from(
      literals.values(),
      ({ module, node }) => [module.path, node.pos, node.end] as const,
    )
    return {
      component: isReadable ? module.textOf(element.tagName) : null,
      words,
      elements,
      literals: spans,
    }
  })
}
