import { ts } from '../program/parser.js'
import { isOpen, MOST_STRINGS } from './text.js'
import { ANY_COUNT, derive, isPrimitive, isUnknown, TOO_MANY, union, type Atom, type Value } from './value.js'

const { SyntaxKind } = ts

const ARITHMETIC = new Map<ts.SyntaxKind, (a: number, b: number) => number>([
  [SyntaxKind.PlusToken, (a, b) => a + b],
  [SyntaxKind.MinusToken, (a, b) => a - b],
  [SyntaxKind.AsteriskToken, (a, b) => a * b],
  [SyntaxKind.SlashToken, (a, b) => a / b],
  [SyntaxKind.PercentToken, (a, b) => a % b],
  [SyntaxKind.AsteriskAsteriskToken, (a, b) => a ** b],
  [SyntaxKind.AmpersandToken, (a, b) => a & b],
  [SyntaxKind.BarToken, (a, b) => a | b],
  [SyntaxKind.CaretToken, (a, b) => a ^ b],
  [SyntaxKind.LessThanLessThanToken, (a, b) => a << b],
  [SyntaxKind.GreaterThanGreaterThanToken, (a, b) => a >> b],
  [SyntaxKind.GreaterThanGreaterThanGreaterThanToken, (a, b) => a >>> b],
])

const isKnown = (atom: Atom): boolean => isPrimitive(atom) && !isOpen(atom)

/** Applies a numeric operation to every combination of operands. */
export function calculate(operands: readonly Value[], operation: (...numbers: number[]) => number): Value {
  let combinations: number[][] = [[]]
  for (const operand of operands) {
    if (combinations.length * operand.length > MOST_STRINGS) return TOO_MANY
    const numbers = operand.filter(isKnown).map(Number)
    combinations = combinations.flatMap((earlier) => numbers.map((number) => [...earlier, number]))
  }
  const missing = operands.flat().filter((atom) => !isKnown(atom))
  const results = combinations.map((numbers) => operation(...numbers))
  return union([results, missing.length > 0 ? derive(missing, 'number') : []])
}

const isWhole = (atom: Atom): atom is number =>
  typeof atom === 'number' && Number.isInteger(atom) && atom >= 0

const isCount = (value: Value): boolean =>
  value.every((atom) => isWhole(atom) || (isUnknown(atom) && atom.isCount))

/** Every whole number from zero to the largest of `limits`, less `short`. */
function upTo(limits: readonly number[], short = 0): Value {
  const length = Math.max(0, ...limits) + 1 - short
  return length > MOST_STRINGS ? TOO_MANY : Array.from({ length }, (_, index) => index)
}

/** `index % 3` is bounded though `index` is not. */
export function applyOperator(operator: ts.SyntaxKind, left: Value, right: Value): Value {
  if ([...left, ...right].some(isUnknown) && isCount(left) && isCount(right)) {
    if (operator === SyntaxKind.PercentToken && right.every(isWhole)) return upTo(right, 1)
    if (operator === SyntaxKind.PlusToken || operator === SyntaxKind.AsteriskToken) return ANY_COUNT
  }
  const operation = ARITHMETIC.get(operator)
  return operation ? calculate([left, right], operation) : derive([], 'number')
}

export const isArithmetic = (operator: ts.SyntaxKind): boolean => ARITHMETIC.has(operator)

/** `Math.min(items.length, 4)` is bounded though the length is not. */
export function minimum(operands: readonly Value[]): Value {
  const limit = operands.find((operand) => operand.every(isWhole))
  return limit && operands.flat().some(isUnknown) && operands.every(isCount)
    ? upTo(limit)
    : calculate(operands, Math.min)
}

export function maximum(operands: readonly Value[]): Value {
  return operands.flat().some(isUnknown) && operands.every(isCount)
    ? ANY_COUNT
    : calculate(operands, Math.max)
}
