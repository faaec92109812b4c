import { spend } from '../budget.js'
import { ts } from '../program/parser.js'
import { contains, isAccess, isFunctionNode, lastName, unwrap, walk } from '../program/syntax.js'
import { writesOf } from './assignments.js'
import { conditionsAround, type Condition } from './conditions.js'
import type { Frame } from './frame.js'
import { elementsOf, keysOf } from './members.js'
import { isOpen } from './text.js'
import { boundBy } from './types.js'
import { is, isPrimitive, isUnknown, only, OPAQUE, union, type Atom, type Value } from './value.js'

const { SyntaxKind } = ts

/** Stands in for a variable or a property, such as `props.hue`, within one condition. */
export class Assumption {
  readonly #subject: ts.Node
  readonly #condition: ts.Node
  readonly #frame: Frame
  readonly #atom: Atom

  constructor(subject: ts.Node, condition: ts.Node, frame: Frame, atom: Atom) {
    this.#subject = subject
    this.#condition = condition
    this.#frame = frame
    this.#atom = atom
  }

  covers(node: ts.Node, frame: Frame): boolean {
    return frame === this.#frame && contains(this.#condition, node)
  }

  valueAt(node: ts.Expression, frame: Frame): Value | undefined {
    return this.covers(node, frame) && isSameReference(node, this.#subject, frame) ? [this.#atom] : undefined
  }
}

function isSameReference(given: ts.Node, subject: ts.Node, frame: Frame): boolean {
  const [a, b] = [given, subject].map((node) => (ts.isExpression(node) ? unwrap(node) : node))
  if (!a || !b || lastName(a) === undefined || lastName(a) !== lastName(b)) return false
  if (isAccess(a) && isAccess(b)) return isSameReference(a.expression, b.expression, frame)
  const { scopes } = frame.module
  return ts.isIdentifier(a) && ts.isIdentifier(b) && scopes.valueOf(a) === scopes.valueOf(b)
}

const namesByTest = new WeakMap<ts.Node, Map<string | undefined, ts.Node[]>>()

function mentions(test: ts.Node, subject: ts.Node, frame: Frame): boolean {
  const names = namesByTest.get(test) ?? new Map<string | undefined, ts.Node[]>()
  if (!namesByTest.has(test)) {
    namesByTest.set(test, names)
    walk(test, (node) => {
      if (ts.isIdentifier(node) || isAccess(node))
        names.set(lastName(node), [...(names.get(lastName(node)) ?? []).slice(-8), node])
      return !isFunctionNode(node)
    })
  }
  return !!names.get(lastName(subject))?.some((node) => isSameReference(node, subject, frame))
}

/** Whether the variable at the root of `a.b.c` may be assigned once the test has run. */
function mayChangeAfter(test: ts.Node, subject: ts.Node, { module }: Frame): boolean {
  let root = subject
  while (isAccess(root)) root = unwrap(root.expression)
  const binding = ts.isIdentifier(root) ? module.scopes.valueOf(root) : undefined
  if (!binding) return false
  const ownerOf = (node: ts.Node): ts.Node | undefined => ts.findAncestor(node, isFunctionNode)
  return writesOf(binding).some((write) => write.end > test.pos || ownerOf(write) !== ownerOf(test))
}

/** The values that a true test lists: `x === 'sm'`, `SIZES.includes(x)`, `x in sizes`, `isSize(x)`. */
function listedBy(test: ts.Expression, subject: ts.Node, frame: Frame): Value {
  const isSubject = (node: ts.Node | undefined): boolean => !!node && isSameReference(node, subject, frame)
  if (ts.isBinaryExpression(test) && test.operatorToken.kind === SyntaxKind.InKeyword)
    return isSubject(test.left) ? keysOf(frame.evaluate(test.right)) : OPAQUE
  if (!ts.isCallExpression(test) || !isSubject(test.arguments[0])) return OPAQUE
  const callee = unwrap(test.expression)
  if (isAccess(callee) && ['includes', 'has'].includes(lastName(callee) ?? '')) {
    const list = frame.evaluate(callee.expression)
    return list.every((atom) => is(atom, 'array')) ? elementsOf(list) : OPAQUE
  }
  const [predicate] = only(frame.evaluate(callee), 'function')
  const type = predicate?.node.type
  return type && ts.isTypePredicateNode(type) ? boundBy(OPAQUE, type.type, predicate.frame) : OPAQUE
}

/** The other side of an equality that the condition asserts of the subject. */
function equalTo({ test, holds, equals }: Condition, subject: ts.Node, frame: Frame): Value | undefined {
  if (equals)
    return isSameReference(test, subject, frame)
      ? union(equals.map((label) => frame.evaluate(label)))
      : OPAQUE
  if (!ts.isBinaryExpression(test)) return undefined
  const wanted = holds ? SyntaxKind.EqualsEqualsEqualsToken : SyntaxKind.ExclamationEqualsEqualsToken
  if (test.operatorToken.kind !== wanted) return undefined
  if (isSameReference(test.left, subject, frame)) return frame.evaluate(test.right)
  return isSameReference(test.right, subject, frame) ? frame.evaluate(test.left) : undefined
}

function mayPass(atom: Atom, { test, holds }: Condition, subject: ts.Node, frame: Frame): boolean {
  const { evaluator } = frame
  const outer = evaluator.assumption
  evaluator.assumption = new Assumption(subject, test, frame, atom)
  const outcomes = frame.evaluate(test)
  evaluator.assumption = outer
  return outcomes.length === 0 || outcomes.some((outcome) => isOpen(outcome) || !!outcome === holds)
}

/** What is left of a value where a condition holds. */
function restrict(value: Value, condition: Condition, subject: ts.Node, frame: Frame): Value {
  const { holds, equals } = condition
  const test = unwrap(condition.test)
  const under = (value: Value, test: ts.Expression, holds: boolean): Value =>
    spend(1) && mentions(test, subject, frame) ? restrict(value, { test, holds }, subject, frame) : value
  const operator = ts.isBinaryExpression(test) ? test.operatorToken.kind : undefined
  if (!equals && ts.isPrefixUnaryExpression(test) && test.operator === SyntaxKind.ExclamationToken)
    return under(value, test.operand, !holds)
  if (!equals && ts.isBinaryExpression(test)) {
    if (operator === (holds ? SyntaxKind.AmpersandAmpersandToken : SyntaxKind.BarBarToken))
      return under(under(value, test.left, holds), test.right, holds)
    if (operator === SyntaxKind.AmpersandAmpersandToken || operator === SyntaxKind.BarBarToken)
      return union([under(value, test.left, holds), under(value, test.right, holds)])
  }

  const mayList = equals !== undefined || value.some(isOpen)
  const listed = mayList
    ? (equalTo({ ...condition, test }, subject, frame) ?? (holds ? listedBy(test, subject, frame) : OPAQUE))
    : OPAQUE
  if (listed.length > 0 && listed.every((atom) => isPrimitive(atom) && !isOpen(atom)))
    return value.some(isOpen) ? listed : value.filter((atom) => listed.includes(atom))
  if (equals) return value
  return value.filter((atom) => isOpen(atom) || mayPass(atom, { test, holds }, subject, frame))
}

/** Drops the values of a variable or a property that the conditions on the way to it rule out. */
export function narrow(given: Value, node: ts.Expression, frame: Frame): Value {
  if (given.every((atom) => (isUnknown(atom) ? atom.origin : !isPrimitive(atom)))) return given
  let value = given
  for (const condition of conditionsAround(node)) {
    const where = frame.around(condition.test)
    if (mentions(condition.test, node, where) && !mayChangeAfter(condition.test, node, where))
      value = restrict(value, condition, node, where)
    // A test of `props.kind` may narrow the type of `props.size`, which only the type checker follows.
    else if (isAccess(node) && isDiscriminant(condition.test, node.expression, where))
      value = value.map((atom) =>
        isUnknown(atom) && value.some(isPrimitive) ? { ...atom, isFinal: false } : atom,
      )
  }
  return value
}

/** `props.kind === 'step'`, or `switch (props.kind)`. */
function isDiscriminant(test: ts.Expression, owner: ts.Node, frame: Frame): boolean {
  const tested = ts.isBinaryExpression(test) && ts.isStringLiteral(test.right) ? test.left : test
  const isSwitch = ts.isSwitchStatement(test.parent)
  return (tested !== test || isSwitch) && isAccess(tested) && isSameReference(tested.expression, owner, frame)
}
