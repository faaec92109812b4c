import { oncePer } from '../../core/once.js'
import { Frame } from '../evaluate/frame.js'
import { lazy } from '../evaluate/lazy.js'
import { exactKeys, member } from '../evaluate/members.js'
import {
  is,
  isUnknown,
  only,
  OPAQUE,
  structOf,
  tupleOf,
  type Atom,
  type Lazy,
  type Recipe,
  type Struct,
  type Unknown,
} from '../evaluate/value.js'
import { walk, type FunctionNode } from '../program/syntax.js'
import { ASSIGNED_TO, callRecipe, STYLED, treeOf, truthOf, variantNamesOf } from './class-calls.js'
import {
  drawingsAround,
  drawingsIn,
  isElementNode,
  propOf,
  spreadInto,
  withProp,
  type Drawing,
  type ElementNode,
} from './props.js'

/** One step of a render: what each kind of component draws for its props. */

export const DEEPEST_COMPONENT = 8

/** Outermost first. */
export const elementsIn = oncePer((owner: FunctionNode): ElementNode[] => {
  const elements: ElementNode[] = []
  walk(owner, (node) => {
    if (isElementNode(node)) elements.push(node)
  })
  return elements
})

/** The frame of a function component's call. `undefined` for any other component, and for one that is being drawn already. */
export function enter(component: Atom, { props, frame: caller }: Drawing): Frame | undefined {
  if (!is(component, 'function') || caller.isInCallOf(component.node)) return undefined
  const { node, frame: outer } = component
  const args = tupleOf(
    () => [props],
    () => OPAQUE,
  )
  return new Frame(outer.evaluator, outer.module, { node, args, outer, caller })
}

function propsWithDefaults(component: Struct, given: Struct): Struct {
  const fields = new Map<string, Lazy>()
  for (const value of [propOf(component, STYLED.defaults), [given]]) spreadInto(fields, value)
  return structOf(fields)
}

/** A part takes its variants from the root around it. If that is not written here, they may be any. */
function propsOfRoot({ place }: Recipe, { element, frame }: Drawing): Struct {
  const isRoot = (component: Struct): boolean =>
    !propOf(component, STYLED.isPart)[0] &&
    only(propOf(component, STYLED.recipe), 'recipe').some((other) => other.place.node === place.node)
  for (const { tag, props } of drawingsAround(element, frame)) {
    const root = only(tag, 'object').find(isRoot)
    if (root) return propsWithDefaults(root, props)
  }
  return structOf([], () => OPAQUE)
}

/** What `styled` or a part of `createSlots` draws. */
function throughStyled(component: Struct, drawing: Drawing): Drawing | undefined {
  const { props: given, frame } = drawing
  const [recipe] = only(propOf(component, STYLED.recipe), 'recipe')
  const [slot] = exactKeys(propOf(component, STYLED.slot)) ?? []
  if (!recipe || slot === undefined) return undefined
  const defaults = propOf(component, STYLED.defaults)
  const props = propsWithDefaults(component, given).fields
  const variants = variantNamesOf(recipe)
  const selection = propOf(component, STYLED.isPart)[0] ? propsOfRoot(recipe, drawing) : structOf(props)
  const own = structOf([
    ['class', () => member(defaults, 'className')],
    ['className', () => member([given], 'className')],
  ])
  const className = lazy(() => callRecipe({ ...recipe, bound: { slot, props: [selection] } }, [own]))
  const rest = [...props].filter(([name]) => name !== 'as' && !variants.includes(name))
  const tag = props.get('as')?.() ?? propOf(component, STYLED.element)
  return { tag, props: structOf([...rest, ['className', className]]), frame }
}

const isSlot = ({ origin }: Unknown): boolean =>
  /^Slot(?:\.(?:Root|Slot))?$/.test(origin?.name ?? '') || origin?.specifier === '@radix-ui/react-slot'

/**
 * Radix's `asChild` and Base UI's `render` draw no element, and lend their props to the one that they are given. Both
 * join the two class lists without a merge: Radix puts its own first, and Base UI last.
 */
function throughLender(component: Unknown, { props }: Drawing): Drawing | undefined {
  const asChild = isSlot(component) || truthOf(propOf(props, 'asChild')) === true
  const given = drawingsIn(propOf(props, asChild ? 'children' : 'render'))
  // `<Slottable>` says which of several children is meant.
  const marked = given.find(({ tag }) =>
    tag.some((atom) => isUnknown(atom) && atom.origin?.name.endsWith('Slottable')),
  )
  const [borrower, other] = marked ? drawingsIn(propOf(marked.props, 'children')) : given
  if (!borrower || other) return undefined
  const fields = new Map(props.fields)
  for (const name of asChild ? ['asChild', 'children'] : ['render']) fields.delete(name)
  spreadInto(fields, [borrower.props])
  const lists = asChild ? [props, borrower.props] : [borrower.props, props]
  const className = lazy(() => [lists.map((list) => treeOf(propOf(list, 'className'))).join(' ')])
  return { ...borrower, props: withProp(structOf(fields), 'className', className) }
}

/** What a component that is no function of the project hands its props to, if anything. */
export function handedOn(component: Atom, drawing: Drawing): Drawing | undefined {
  if (is(component, 'object'))
    return component.fields.has(ASSIGNED_TO)
      ? { ...drawing, tag: propOf(component, ASSIGNED_TO) }
      : throughStyled(component, drawing)
  return isUnknown(component) ? throughLender(component, drawing) : undefined
}
