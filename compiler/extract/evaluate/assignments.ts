import { spend } from '../budget.js'
import { ts } from '../program/parser.js'
import type { Binding } from '../program/scopes.js'
import {
  contains,
  isAssignment,
  isFunctionNode,
  isIncrement,
  isOperation,
  mayRepeat,
  wrapped,
} from '../program/syntax.js'
import type { Frame } from './frame.js'
import { concat, MOST_STRINGS, repeat, toTexts } from './text.js'
import { derive, OPAQUE, OVER_BUDGET, TOO_MANY, union, type Lazy, type Value } from './value.js'

const { SyntaxKind } = ts

/** A variable that is assigned after its declaration. */
export interface Variable {
  readonly binding: Binding
  /** The expressions and loops that assign it, in source order. */
  readonly writes: readonly ts.Node[]
  readonly read: ts.Identifier | undefined
  readonly initial: Lazy
}

function isPatternPart(node: ts.Node): boolean {
  return (
    ts.isArrayLiteralExpression(node) ||
    ts.isObjectLiteralExpression(node) ||
    ts.isSpreadElement(node) ||
    ts.isObjectLiteralElement(node)
  )
}

/** `x = 1`, `x++`, `[x] = pair`, `for (x of list)`. */
export function writeTo(reference: ts.Node): ts.Node | undefined {
  let target = wrapped(reference)
  if (isIncrement(target.parent)) return target.parent
  while (isPatternPart(target.parent)) target = target.parent
  const { parent } = target
  if (isAssignment(parent)) return parent.left === target ? parent : undefined
  const isLoop = ts.isForOfStatement(parent) || ts.isForInStatement(parent)
  return isLoop && parent.initializer === target ? parent.initializer : undefined
}

export function writesOf(binding: Binding): readonly ts.Node[] {
  return (binding.writes ??= binding.references
    .flatMap((reference) => writeTo(reference) ?? [])
    .sort((a, b) => a.end - b.end))
}

function valueOfWrite(write: ts.Node, { binding }: Variable, frame: Frame): Value {
  if (isIncrement(write)) return derive([], 'number')
  const target = isAssignment(write) && write.left
  const isPlain = target && ts.isIdentifier(target) && target.text === binding.name
  // Inside a pattern, `x = 1` is only a default.
  return isPlain && !isPatternPart(write.parent) ? frame.evaluate(write) : OPAQUE
}

/** The loops and functions between a node and the scope of its variable. */
function repeatersAround(node: ts.Node, scope: ts.Node): ts.Node[] {
  const found: ts.Node[] = []
  for (let outer = node.parent; outer && outer !== scope.parent; outer = outer.parent) {
    if (!spend(1 / 8)) return [scope]
    if (ts.isIterationStatement(outer, false) || (isFunctionNode(outer) && outer !== scope)) found.push(outer)
  }
  return found
}

/** Whether the write surely runs between any earlier one and the read. */
function precedes(write: ts.Node, read: ts.Node): boolean {
  const { parent } = write
  return (
    isAssignment(write) &&
    ts.isExpressionStatement(parent) &&
    write.end <= read.pos &&
    contains(parent.parent, read)
  )
}

function isRepeatedAppend(write: ts.Node, scope: ts.Node): write is ts.BinaryExpression {
  return isOperation(write, SyntaxKind.PlusEqualsToken) && mayRepeat(write, scope)
}

/** The writes whose value the read may see, and whether it may see the declaration's. */
function reaching({ binding, writes, read }: Variable): [readonly ts.Node[], boolean] {
  const { scope, declarations } = binding
  const loops = read ? repeatersAround(read, scope) : []
  if (!read || loops.some(isFunctionNode) || declarations.length > 1) return [writes, true]
  const last = writes.findLast(
    (write) =>
      precedes(write, read) &&
      ts.isIdentifier((write as ts.BinaryExpression).left) &&
      !isRepeatedAppend(write, scope),
  )
  const seen = writes.filter(
    (write) =>
      (write.end <= read.pos && (!last || write.end >= last.end)) ||
      loops.some((loop) => contains(loop, write) && !(last && contains(loop, last))) ||
      repeatersAround(write, scope).some(isFunctionNode),
  )
  return [seen, !last]
}

export function valueAfterWrites(variable: Variable, frame: Frame): Value {
  const counted = countedValues(variable, frame)
  if (counted) return counted
  if (!spend(variable.writes.length / 8)) return OVER_BUDGET
  const [writes, seesInitial] = reaching(variable)
  const appends = writes.filter((write) => isRepeatedAppend(write, variable.binding.scope))
  const plain = writes.filter((write) => !isRepeatedAppend(write, variable.binding.scope))
  const value = union([
    seesInitial ? variable.initial() : [],
    ...plain.map((write) => valueOfWrite(write, variable, frame)),
  ])
  const [append] = appends
  if (!append) return value

  // `for (…) classes += ' p-2'`
  if (value.some((atom) => typeof atom === 'number')) return union([value, derive([])])
  const pieces = appends.flatMap(({ right }) => toTexts(frame.evaluate(right), frame.place(right), frame))
  const place = frame.place(append)
  return concat(toTexts(value, frame.place(append.left), frame), repeat(pieces, place, frame), place, frame)
}

const LOOP_TESTS = new Map<ts.SyntaxKind, (counter: number, limit: number) => boolean>([
  [SyntaxKind.LessThanToken, (counter, limit) => counter < limit],
  [SyntaxKind.LessThanEqualsToken, (counter, limit) => counter <= limit],
  [SyntaxKind.GreaterThanToken, (counter, limit) => counter > limit],
  [SyntaxKind.GreaterThanEqualsToken, (counter, limit) => counter >= limit],
])

function stepOf(write: ts.Node, frame: Frame): Value {
  if (isIncrement(write)) return [write.operator === SyntaxKind.PlusPlusToken ? 1 : -1]
  return isOperation(write, SyntaxKind.PlusEqualsToken) ? frame.evaluate(write.right) : OPAQUE
}

/** `i` in the body of `for (let i = 1; i <= 12; i++)`. */
function countedValues({ binding, writes, read, initial }: Variable, frame: Frame): Value | undefined {
  const loop = binding.scope
  if (!ts.isForStatement(loop) || writes.length > 1 || writes[0] !== loop.incrementor) return undefined
  const { condition, incrementor, statement } = loop
  if (!condition || !incrementor || !read || !contains(statement, read) || !ts.isBinaryExpression(condition))
    return undefined
  const holds = LOOP_TESTS.get(condition.operatorToken.kind)
  if (!holds || !ts.isIdentifier(condition.left) || condition.left.text !== binding.name) return undefined

  const [starts, limits, steps] = [initial(), frame.evaluate(condition.right), stepOf(incrementor, frame)]
  const isNumeric = (value: Value): value is readonly number[] =>
    value.every((atom) => typeof atom === 'number')
  if (!isNumeric(starts) || !isNumeric(limits) || !isNumeric(steps) || steps.length !== 1) return undefined
  const values: number[] = []
  for (let counter of starts) {
    for (; limits.some((limit) => holds(counter, limit)); counter += steps[0] ?? 0)
      if (values.push(counter) > MOST_STRINGS) return TOO_MANY
  }
  return values
}
