import { ts } from 'ts-morph'
import type { Module } from '../program/module.js'
import { contains, isAccess, lastName, mentions } from '../program/syntax.js'

const FARTHEST = 40

function isAssertion(node: ts.Statement): node is ts.ExpressionStatement {
  if (!ts.isExpressionStatement(node) || !ts.isCallExpression(node.expression)) return false
  return /assert|invariant|ensure/i.test(lastName(node.expression.expression) ?? '')
}

/** The conditions that `parent` tests before control reaches `child`. */
function conditionsBefore(child: ts.Node, parent: ts.Node): ts.Node[] {
  if (ts.isConditionalExpression(parent)) return [parent.condition]
  if (ts.isIfStatement(parent) || ts.isSwitchStatement(parent)) return [parent.expression]
  if (ts.isBinaryExpression(parent))
    return parent.operatorToken.kind === ts.SyntaxKind.PlusToken ? [] : [parent.left]
  if (!ts.isBlock(parent)) return []
  return parent.statements.slice(0, FARTHEST).flatMap((statement) => {
    if (statement.end > child.pos) return []
    // An early return, or an assertion function.
    return ts.isIfStatement(statement) || isAssertion(statement) ? [statement.expression] : []
  })
}

/** Whether a condition on the way to `x` or `a.x` mentions it, so that its type may be narrower than declared. */
export function isGuarded(node: ts.Node, module: Module): boolean {
  // A test of `props.kind` may narrow `props.size`.
  const name = (isAccess(node) && lastName(node.expression)) || lastName(node)
  if (name === undefined) return false
  let child = node
  for (let step = 0; step < FARTHEST && child.parent; step++, child = child.parent) {
    for (const condition of conditionsBefore(child, child.parent)) {
      const text = module.text.slice(condition.pos, Math.min(condition.end, condition.pos + 400))
      if (!contains(condition, node) && mentions(text, name)) return true
    }
  }
  return false
}
