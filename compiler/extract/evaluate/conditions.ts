import { ts } from '../program/parser.js'
import { calleeOf, isOperation, lastName } from '../program/syntax.js'

const { SyntaxKind } = ts
/** Leaving a condition out only keeps more values. */
const MOST_CONDITIONS = 64

/** Something that is known wherever control has got to. */
export interface Condition {
  readonly test: ts.Expression
  readonly holds: boolean
  /** Set in a `switch`: the test equals one of these. */
  readonly equals?: readonly ts.Expression[]
}

/** Whether control never runs on past the statement. */
function leaves(statement: ts.Statement | undefined): boolean {
  if (!statement) return false
  if (ts.isBlock(statement)) return leaves(statement.statements.at(-1))
  return (
    ts.isReturnStatement(statement) ||
    ts.isThrowStatement(statement) ||
    ts.isBreakOrContinueStatement(statement)
  )
}

/** `if (!hue) return`, and `assert(hue)`. */
function conditionAfter(statement: ts.Statement): Condition[] {
  if (ts.isIfStatement(statement))
    return leaves(statement.thenStatement) ? [{ test: statement.expression, holds: false }] : []
  const call = ts.isExpressionStatement(statement) ? statement.expression : undefined
  const isAssertion =
    call && ts.isCallExpression(call) && ['assert', 'invariant'].includes(lastName(calleeOf(call)) ?? '')
  return isAssertion && call.arguments[0] ? [{ test: call.arguments[0], holds: true }] : []
}

/** The labels of a case, and of the cases that fall through to it. */
function caseCondition(clause: ts.CaseOrDefaultClause): Condition[] {
  const { clauses, parent } = clause.parent
  const index = clauses.indexOf(clause)
  const start = clauses.findLastIndex((other, at) => at < index && leaves(other.statements.at(-1))) + 1
  const entries = clauses.slice(start, index + 1)
  if (!entries.every(ts.isCaseClause)) return []
  return [{ test: parent.expression, holds: true, equals: entries.map(({ expression }) => expression) }]
}

const isPlainArgument = ({ parent }: ts.Node): boolean =>
  ts.isCallExpression(parent) && ts.isIdentifier(parent.expression)

function conditionsBefore(child: ts.Node, parent: ts.Node): Condition[] {
  if (ts.isConditionalExpression(parent))
    return child === parent.condition ? [] : [{ test: parent.condition, holds: child === parent.whenTrue }]
  if (ts.isIfStatement(parent))
    return child === parent.expression
      ? []
      : [{ test: parent.expression, holds: child === parent.thenStatement }]
  if (ts.isBinaryExpression(parent) && child === parent.right) {
    if (isOperation(parent, SyntaxKind.AmpersandAmpersandToken)) return [{ test: parent.left, holds: true }]
    return isOperation(parent, SyntaxKind.BarBarToken) ? [{ test: parent.left, holds: false }] : []
  }
  // clsx takes the key of `{ [`bg-${hue}`]: hue }` only if its value is true.
  if (ts.isPropertyAssignment(parent) && child === parent.name && isPlainArgument(parent.parent))
    return [{ test: parent.initializer, holds: true }]
  const isClause = ts.isCaseClause(parent) || ts.isDefaultClause(parent)
  // A function declaration is hoisted above the statements before it.
  if (!(ts.isBlock(parent) || isClause) || !ts.isStatement(child) || ts.isFunctionDeclaration(child))
    return []
  const earlier = parent.statements.filter(({ end }) => end <= child.pos).flatMap(conditionAfter)
  return isClause ? [...caseCondition(parent), ...earlier] : earlier
}

const known = new WeakMap<ts.Node, readonly Condition[]>()

/** The conditions that control has passed on its way to a node, outermost first. */
export function conditionsAround(node: ts.Node): readonly Condition[] {
  const climbed: ts.Node[] = []
  let outer = node
  for (; outer.parent && !known.has(outer); outer = outer.parent) climbed.push(outer)
  let conditions = known.get(outer) ?? []
  for (const child of climbed.reverse()) {
    const own = conditions.length < MOST_CONDITIONS ? conditionsBefore(child, child.parent) : []
    if (own.length > 0) conditions = [...conditions, ...own]
    known.set(child, conditions)
  }
  return conditions
}
