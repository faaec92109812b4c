import { spend } from '../budget.js'
import { ts } from '../program/parser.js'
import { isAssignment, operandsOf } from '../program/syntax.js'
import type { Frame } from './frame.js'
import { clean } from './holes.js'
import { applyOperator, calculate, isArithmetic } from './numbers.js'
import { concat, concatAll, isExact, isOpen, toTexts, type Texts } from './text.js'
import {
  anyOfType,
  BOOLEAN,
  derive,
  each,
  is,
  isPrimitive,
  isUnknown,
  OVER_BUDGET,
  union,
  type Atom,
  type Value,
} from './value.js'

const { SyntaxKind } = ts

/** `a += b` is `a + b`. */
const COMPOUND_ASSIGNMENTS = new Map<ts.SyntaxKind, ts.SyntaxKind>([
  [SyntaxKind.PlusEqualsToken, SyntaxKind.PlusToken],
  [SyntaxKind.MinusEqualsToken, SyntaxKind.MinusToken],
  [SyntaxKind.AsteriskEqualsToken, SyntaxKind.AsteriskToken],
  [SyntaxKind.SlashEqualsToken, SyntaxKind.SlashToken],
  [SyntaxKind.AmpersandAmpersandEqualsToken, SyntaxKind.AmpersandAmpersandToken],
  [SyntaxKind.BarBarEqualsToken, SyntaxKind.BarBarToken],
  [SyntaxKind.QuestionQuestionEqualsToken, SyntaxKind.QuestionQuestionToken],
])

const isString = (atom: Atom): atom is string => typeof atom === 'string'

/** One `+`, whose operands may each be strings or numbers. */
function add(
  left: Value,
  right: Value,
  [leftNode, rightNode]: readonly [ts.Node, ts.Node],
  frame: Frame,
): Value {
  const place = frame.place(rightNode.parent)
  const join = (a: Value, b: Value): Texts =>
    a.length === 0 || b.length === 0
      ? []
      : concat(
          toTexts(a, frame.place(leftNode), frame),
          toTexts(b, frame.place(rightNode), frame),
          place,
          frame,
        )
  const [leftOthers = [], rightOthers = []] = [left, right].map((side) =>
    side.filter((atom) => !isString(atom)),
  )
  const sums =
    leftOthers.length > 0 && rightOthers.length > 0
      ? applyOperator(SyntaxKind.PlusToken, leftOthers, rightOthers)
      : []
  const mayBeText = [...left, ...right].some((atom) => isUnknown(atom) && atom.type !== 'number')
  return union([
    join(left.filter(isString), right),
    join(leftOthers, right.filter(isString)),
    sums.map((atom) => (mayBeText && isUnknown(atom) ? { ...atom, type: undefined } : atom)),
  ])
}

function evaluateSum(node: ts.BinaryExpression, frame: Frame): Value {
  const [first = node.left, ...rest] = operandsOf(node, SyntaxKind.PlusToken)
  if (!spend(rest.length * 8))
    return add(frame.evaluate(first), OVER_BUDGET, [first, rest[0] ?? first], frame)
  let sum = frame.evaluate(first)
  let sumNode: ts.Node = first
  for (const [index, operand] of rest.entries()) {
    if (sum.length > 0 && sum.every(isString)) {
      const parts = rest.slice(index).map((part) => toTexts(frame.evaluate(part), frame.place(part), frame))
      return concatAll([sum, ...parts], frame.place(node), frame)
    }
    sum = add(sum, frame.evaluate(operand), [sumNode, operand], frame)
    sumNode = operand.parent
  }
  return sum
}

/** `gap-${n}` */
export function evaluateTemplate(node: ts.TemplateExpression, frame: Frame, isRaw = false): Value {
  const written = (part: ts.TemplateLiteralLikeNode): Texts => [clean((isRaw && part.rawText) || part.text)]
  const parts = node.templateSpans.flatMap(({ expression, literal }) => [
    toTexts(frame.evaluate(expression), frame.place(expression), frame),
    written(literal),
  ])
  return concatAll([written(node.head), ...parts], frame.place(node), frame)
}

/** `a && b`, `a || b`, `a ?? b`. An operand that cannot be reached still counts, unless it is unbounded. */
function evaluateLogical(node: ts.BinaryExpression, operator: ts.SyntaxKind, frame: Frame): Value {
  const stops = (atom: Atom): boolean =>
    operator === SyntaxKind.QuestionQuestionToken
      ? atom != null
      : (operator === SyntaxKind.BarBarToken) === !!atom
  const results: Value[] = []
  let isReached = true
  for (const operand of operandsOf(node, operator as ts.BinaryOperator)) {
    if (!isReached && frame.evaluator.render) break
    const value = frame.evaluate(operand)
    const possible = isReached ? value : value.filter((atom) => !isOpen(atom))
    if (operand === node.right) results.push(possible)
    else if (operator !== SyntaxKind.AmpersandAmpersandToken) results.push(possible.filter(stops))
    else
      results.push(each(possible, (atom) => (isOpen(atom) ? [false, undefined, '', 0] : atom ? [] : [atom])))
    isReached &&= value.some((atom) => isOpen(atom) || !stops(atom)) || value.length === 0
  }
  return union(results)
}

