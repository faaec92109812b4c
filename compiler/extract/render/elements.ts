import type { ChildElement, RenderedElement } from '../analysis.js'
import { descend } from '../budget.js'
import { FROM_CALLER } from '../class-tree.js'
import { conditionsAround } from '../evaluate/conditions.js'
import { isDomElement } from '../evaluate/flow-syntax.js'
import { Frame } from '../evaluate/frame.js'
import { lazy } from '../evaluate/lazy.js'
import { exactKeys, keysOf, member } from '../evaluate/members.js'
import { evaluateTag } from '../evaluate/objects.js'
import { layersOf } from '../evaluate/recipes.js'
import { isOpen } from '../evaluate/text.js'
import { ts } from '../program/parser.js'
import { calleeOf, lastName, nameText, walk, type FunctionNode } from '../program/syntax.js'
import { oncePer } from '../../core/once.js'
import {
  is,
  isUnknown,
  only,
  OPAQUE,
  structOf,
  tupleOf,
  type Closure,
  type Lazy,
  type Struct,
  type Value,
} from '../evaluate/value.js'
import { callRecipe, STYLED, treeOf } from './class-calls.js'

/** Follows the props of one call through components, to the elements that they draw. */

export type ElementNode = ts.JsxOpeningLikeElement | ts.CallExpression

const JSX_FACTORY = /^_?(?:jsx|jsxs|jsxDEV|createElement)\d*$/
const DEEPEST_COMPONENT = 6

const elementsIn = oncePer((owner: FunctionNode): ElementNode[] => {
  const elements: ElementNode[] = []
  walk(owner, (node) => {
    const isCall = ts.isCallExpression(node) && JSX_FACTORY.test(lastName(calleeOf(node)) ?? '')
    if (ts.isJsxOpeningLikeElement(node) || isCall) elements.push(node)
  })
  return elements
})

const isDefined = (value: Value): boolean => value.some((atom) => atom !== undefined)

/** A spread that cannot be read is taken to set none of the props that matter here. */
function spreadInto(fields: Map<string, Lazy>, value: Value): void {
  for (const struct of only(value, 'object').filter(({ isDeclared }) => !isDeclared))
    for (const [name, field] of struct.fields) {
      const earlier = fields.get(name)
      fields.set(
        name,
        lazy(() => (isDefined(field()) || !earlier ? field() : earlier())),
      )
    }
}

export function propsOf(element: ElementNode, frame: Frame): Struct {
  const fields = new Map<string, Lazy>()
  if (ts.isCallExpression(element))
    spreadInto(fields, element.arguments[1] ? frame.evaluate(element.arguments[1]) : [])
  else {
    for (const attribute of element.attributes.properties) {
      if (ts.isJsxSpreadAttribute(attribute)) spreadInto(fields, frame.evaluate(attribute.expression))
      else
        fields.set(
          nameText(attribute.name) ?? '',
          attribute.initializer ? frame.defer(attribute.initializer) : () => [true],
        )
    }
    if (ts.isJsxOpeningElement(element)) fields.set('children', () => OPAQUE)
  }
  return structOf(fields)
}

/** A DOM element's tag is its name. */
export function tagOf(element: ElementNode, frame: Frame): Value {
  if (ts.isCallExpression(element))
    return element.arguments[0] ? frame.evaluate(element.arguments[0]) : OPAQUE
  return isDomElement(element) ? [nameText(element.tagName)] : evaluateTag(element, frame)
}

function isReached(element: ElementNode, frame: Frame): boolean {
  const mayHold = (test: ts.Expression, holds: boolean): boolean =>
    frame.evaluate(test).some((atom) => isOpen(atom) || !!atom === holds)
  return conditionsAround(element).every(
    ({ test, holds, equals }) => equals !== undefined || frame.around(test) !== frame || mayHold(test, holds),
  )
}

function enter({ node, frame: outer }: Closure, props: Struct, caller: Frame): Frame {
  return new Frame(outer.evaluator, outer.module, {
    node,
    args: tupleOf(
      () => [props],
      () => OPAQUE,
    ),
    outer,
    caller,
  })
}

/** The element that `styled` or a part of `createSlots` draws, and its props. */
function throughStyled({ fields }: Struct, given: Struct): [Value, Struct] | undefined {
  const field = (name: string): Value => fields.get(name)?.() ?? []
  const [recipe] = only(field(STYLED.recipe), 'recipe')
  const [slot] = exactKeys(field(STYLED.slot)) ?? []
  if (!recipe || slot === undefined) return undefined
  const props = new Map<string, Lazy>()
  for (const value of [field(STYLED.defaults), [given]]) spreadInto(props, value)
  const variants = keysOf(
    layersOf(recipe).layers.flatMap(({ config }) => only(member([config], 'variants'), 'object')),
  )
  // A part takes its variants from a root that this call does not show.
  const selection = field(STYLED.isPart)[0] ? structOf([], () => OPAQUE) : structOf(props)
  const own = structOf([
    ['class', () => member(field(STYLED.defaults), 'className')],
    ['className', () => member([given], 'className')],
  ])
  const className = lazy(() => callRecipe({ ...recipe, bound: { slot, props: [selection] } }, [own]))
  const rest = [...props].filter(([name]) => name !== 'as' && !variants.includes(name))
  return [props.get('as')?.() ?? field(STYLED.element), structOf([...rest, ['className', className]])]
}

