import { descend } from '../budget.js'
import { linkOf, NAMESPACE } from '../program/export-table.js'
import { findExport, followLink, type Target } from '../program/links.js'
import { ts } from '../program/parser.js'
import type { Binding } from '../program/scopes.js'
import { lastName, nameText } from '../program/syntax.js'
import type { Frame } from './frame.js'
import { hasHole } from './holes.js'
import { lazy } from './lazy.js'
import { exactKeys, keysOf, lookUp, member, refine, typeOfKey, valuesOf } from './members.js'
import { evaluateEnum } from './objects.js'
import { concatAll, toTexts } from './text.js'
import { applyUtilityType, intersect } from './utility-types.js'
import {
  anyOfType,
  arrayOf,
  BOOLEAN,
  each,
  is,
  OPAQUE,
  OVER_BUDGET,
  tupleOf,
  union,
  type Lazy,
  type Struct,
  type Value,
} from './value.js'

/**
 * Reads the common forms of types by their syntax, as the set of values that they allow. The type checker
 * takes a second or more to start, and is left for what this file calls opaque.
 */

type TypeArguments = ReadonlyMap<ts.Node, Lazy>

interface Context {
  readonly frame: Frame
  readonly typeArguments: TypeArguments
}

const { SyntaxKind } = ts
const KEYWORDS = new Map<ts.SyntaxKind, Value>([
  [SyntaxKind.StringKeyword, anyOfType('string')],
  [SyntaxKind.NumberKeyword, anyOfType('number')],
  [SyntaxKind.AnyKeyword, anyOfType('any')],
  [SyntaxKind.UnknownKeyword, anyOfType('unknown')],
  [SyntaxKind.BooleanKeyword, BOOLEAN],
  [SyntaxKind.UndefinedKeyword, [undefined]],
  [SyntaxKind.NeverKeyword, [undefined]],
  [SyntaxKind.VoidKeyword, [undefined]],
  [SyntaxKind.ObjectKeyword, anyOfType('object')],
])

export function evaluateType(node: ts.TypeNode, frame: Frame): Value {
  return read(node, { frame, typeArguments: new Map() })
}

export function evaluateTypeName(name: ts.Identifier, frame: Frame): Value {
  return readReference(name, [], { frame, typeArguments: new Map() })
}

/** The value, bounded by a type that is written for it wherever it is unbounded. */
export function boundBy(value: Value, type: ts.TypeNode | undefined, frame: Frame): Value {
  return type
    ? refine(
        value,
        lazy(() => evaluateType(type, frame)),
      )
    : value
}

function read(node: ts.TypeNode, context: Context): Value {
  return KEYWORDS.get(node.kind) ?? descend(() => readComposite(node, context)) ?? OVER_BUDGET
}

function readComposite(node: ts.TypeNode, context: Context): Value {
  const { frame } = context
  const later = (inner: ts.TypeNode): Lazy => lazy(() => read(inner, context))
  if (ts.isFunctionTypeNode(node)) return functionReturning(later(node.type))
  if (ts.isLiteralTypeNode(node)) return frame.evaluate(node.literal)
  if (ts.isParenthesizedTypeNode(node)) return read(node.type, context)
  if (ts.isUnionTypeNode(node)) return union(node.types.map((inner) => read(inner, context)))
  if (ts.isIntersectionTypeNode(node))
    return node.types.map((inner) => read(inner, context)).reduce(intersect)
  if (ts.isTypeLiteralNode(node)) return [readMembers(node.members, context)]
  if (ts.isArrayTypeNode(node)) return [arrayOf(later(node.elementType))]
  if (ts.isTupleTypeNode(node))
    return node.elements.some(isLooseElement) ? OPAQUE : [tupleOf(...node.elements.map(later))]
  if (ts.isTypeOperatorNode(node))
    return node.operator === SyntaxKind.KeyOfKeyword ? readKeys(node.type, context) : read(node.type, context)
  if (ts.isIndexedAccessTypeNode(node))
    return lookUp(read(node.objectType, context), read(node.indexType, context))
  if (ts.isTypeQueryNode(node)) return readTypeOf(node.exprName, frame, false)
  if (ts.isTypeReferenceNode(node)) return readReference(node.typeName, node.typeArguments, context)
  if (ts.isExpressionWithTypeArguments(node))
    return readReference(node.expression, node.typeArguments, context)
  if (!ts.isTemplateLiteralTypeNode(node)) return OPAQUE
  const parts = node.templateSpans.flatMap(({ type, literal }) => [
    toTexts(read(type, context), frame.place(type), frame),
    [literal.text],
  ])
  const texts = concatAll([[node.head.text], ...parts], frame.place(node), frame)
  return texts.some(hasHole) ? anyOfType(frame.module.textOf(node)) : texts
}

