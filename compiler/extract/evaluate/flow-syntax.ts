import { ts } from '../program/parser.js'
import {
  isAssignment,
  isFunctionNode,
  isOperation,
  lastName,
  nameText,
  passesValueOn,
  useStateCallOf,
  walk,
} from '../program/syntax.js'
import type { Path } from './flow-paths.js'
import type { Frame } from './frame.js'

/** Questions about syntax that a flow asks on its way. */

const { SyntaxKind } = ts

export const isDomElement = ({ tagName }: ts.JsxOpeningLikeElement): boolean =>
  ts.isIdentifier(tagName) && /^[a-z][a-zA-Z\d]*$/.test(tagName.text)

export function usesArguments(body: ts.Node, { module }: Frame): boolean {
  let found = false
  if (module.textOf(body).includes('arguments'))
    walk(body, (node) => !(found ||= ts.isIdentifier(node) && node.text === 'arguments'))
  return found
}

export const isExportsAccess = ({
  expression,
}: ts.PropertyAccessExpression | ts.ElementAccessExpression): boolean => lastName(expression) === 'exports'

export const ownsThis = (member: ts.Node): boolean =>
  isFunctionNode(ts.isPropertyAssignment(member) ? member.initializer : member)

/** A parent other than React's. */
export const isOwnParent = (parent: ts.ExpressionWithTypeArguments): boolean =>
  ts.isHeritageClause(parent.parent) &&
  parent.parent.token === SyntaxKind.ExtendsKeyword &&
  !/^(?:Pure)?Component$/.test(lastName(parent.expression) ?? '')

export const isFreshObject = (node: ts.Node): boolean =>
  ts.isObjectLiteralExpression(node) ||
  ts.isArrayLiteralExpression(node) ||
  isFunctionNode(node) ||
  (ts.isNewExpression(node) && ['Map', 'Set', 'Array'].includes(lastName(node.expression) ?? ''))

/** `rest` in `{ a, ...rest }` holds what `a` does not. */
export function restPath(pattern: ts.BindingPattern, path: Path): Path | undefined {
  const isTaken = (element: ts.ArrayBindingElement): boolean =>
    ts.isBindingElement(element) &&
    !element.dotDotDotToken &&
    nameText(element.propertyName ?? element.name) === path[0]
  return ts.isObjectBindingPattern(pattern) && pattern.elements.some(isTaken) ? undefined : path
}

/** Whether only the truth of the node's value matters, or how it compares. */
export function isTested(node: ts.Node): boolean {
  const { parent } = node
  if (ts.isConditionalExpression(parent)) return parent.condition === node
  if (isOperation(parent, SyntaxKind.AmpersandAmpersandToken) || isOperation(parent, SyntaxKind.CommaToken))
    return parent.left === node
  if (ts.isBinaryExpression(parent))
    return !passesValueOn(parent) && !isAssignment(parent) && !isOperation(parent, SyntaxKind.PlusToken)
  return (
    ts.isPrefixUnaryExpression(parent) ||
    ts.isTypeOfExpression(parent) ||
    ts.isIfStatement(parent) ||
    ts.isSwitchStatement(parent) ||
    ts.isCaseClause(parent) ||
    ts.isWhileStatement(parent) ||
    ts.isThrowStatement(parent)
  )
}

/** A mention in a type or a tag, or a value that is dropped. */
export const isOnlyNamed = (parent: ts.Node): boolean =>
  (ts.isTypeNode(parent) && !ts.isExpressionWithTypeArguments(parent)) ||
  ts.isQualifiedName(parent) ||
  ts.isExpressionStatement(parent) ||
  ts.isVoidExpression(parent) ||
  ts.isDeleteExpression(parent) ||
  ts.isJsxOpeningLikeElement(parent) ||
  ts.isJsxClosingElement(parent)

/** `hue`, for `setHue` of `const [hue, setHue] = useState()`. */
export function stateSetBy(setter: ts.Expression, { module }: Frame): ts.BindingName | undefined {
  const element = ts.isIdentifier(setter) ? module.scopes.valueOf(setter)?.declarations[0] : undefined
  const pattern = element?.parent
  if (!pattern || !ts.isArrayBindingPattern(pattern) || pattern.elements[1] !== element) return undefined
  const [state] = pattern.elements
  return useStateCallOf(pattern) && state && ts.isBindingElement(state) ? state.name : undefined
}
