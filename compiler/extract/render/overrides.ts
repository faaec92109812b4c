import type { Mention, Override } from '../analysis.js'
import { withBudget, type Budget } from '../budget.js'
import { FROM_CALLER } from '../class-tree.js'
import { Evaluator } from '../evaluate/evaluator.js'
import { isDomElement } from '../evaluate/flow-syntax.js'
import { lazy } from '../evaluate/lazy.js'
import { is, isUnknown, structOf, type Value } from '../evaluate/value.js'
import type { Module, Place } from '../program/module.js'
import { ts } from '../program/parser.js'
import { contains, nameText } from '../program/syntax.js'
import { Workspace, type Round } from '../program/workspace.js'
import { isClassMapProp, isClassProp } from '../shape/names.js'
import { RENDER_HOOKS, treeOf } from './class-calls.js'
import { childrenOf, elementsStyledBy, propsOf, tagOf } from './elements.js'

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
  if (
    !initializer ||
    !(isClassProp(name) || isClassMapProp(name)) ||
    (isOwnElement && ts.isStringLiteral(initializer))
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
  const frame = evaluator.frameOf(module)
  return withBudget(BUDGET, () => {
    const given = marked(frame.evaluate(initializer), isClassMapProp(name))
    for (const atom of given) if (is(atom, 'object')) for (const field of atom.fields.values()) field()
    const all = [...literals.values()]
    const written = all.filter((place) => place.module === module && contains(attribute, place.node))
    // A constant that is passed whole is the caller's too. Beside literals, it is what they override.
    const words = (written.length > 0 || isOwnElement ? written : all)
      .flatMap(wordsOf)
      .filter(({ text }) => round.facts.mayBeClass(text))
    const tag = words.length > 0 ? tagOf(element, frame) : []
    const props = new Map(tag.length > 0 ? propsOf(element, frame).fields : []).set(name, () => given)
    const isReadable = !isOwnElement && !tag.every(isUnknown)
    if (tag.length === 0 || (!isReadable && written.length === all.length)) return undefined
    const elements = elementsStyledBy(tag, structOf(props), frame)
    const spans = Array.from(
      literals.values(),
      ({ module, node }) => [module.path, node.pos, node.end] as const,
    )
    const children = elements.some(({ classes }) => classes.includes('has')) ? childrenOf(element, frame) : []
    return {
      component: isReadable ? module.textOf(element.tagName) : null,
      words,
      elements,
      children,
      literals: spans,
    }
  })
}