function attributesOf({ fields }: Struct): RenderedElement['attributes'] {
  const isTested = (name: string): boolean => !/^(?:class|on[A-Z]|children$|style$|ref$|key$)/.test(name)
  const valuesOf = (value: Value): (string | null)[] | null =>
    value.some((atom) => isOpen(atom) || (typeof atom === 'object' && atom))
      ? null
      : value.map((atom) => (atom == null ? null : String(atom as string)))
  return Object.fromEntries(
    [...fields].filter(([name]) => isTested(name)).map(([name, field]) => [name, valuesOf(field())]),
  )
}

/**
 * The elements whose classes hold the caller's. A component from a package is taken to hand `className` to an element
 * of its own.
 */
export function elementsStyledBy(tag: Value, props: Struct, frame: Frame, depth = 0): RenderedElement[] {
  const render = (component: Value[number]): RenderedElement[] => {
    if (is(component, 'function')) {
      if (frame.isInCallOf(component.node)) return []
      const inner = enter(component, props, frame)
      return elementsIn(component.node).flatMap((element) => {
        const own = propsOf(element, inner)
        const mayCarry = [...own.fields].some(
          ([name, field]) => /class/i.test(name) && carriesOverride(field()),
        )
        return mayCarry && isReached(element, inner)
          ? elementsStyledBy(tagOf(element, inner), own, inner, depth + 1)
          : []
      })
    }
    const styled = is(component, 'object') ? throughStyled(component, props) : undefined
    if (styled) return elementsStyledBy(...styled, frame, depth + 1)
    const classes = treeOf([...member([props], 'className'), ...member([props], 'class')].filter(Boolean))
    if (!classes.includes(FROM_CALLER) || !(typeof component === 'string' || isUnknown(component))) return []
    return [
      { tag: typeof component === 'string' ? component : null, classes, attributes: attributesOf(props) },
    ]
  }
  return (depth < DEEPEST_COMPONENT && descend(() => tag.flatMap(render))) || []
}

function carriesOverride(value: Value): boolean {
  return value.some((atom) =>
    is(atom, 'object')
      ? [...atom.fields.values()].some((field) => treeOf(field()).includes(FROM_CALLER))
      : treeOf([atom]).includes(FROM_CALLER),
  )
}

/** The outermost element that a component draws. */
function rootOf(
  tag: Value,
  props: Struct,
  frame: Frame,
  depth = 0,
): Pick<ChildElement, 'tag' | 'attributes'> {
  const [component] = tag
  const styled = is(component, 'object') ? throughStyled(component, props) : undefined
  if (styled && depth < DEEPEST_COMPONENT) return rootOf(...styled, frame, depth + 1)
  if (is(component, 'function') && depth < DEEPEST_COMPONENT && !frame.isInCallOf(component.node)) {
    const inner = enter(component, props, frame)
    const first = elementsIn(component.node).find((element) => isReached(element, inner))
    if (first) return rootOf(tagOf(first, inner), propsOf(first, inner), inner, depth + 1)
  }
  // What a package draws with no children, and with no props but those of an image, is nearly always an icon.
  const isIcon =
    isUnknown(component) &&
    [...props.fields.keys()].every((name) =>
      /^(?:className|size|width|height|color|stroke.*|aria-.*|data-.*|icon|style|key)$/.test(name),
    )
  return {
    tag: typeof component === 'string' ? component : isIcon ? 'svg' : null,
    attributes: attributesOf(props),
  }
}

/** The elements that are written inside one, under any condition, for the sake of `has-…` variants. */
export function childrenOf(element: ts.JsxOpeningLikeElement, frame: Frame, levels = 2): ChildElement[] {
  const children: ChildElement[] = []
  for (const child of levels > 0 && ts.isJsxOpeningElement(element) ? element.parent.children : []) {
    walk(child, (node) => {
      const opening = ts.isJsxElement(node)
        ? node.openingElement
        : ts.isJsxSelfClosingElement(node)
          ? node
          : undefined
      if (!opening) return true
      const root = rootOf(tagOf(opening, frame), propsOf(opening, frame), frame)
      children.push({ ...root, children: childrenOf(opening, frame, levels - 1) })
      return false
    })
  }
  return children
}