const functionReturning = (returns: Lazy): Value => [
  { kind: 'unknown', isFinal: true, type: 'function', returns },
]

function isLooseElement(node: ts.Node): boolean {
  return ts.isRestTypeNode(node) || ts.isOptionalTypeNode(node) || ts.isNamedTupleMember(node)
}

function readMembers(members: readonly ts.TypeElement[], context: Context): Struct {
  const fields = new Map<string, Lazy>()
  let rest: Lazy | undefined
  for (const element of members) {
    const name = nameText(element.name)
    const type =
      ts.isPropertySignature(element) || ts.isIndexSignatureDeclaration(element) ? element.type : undefined
    const result = ts.isMethodSignature(element) ? element.type : undefined
    const untyped = result ? functionReturning(lazy(() => read(result, context))) : OPAQUE
    const value = lazy(() =>
      union([type ? read(type, context) : untyped, element.questionToken ? [undefined] : []]),
    )
    if (name === undefined) rest = value
    else fields.set(name, value)
  }
  return { kind: 'object', fields, rest, isDeclared: true }
}

/** `keyof typeof sizes`, `keyof Sizes` */
function readKeys(operand: ts.TypeNode, context: Context): Value {
  const value = ts.isTypeQueryNode(operand)
    ? readTypeOf(operand.exprName, context.frame, true)
    : read(operand, context)
  const keys = value.every((atom) => is(atom, 'object')) ? keysOf(value) : OPAQUE
  return exactKeys(keys) ? keys.map(typeOfKey) : OPAQUE
}

function isConstant(node: ts.Expression): boolean {
  if (ts.isSatisfiesExpression(node) || ts.isParenthesizedExpression(node)) return isConstant(node.expression)
  return ts.isAssertionExpression(node) && ts.isConstTypeReference(node.type)
}

/** The declaration behind a name, through imports. */
function definitionOf(
  name: ts.Node,
  meaning: 'valueOf' | 'typeOf',
  start: Frame,
): [Binding, Frame] | undefined {
  const { evaluator } = start
  let frame = start
  let target: Target | undefined
  if (ts.isIdentifier(name)) target = { kind: 'node', module: frame.module, node: name }
  else if (ts.isQualifiedName(name) || ts.isPropertyAccessExpression(name)) {
    // `tokens.Hue`, after `import * as tokens`.
    const owner = ts.isQualifiedName(name) ? name.left : name.expression
    const declaration = ts.isIdentifier(owner)
      ? frame.module.scopes.typeOf(owner)?.declarations[0]
      : undefined
    const link = declaration && linkOf(declaration)
    const isFollowed = link?.name === NAMESPACE
    const outer = isFollowed ? followLink(evaluator.workspace, frame.module, link) : undefined
    if (outer?.kind === 'namespace')
      target = findExport(evaluator.workspace, outer.module, lastName(name) ?? '')
  }
  const seen = new Set<string>()
  while (target?.kind === 'node' && ts.isIdentifier(target.node)) {
    if (target.module !== frame.module) frame = evaluator.frameOf(target.module)
    const binding = target.module.scopes[meaning](target.node)
    const link = binding?.declarations[0] && linkOf(binding.declarations[0])
    if (!link) return binding && [binding, frame]
    target = followLink(evaluator.workspace, target.module, link, seen)
  }
  return undefined
}

