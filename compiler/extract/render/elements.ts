import type { Ancestor, Attributes, ChildElement, RenderedElement } from '../analysis.js'
import { descend } from '../budget.js'
import { FROM_CALLER, type ClassTree } from '../class-tree.js'
import type { Frame } from '../evaluate/frame.js'
import { isOpen } from '../evaluate/text.js'
import { is, isUnknown, type Atom, type Struct, type Value } from '../evaluate/value.js'
import { treeOf } from './class-calls.js'
import { DEEPEST_COMPONENT, elementsIn, enter, handedOn } from './components.js'
import {
  drawingOf,
  drawingsAround,
  drawingsIn,
  isReached,
  propOf,
  withProp,
  type Drawing,
  type ElementNode,
} from './props.js'

/** Follows the props of one call through components, to the elements that they draw. */

/** An element that gets the caller's classes. */
interface Arrival {
  /** `null` for a component of a package, which is taken to hand `className` to an element of its own. */
  readonly tag: string | null
  readonly props: Struct
  readonly classes: ClassTree
  /** Each element that the classes went through. */
  readonly path: readonly (readonly [ElementNode, Frame])[]
}

/** How deep `has-…` variants are matched. */
const CHILD_LEVELS = 2
/** What a package draws with no props but these is nearly always an icon. */
const ICON_PROP = /^(?:className|size|width|height|color|fill|stroke.*|aria-.*|data-.*|icon|style|key)$/

function attributesOf({ fields }: Struct): Attributes {
  const isTested = (name: string): boolean => !/^(?:class|on[A-Z]|children$|style$|ref$|key$)/.test(name)
  const valuesOf = (value: Value): (string | null)[] | null =>
    value.some((atom) => isOpen(atom) || (typeof atom === 'object' && atom))
      ? null
      : value.map((atom) => (atom == null ? null : String(atom as string)))
  return Object.fromEntries(
    [...fields].filter(([name]) => isTested(name)).map(([name, field]) => [name, valuesOf(field())]),
  )
}

function carriesOverride({ fields }: Struct): boolean {
  const carries = (atom: Atom): boolean =>
    is(atom, 'object')
      ? [...atom.fields.values()].some((field) => treeOf(field()).includes(FROM_CALLER))
      : treeOf([atom]).includes(FROM_CALLER)
  return [...fields].some(([name, field]) => /class/i.test(name) && field().some(carries))
}

function arrivalsOf(drawing: Drawing, path: Arrival['path'], depth = 0): Arrival[] {
  const { tag, props } = drawing
  const draw = (component: Atom): Arrival[] => {
    const inner = enter(component, drawing)
    if (inner?.call)
      return elementsIn(inner.call.node).flatMap((element) => {
        const next = drawingOf(element, inner)
        return carriesOverride(next.props) && isReached(element, inner)
          ? arrivalsOf(next, [...path, [element, inner]], depth + 1)
          : []
      })
    const next = handedOn(component, drawing)
    if (next) return arrivalsOf(next, path, depth + 1)
    const classes = treeOf([...propOf(props, 'className'), ...propOf(props, 'class')].filter(Boolean))
    if (!classes.includes(FROM_CALLER) || !(typeof component === 'string' || isUnknown(component))) return []
    return [{ tag: typeof component === 'string' ? component : null, props, classes, path }]
  }
  return (depth < DEEPEST_COMPONENT && descend(() => tag.flatMap(draw))) || []
}

/** The outermost element that a component draws, with those inside it. */
function describeChild(drawing: Drawing, levels: number, depth = 0): ChildElement {
  const { tag, props } = drawing
  const [component] = tag
  const inner = enter(component, drawing)
  const first = inner?.call && elementsIn(inner.call.node).find((element) => isReached(element, inner))
  const next = first ? drawingOf(first, inner) : handedOn(component, drawing)
  if (next && depth < DEEPEST_COMPONENT) return describeChild(next, levels, depth + 1)
  const isIcon = isUnknown(component) && [...props.fields.keys()].every((name) => ICON_PROP.test(name))
  return {
    tag: typeof component === 'string' ? component : isIcon ? 'svg' : null,
    attributes: attributesOf(props),
    children: childrenOf(props, levels - 1),
  }
}

function childrenOf(props: Struct, levels: number): ChildElement[] {
  return levels > 0 ? drawingsIn(propOf(props, 'children')).map((child) => describeChild(child, levels)) : []
}

/** Follows an element's `className`, whether or not it has one. */
export function withMarkedClassName(drawing: Drawing): Drawing {
  const { props } = drawing
  const marked = (): Value => [`${treeOf(propOf(props, 'className'))} ${FROM_CALLER}`]
  return { ...drawing, props: withProp(props, 'className', marked) }
}

/** Of the elements that an ancestor draws, the one that takes its `className` is taken to be around its children. */
function ancestorsOf(element: ElementNode, frame: Frame): Ancestor[] {
  return drawingsAround(element, frame)
    .flatMap((drawing) => arrivalsOf(withMarkedClassName(drawing), []).slice(0, 1))
    .map(({ tag, classes, props }) => ({ tag, classes, attributes: attributesOf(props) }))
}

/** The elements whose classes hold the caller's. Their relatives are looked for only if a variant asks about them. */
export function elementsStyledBy(element: ElementNode, drawing: Drawing): RenderedElement[] {
  return arrivalsOf(drawing, [[element, drawing.frame]]).map(({ tag, props, classes, path }) => ({
    tag,
    classes,
    attributes: attributesOf(props),
    children: classes.includes('has') ? childrenOf(props, CHILD_LEVELS) : [],
    ancestors: /\b(?:group|in)-(?:data|aria|has|\[)|_&/.test(classes)
      ? path.flatMap(([node, frame]) => ancestorsOf(node, frame))
      : [],
  }))
}
