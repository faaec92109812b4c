import { classFunctionNamed, classFunctionOf, type ClassFunction } from '../evaluate/class-values.js'
import type { Frame } from '../evaluate/frame.js'
import { is, isUnknown, type Closure } from '../evaluate/value.js'
import { linkOf } from '../program/export-table.js'
import { ts } from '../program/parser.js'
import {
  calleeOf,
  isAccess,
  isAssignment,
  isOperation,
  lastName,
  nameText,
  returnedExpressions,
  unwrap,
} from '../program/syntax.js'
import { isClassMapProp, isClassProp } from '../shape/names.js'

/** Expressions whose value is taken as classes. */
export interface ClassPosition {
  readonly node: ts.Node
  readonly expressions: readonly ts.Expression[]
  /** How an object is read: as clsx's `{ hidden: true }`, or as classes by slot. */
  readonly objects: 'keys' | 'values'
  /** False when only a name hints at it, as in `const activeClass = …`. */
  readonly isCertain: boolean
}

/** A `wrapper` is a function of the project that returns what a class function returns. */
export type ClassCall = ClassFunction | 'wrapper'

const CLASS_LIST_METHODS = new Set(['add', 'remove', 'replace', 'toggle'])
const ATTRIBUTE_SETTERS = new Set(['setAttribute', 'attr'])
const CLASS_SETTERS = new Set(['addClass', 'toggleClass'])
const SURE_NAME = /[cC]lassNames?$/
const DEEPEST_WRAPPER = 4

function attributePosition(node: ts.JsxAttribute): ClassPosition | undefined {
  const name = nameText(node.name) ?? ''
  const isList = isClassProp(name) || name === 'classList'
  if (!node.initializer || !(isList || isClassMapProp(name))) return undefined
  const isCertain = name === 'class' || SURE_NAME.test(name)
  return { node, expressions: [node.initializer], objects: isList ? 'keys' : 'values', isCertain }
}

/** `{ className: … }` as in compiled JSX, `element.className = …`, `const iconClasses = …`. */
function namedPosition(node: ts.Node): ClassPosition | undefined {
  let name: string | undefined
  let expression: ts.Expression | undefined
  if (ts.isPropertyAssignment(node) || ts.isVariableDeclaration(node))
    [name, expression] = [nameText(node.name), node.initializer]
  else if (ts.isShorthandPropertyAssignment(node)) [name, expression] = [node.name.text, node.name]
  else if (isAssignment(node)) [name, expression] = [lastName(node.left), node.right]
  if (name === undefined || !expression || !(isClassProp(name) || isClassMapProp(name))) return undefined
  const isWhole = !isOperation(node, ts.SyntaxKind.PlusEqualsToken)
  const isVariable = ts.isVariableDeclaration(node) || (isAssignment(node) && ts.isIdentifier(node.left))
  const isCertain = isWhole && SURE_NAME.test(name) && !isVariable
  return { node, expressions: [isWhole ? expression : node], objects: 'values', isCertain }
}

/** `element.classList.add(…)`, `element.setAttribute('class', …)`, and their like in jQuery and D3. */
function domPosition(node: ts.CallExpression): ClassPosition | undefined {
  const callee = calleeOf(node)
  const method = lastName(callee) ?? ''
  const [first, second] = node.arguments
  let expressions: readonly ts.Expression[] = []
  if (isAccess(callee) && lastName(callee.expression) === 'classList' && CLASS_LIST_METHODS.has(method))
    expressions = method === 'toggle' ? node.arguments.slice(0, 1) : node.arguments
  else if (ATTRIBUTE_SETTERS.has(method) && second && nameText(first) === 'class') expressions = [second]
  else if (CLASS_SETTERS.has(method) && first && isAccess(callee)) expressions = [first]
  return expressions.length > 0 ? { node, expressions, objects: 'keys', isCertain: true } : undefined
}

/** The class position that syntax alone shows. Calls of class functions are found by `classCallOf`. */
export function classPositionAt(node: ts.Node): ClassPosition | undefined {
  if (ts.isJsxAttribute(node)) return attributePosition(node)
  if (ts.isCallExpression(node)) return domPosition(node)
  if (ts.isTaggedTemplateExpression(node) && lastName(node.tag) === 'tw')
    return { node, expressions: [node.template], objects: 'keys', isCertain: true }
  return namedPosition(node)
}

/** Recognises `cn(…)` and `import { cva as v }` without looking at another file. */
export function classCallByName(
  call: ts.CallExpression,
  { module }: Pick<Frame, 'module'>,
): ClassFunction | undefined {
  const callee = calleeOf(call)
  const declaration = ts.isIdentifier(callee) ? module.scopes.valueOf(callee)?.declarations[0] : undefined
  const link = declaration && linkOf(declaration)
  const original = declaration && ts.isBindingElement(declaration) ? declaration.propertyName : undefined
  return (link && classFunctionOf(link)) ?? classFunctionNamed(lastName(original ?? callee))
}

function wrapsClassFunction({ node, frame }: Closure, depth: number): boolean {
  return returnedExpressions(node)
    .map(unwrap)
    .some(
      (returned) => ts.isCallExpression(returned) && classCallOf(returned, frame, depth + 1) !== undefined,
    )
}

/** Recognises class functions under any name, by following the callee to its definition. */
export function classCallOf(call: ts.CallExpression, frame: Frame, depth = 0): ClassCall | undefined {
  const named = classCallByName(call, frame)
  const callee = calleeOf(call)
  const isPlain = ts.isIdentifier(callee) || (isAccess(callee) && ts.isIdentifier(callee.expression))
  if (named || !isPlain || depth > DEEPEST_WRAPPER || call.arguments.length === 0) return named
  for (const atom of frame.evaluate(callee)) {
    const kind = isUnknown(atom) && atom.origin ? classFunctionOf(atom.origin) : undefined
    if (kind) return kind
    if (is(atom, 'function') && wrapsClassFunction(atom, depth)) return 'wrapper'
  }
  return undefined
}
