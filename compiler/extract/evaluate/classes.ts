import { ts } from '../program/parser.js'
import { hasModifier, isFunctionNode, lastName, nameText } from '../program/syntax.js'
import type { Frame } from './frame.js'
import { lazy } from './lazy.js'
import { propertyValue } from './objects.js'
import { evaluateType } from './types.js'
import { OPAQUE, structOf, type Lazy, type Struct, type Value } from './value.js'

/** `this.props` and `this.state` in `class Box extends Component<Props, State>`. */
function componentFields({ heritageClauses }: ts.ClassLikeDeclaration, frame: Frame): [string, Lazy][] {
  const parent = heritageClauses?.[0]?.types[0]
  if (!parent || !/^(?:Pure)?Component$/.test(lastName(parent.expression) ?? '')) return []
  return ['props', 'state'].flatMap((name, index): [string, Lazy][] => {
    const type = parent.typeArguments?.[index]
    return type ? [[name, lazy(() => evaluateType(type, frame))]] : []
  })
}

/** The methods, constants and typed fields of a class, or of its instances. Any other member is left to the type checker. */
function membersOf(node: ts.ClassLikeDeclaration, isStatic: boolean, frame: Frame): Struct {
  const fields = new Map(isStatic ? [] : componentFields(node, frame))
  const declared = (type: ts.TypeNode): Lazy => lazy(() => evaluateType(type, frame))
  // `constructor(private size: 1 | 2)`
  for (const { name, type, modifiers } of (!isStatic &&
    node.members.find(ts.isConstructorDeclaration)?.parameters) ||
    [])
    if (type && modifiers) fields.set(nameText(name) ?? '', declared(type))
  for (const element of node.members) {
    const name = nameText(element.name)
    if (name === undefined || hasModifier(element, ts.SyntaxKind.StaticKeyword) !== isStatic) continue
    if (ts.isMethodDeclaration(element) || ts.isGetAccessor(element))
      fields.set(name, propertyValue(element, frame))
    else if (
      ts.isPropertyDeclaration(element) &&
      element.type &&
      !(element.initializer && isFunctionNode(element.initializer))
    )
      fields.set(name, declared(element.type))
    else if (ts.isPropertyDeclaration(element) && element.initializer) {
      const isConstant =
        isFunctionNode(element.initializer) ||
        (hasModifier(element, ts.SyntaxKind.ReadonlyKeyword) &&
          (isStatic || ts.isLiteralExpression(element.initializer)))
      if (isConstant) fields.set(name, frame.defer(element.initializer))
    }
  }
  if (isStatic)
    fields.set(
      'prototype',
      lazy(() => [membersOf(node, false, frame)]),
    )
  return structOf(fields, () => OPAQUE)
}

export const evaluateClass = (node: ts.ClassLikeDeclaration, frame: Frame): Value => [
  membersOf(node, true, frame),
]

/** `this` in a member of a class, or in a method of an object. */
export function evaluateThis(node: ts.Node, frame: Frame): Value {
  const owner = ts.findAncestor(
    node,
    (outer) => ts.isClassElement(outer) || (isFunctionNode(outer) && !ts.isArrowFunction(outer)),
  )
  if (!owner || !ts.isClassElement(owner)) return OPAQUE
  const { parent } = owner
  const outside = frame.around(parent)
  if (ts.isClassLike(parent))
    return [membersOf(parent, hasModifier(owner, ts.SyntaxKind.StaticKeyword), outside)]
  // The object may have been changed since it was written.
  return ts.isObjectLiteralExpression(parent) ? [...outside.evaluate(parent), ...OPAQUE] : OPAQUE
}