/** `typeof sizes`. Without `as const` its values are widened, and only its keys are those of the value. */
function readTypeOf(name: ts.EntityName, start: Frame, isForKeys: boolean): Value {
  const [binding, frame] = definitionOf(name, 'valueOf', start) ?? []
  if (!binding || !frame)
    return ts.isQualifiedName(name)
      ? member(readTypeOf(name.left, start, isForKeys), name.right.text)
      : OPAQUE
  const [declaration] = binding.declarations
  if (declaration && ts.isEnumDeclaration(declaration)) return frame.evaluator.valueOf(binding, frame)
  if (!declaration || !ts.isVariableDeclaration(declaration)) return OPAQUE
  if (declaration.type) return evaluateType(declaration.type, frame)
  const { initializer } = declaration
  if (!initializer || (ts.isAssertionExpression(initializer) && !isConstant(initializer))) return OPAQUE
  const value = frame.evaluator.valueOf(binding, frame)
  return isForKeys || isConstant(initializer) || value.every((atom) => is(atom, 'recipe')) ? value : OPAQUE
}

function readReference(name: ts.Node, given: readonly ts.TypeNode[] = [], context: Context): Value {
  const args = given.map((node) => lazy(() => read(node, context)))
  const [binding, frame] = definitionOf(name, 'typeOf', context.frame) ?? []
  if (binding && frame) {
    const readAll = (): Value => readDeclarations(binding, args, { ...context, frame })
    const isGeneric = binding.declarations.some(
      (node) => ts.isTypeParameterDeclaration(node) || ('typeParameters' in node && node.typeParameters),
    )
    return isGeneric ? readAll() : frame.around(binding.scope).remember(binding, readAll)
  }
  // `Hue.Ok`
  const [owner, ownerFrame] =
    (ts.isQualifiedName(name) && definitionOf(name.left, 'valueOf', context.frame)) || []
  if (ownerFrame && owner?.declarations.every(ts.isEnumDeclaration))
    return member(ownerFrame.evaluator.valueOf(owner, ownerFrame), lastName(name) ?? '')
  const known = applyUtilityType(lastName(name) ?? '', args)
  return known ?? (isMissingType(name, context.frame) ? anyOfType(lastName(name) ?? 'unknown') : OPAQUE)
}

/** A type from a package that is not installed, or has no declarations, is `any` to the type checker too. */
function isMissingType(name: ts.Node, { evaluator, module }: Frame): boolean {
  let root = name
  while (ts.isQualifiedName(root) || ts.isPropertyAccessExpression(root))
    root = ts.isQualifiedName(root) ? root.left : root.expression
  const [declaration] = (ts.isIdentifier(root) && module.scopes.typeOf(root)?.declarations) || []
  const link = declaration && linkOf(declaration)
  const target = link && followLink(evaluator.workspace, module, link)
  return target?.kind === 'external' && !target.hasTypes
}

function readDeclarations(
  { declarations }: Binding,
  args: readonly Lazy[],
  { frame, typeArguments }: Context,
): Value {
  if (declarations.every(ts.isEnumDeclaration)) return valuesOf(evaluateEnum(declarations, frame))
  const parts = declarations.map((declaration) => {
    if (ts.isTypeParameterDeclaration(declaration)) {
      const { constraint } = declaration
      const bound = typeArguments.get(declaration)
      if (bound || !constraint) return bound?.() ?? OPAQUE
      // `T extends Props` may have more fields than `Props`.
      return each(read(constraint, { frame, typeArguments }), (atom) =>
        is(atom, 'object') ? intersect([atom], OPAQUE) : [atom],
      )
    }
    if (!ts.isTypeAliasDeclaration(declaration) && !ts.isInterfaceDeclaration(declaration)) return OPAQUE
    const bound = new Map<ts.Node, Lazy>()
    const inner = { frame, typeArguments: bound }
    for (const [index, parameter] of (declaration.typeParameters ?? []).entries())
      bound.set(
        parameter,
        args[index] ?? lazy(() => (parameter.default ? read(parameter.default, inner) : OPAQUE)),
      )
    if (ts.isTypeAliasDeclaration(declaration)) return read(declaration.type, inner)
    const parents = declaration.heritageClauses?.flatMap((clause) => clause.types) ?? []
    return parents
      .map((parent) => read(parent, inner))
      .reduce(intersect, [readMembers(declaration.members, inner)])
  })
  return parts.reduce(intersect)
}
