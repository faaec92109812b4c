import { ts } from '../program/parser.js'
import { lastName } from '../program/syntax.js'
import { evaluateIdentifier } from './bindings.js'
import { evaluateCall, evaluateNew } from './calls.js'
import { evaluateClass, evaluateThis } from './classes.js'
import type { Frame } from './frame.js'
import { clean } from './holes.js'
import { lookUp, member } from './members.js'
import { evaluateList, evaluateObject } from './objects.js'
import {
  evaluateBinary,
  evaluateConditional,
  evaluateTemplate,
  evaluateTypeOf,
  evaluateUnary,
} from './operators.js'
import { boundBy } from './types.js'
import { anyOfType, OPAQUE, union, type Value } from './value.js'

const { SyntaxKind } = ts

/** `` tw`p-${n}` `` and `` String.raw`…` `` give their text. Any other tag may too. */
function evaluateTagged({ tag, template }: ts.TaggedTemplateExpression, frame: Frame): Value {
  const name = lastName(tag)
  if (name !== 'raw') return union([frame.evaluate(template), name === 'tw' ? [] : anyOfType('string')])
  if (ts.isTemplateExpression(template)) return evaluateTemplate(template, frame, true)
  return [clean(template.rawText ?? template.text)]
}

/** `size as 'sm' | 'lg'`: the assertion is believed where the value is unbounded. */
function evaluateAssertion({ expression, type }: ts.AssertionExpression, frame: Frame): Value {
  return boundBy(frame.evaluate(expression), ts.isConstTypeReference(type) ? undefined : type, frame)
}

export function evaluateExpression(node: ts.Expression, frame: Frame): Value {
  if (ts.isIdentifier(node)) return evaluateIdentifier(node, frame)
  if (ts.isStringLiteralLike(node)) return [clean(node.text)]
  if (ts.isNumericLiteral(node)) return [Number(node.text)]
  if (ts.isTemplateExpression(node)) return evaluateTemplate(node, frame)
  if (ts.isTaggedTemplateExpression(node)) return evaluateTagged(node, frame)
  if (ts.isBinaryExpression(node)) return evaluateBinary(node, frame)
  if (ts.isPrefixUnaryExpression(node)) return evaluateUnary(node, frame)
  if (ts.isTypeOfExpression(node)) return evaluateTypeOf(node, frame)
  if (ts.isConditionalExpression(node)) return evaluateConditional(node, frame)
  if (ts.isPropertyAccessExpression(node)) return member(frame.evaluate(node.expression), node.name.text)
  if (ts.isElementAccessExpression(node))
    return lookUp(frame.evaluate(node.expression), frame.evaluate(node.argumentExpression))
  if (ts.isCallExpression(node)) return evaluateCall(node, frame)
  if (ts.isNewExpression(node)) return evaluateNew(node, frame)
  if (ts.isObjectLiteralExpression(node)) return evaluateObject(node, frame)
  if (ts.isArrayLiteralExpression(node)) return [evaluateList(node.elements, frame)]
  if (ts.isArrowFunction(node) || ts.isFunctionExpression(node)) return [{ kind: 'function', node, frame }]
  if (ts.isClassExpression(node)) return evaluateClass(node, frame)
  if (ts.isAssertionExpression(node)) return evaluateAssertion(node, frame)

  switch (node.kind) {
    // An async function counts as returning its result directly, so `await` changes nothing.
    case SyntaxKind.AwaitExpression:
    case SyntaxKind.ParenthesizedExpression:
    case SyntaxKind.SatisfiesExpression:
    case SyntaxKind.NonNullExpression:
    case SyntaxKind.ExpressionWithTypeArguments:
    case SyntaxKind.JsxExpression: {
      const { expression } = node as { expression?: ts.Expression }
      return expression ? frame.evaluate(expression) : [undefined]
    }
    case SyntaxKind.ThisKeyword:
      return evaluateThis(node, frame)
    case SyntaxKind.TrueKeyword:
      return [true]
    case SyntaxKind.FalseKeyword:
      return [false]
    case SyntaxKind.NullKeyword:
      return [null]
    case SyntaxKind.VoidExpression:
    case SyntaxKind.OmittedExpression:
      return [undefined]
    case SyntaxKind.RegularExpressionLiteral:
      return anyOfType('RegExp')
    case SyntaxKind.PostfixUnaryExpression:
      return anyOfType('number')
    case SyntaxKind.JsxElement:
    case SyntaxKind.JsxSelfClosingElement:
    case SyntaxKind.JsxFragment:
      return anyOfType('JSX.Element')
    default:
      return OPAQUE
  }
}