const ordered =
  (test: (a: number, b: number) => boolean) =>
  (a: Atom, b: Atom): Value =>
    typeof a === 'string' || typeof b === 'string' ? BOOLEAN : [test(Number(a), Number(b))]

const looselyEqual = (a: Atom, b: Atom): Value =>
  a == null || b == null ? [a == null && b == null] : typeof a === typeof b ? [a === b] : BOOLEAN

const COMPARISONS = new Map<ts.SyntaxKind, (a: Atom, b: Atom) => Value>([
  [SyntaxKind.EqualsEqualsEqualsToken, (a, b) => [a === b]],
  [SyntaxKind.ExclamationEqualsEqualsToken, (a, b) => [a !== b]],
  [SyntaxKind.EqualsEqualsToken, looselyEqual],
  [SyntaxKind.ExclamationEqualsToken, (a, b) => looselyEqual(a, b).map((isEqual) => !isEqual)],
  [SyntaxKind.LessThanToken, ordered((a, b) => a < b)],
  [SyntaxKind.LessThanEqualsToken, ordered((a, b) => a <= b)],
  [SyntaxKind.GreaterThanToken, ordered((a, b) => a > b)],
  [SyntaxKind.GreaterThanEqualsToken, ordered((a, b) => a >= b)],
])

/** Only a guard or a render needs the outcome. Elsewhere, working out the operands would be wasted. */
function compare({ left, operatorToken, right }: ts.BinaryExpression, frame: Frame): Value {
  const comparison = frame.evaluator.comparesValues && COMPARISONS.get(operatorToken.kind)
  if (!comparison) return BOOLEAN
  const isKnown = (atom: Atom): boolean => isPrimitive(atom) && (typeof atom !== 'string' || isExact(atom))
  const [lefts, rights] = [frame.evaluate(left), frame.evaluate(right)]
  if (!spend((lefts.length * rights.length) / 8)) return BOOLEAN
  return each(lefts, (a) => each(rights, (b) => (isKnown(a) && isKnown(b) ? comparison(a, b) : BOOLEAN)))
}

/** `typeof size` */
export function evaluateTypeOf({ expression }: ts.TypeOfExpression, frame: Frame): Value {
  return each(frame.evaluate(expression), (atom) => {
    if (isPrimitive(atom)) return [typeof atom]
    // A class is held as an object, and a recipe is a function.
    return is(atom, 'array') ? ['object'] : isUnknown(atom) ? anyOfType('string') : ['object', 'function']
  })
}

export function evaluateBinary(node: ts.BinaryExpression, frame: Frame): Value {
  const written = node.operatorToken.kind
  const operator = COMPOUND_ASSIGNMENTS.get(written) ?? written
  switch (operator) {
    case SyntaxKind.PlusToken:
      return isAssignment(node)
        ? add(frame.evaluate(node.left), frame.evaluate(node.right), [node.left, node.right], frame)
        : evaluateSum(node, frame)
    case SyntaxKind.AmpersandAmpersandToken:
    case SyntaxKind.BarBarToken:
    case SyntaxKind.QuestionQuestionToken:
      return evaluateLogical(node, operator, frame)
    case SyntaxKind.CommaToken:
    case SyntaxKind.EqualsToken:
      return frame.evaluate(node.right)
  }
  if (!isArithmetic(operator) && !isAssignment(node)) return compare(node, frame)
  return applyOperator(operator, frame.evaluate(node.left), frame.evaluate(node.right))
}

/** `-n`, `!on` */
export function evaluateUnary({ operator, operand }: ts.PrefixUnaryExpression, frame: Frame): Value {
  if (operator === SyntaxKind.ExclamationToken)
    return frame.evaluator.comparesValues
      ? each(frame.evaluate(operand), (atom) => (isOpen(atom) ? BOOLEAN : [!atom]))
      : BOOLEAN
  if (operator === SyntaxKind.MinusToken) return calculate([frame.evaluate(operand)], (number) => -number)
  if (operator === SyntaxKind.PlusToken) return calculate([frame.evaluate(operand)], (number) => number)
  return derive([], 'number')
}

/** `a ? b : c ? d : e`. Only a render evaluates the conditions. */
export function evaluateConditional(node: ts.ConditionalExpression, frame: Frame): Value {
  const branches: Value[] = []
  let rest: ts.Expression = node
  for (; ts.isConditionalExpression(rest); rest = rest.whenFalse) {
    const outcomes = frame.evaluator.render ? frame.evaluate(rest.condition) : BOOLEAN
    if (outcomes.some(Boolean)) branches.push(frame.evaluate(rest.whenTrue))
    if (outcomes.length > 0 && outcomes.every((atom) => atom && !isOpen(atom))) return union(branches)
  }
  return union([...branches, frame.evaluate(rest)])
}
