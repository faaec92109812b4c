import { ts } from '../program/parser.js'
import { isAccess, isFunctionNode, lastName } from '../program/syntax.js'
import { classFunctionOf } from './class-values.js'
import type { Frame } from './frame.js'
import { isBuiltin } from './globals.js'
import type { Unknown } from './value.js'

// What can be told of a change to an object without following it.

/** The globals that leave their arguments as they are. */
const READING_GLOBAL = /^(?:(?:console|JSON|Math|Array|Promise|Number|String)\b|Object\.(?!define|setProto))/

/** Whether a function that the evaluator cannot read is apt to change its arguments. */
export function mayChangeArguments({ origin, isFinal, reason }: Unknown): boolean {
  if (!origin) return reason ? reason.cause === 'external' : !isFinal
  const isReading = (origin.specifier === '' ? READING_GLOBAL : /^(?:react|windlass)\b/).test(
    origin.specifier || origin.name,
  )
  return !isReading && !isBuiltin(origin) && !classFunctionOf(origin)
}

/** `a ??= b` stores `b` or nothing, where `a += b` stores something new. */
export const storesRight = ({ operatorToken: { kind } }: ts.BinaryExpression): boolean =>
  kind >= ts.SyntaxKind.BarBarEqualsToken && kind <= ts.SyntaxKind.QuestionQuestionEqualsToken

/** `as const` and `Object.freeze` say that it does not change. */
export function isFrozen(initializer: ts.Expression | undefined): boolean {
  let node = initializer
  while (node && (ts.isSatisfiesExpression(node) || ts.isParenthesizedExpression(node)))
    node = node.expression
  if (node && ts.isCallExpression(node)) return lastName(node.expression) === 'freeze'
  return !!node && ts.isAssertionExpression(node) && ts.isConstTypeReference(node.type)
}

/** A callback such as `onSelect` or `props.onSelect` takes its argument as read-only, as a component does its props. */
export function isParameter(callee: ts.Expression, { module }: Frame): boolean {
  let root = callee
  while (isAccess(root)) root = root.expression
  const [declaration] = (ts.isIdentifier(root) && module.scopes.valueOf(root)?.declarations) || []
  const holder =
    declaration && ts.isBindingElement(declaration)
      ? ts.walkUpBindingElementsAndPatterns(declaration)
      : declaration
  return !!holder && ts.isParameter(holder)
}

/** A global, or a function of this script. Looking into it opens no other. */
export function isAtHand(callee: ts.Expression, { module }: Frame): boolean {
  if (!ts.isIdentifier(callee)) return false
  const [declaration] = module.scopes.valueOf(callee)?.declarations ?? []
  const value = declaration && ts.isVariableDeclaration(declaration) ? declaration.initializer : declaration
  return !declaration || (!!value && isFunctionNode(value))
}
