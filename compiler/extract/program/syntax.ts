import { ts } from './parser.js'

export type FunctionNode = ts.FunctionLikeDeclaration

export function isFunctionNode(node: ts.Node): node is FunctionNode {
  switch (node.kind) {
    case ts.SyntaxKind.ArrowFunction:
    case ts.SyntaxKind.FunctionDeclaration:
    case ts.SyntaxKind.FunctionExpression:
    case ts.SyntaxKind.MethodDeclaration:
    case ts.SyntaxKind.GetAccessor:
    case ts.SyntaxKind.SetAccessor:
    case ts.SyntaxKind.Constructor:
      return true
    default:
      return false
  }
}

/** Visits in source order, without recursion. Returning false skips a node's children. */
export function walk(root: ts.Node, visit: (node: ts.Node) => boolean | void): void {
  const pending = [root]
  const children: ts.Node[] = []
  const collect = (child: ts.Node): void => void children.push(child)
  for (let node = pending.pop(); node; node = pending.pop()) {
    if (visit(node) === false) continue
    ts.forEachChild(node, collect)
    for (let child = children.pop(); child; child = children.pop()) pending.push(child)
  }
}

type Wrapper =
  | ts.ParenthesizedExpression
  | ts.AssertionExpression
  | ts.SatisfiesExpression
  | ts.NonNullExpression

/** `(x)`, `x as T`, `x satisfies T` and `x!` all have the value of `x`. */
export function isWrapper(node: ts.Node): node is Wrapper {
  return (
    ts.isParenthesizedExpression(node) ||
    ts.isAssertionExpression(node) ||
    ts.isSatisfiesExpression(node) ||
    ts.isNonNullExpression(node)
  )
}

export function unwrap(expression: ts.Expression): ts.Expression {
  while (isWrapper(expression)) expression = expression.expression
  return expression
}

/** The node with the wrappers around it. */
export function wrapped(node: ts.Node): ts.Node {
  while (isWrapper(node.parent)) node = node.parent
  return node
}

const CHOOSING_OPERATORS = new Set([
  ts.SyntaxKind.CommaToken,
  ts.SyntaxKind.AmpersandAmpersandToken,
  ts.SyntaxKind.BarBarToken,
  ts.SyntaxKind.QuestionQuestionToken,
])

/** `a ? b : c`, `a ?? b` and `await a` have the value of one of their operands. */
export function passesValueOn(node: ts.Node): boolean {
  if (ts.isBinaryExpression(node)) return CHOOSING_OPERATORS.has(node.operatorToken.kind)
  return ts.isConditionalExpression(node) || ts.isAwaitExpression(node)
}

export function contains(outer: ts.Node, inner: ts.Node): boolean {
  return outer.pos <= inner.pos && inner.end <= outer.end
}

/** Whether the text has the name as a whole word. */
export function mentions(text: string, name: string): boolean {
  const isInName = (index: number): boolean => /[\w$]/.test(text.charAt(index))
  for (let index = name ? text.indexOf(name) : -1; index >= 0; index = text.indexOf(name, index + 1))
    if (!isInName(index - 1) && !isInName(index + name.length)) return true
  return false
}

/** The text of a property's name, unless it is computed. */
export function nameText(name: ts.Node | undefined): string | undefined {
  if (!name) return undefined
  if (ts.isJsxNamespacedName(name)) return `${name.namespace.text}:${name.name.text}`
  return ts.isMemberName(name) || ts.isLiteralExpression(name) ? name.text : undefined
}

/** The function that a call names. Compiled code writes `(0, lib.cn)(…)`. */
export function calleeOf(call: ts.CallExpression | ts.NewExpression): ts.Expression {
  const callee = unwrap(call.expression)
  return isOperation(callee, ts.SyntaxKind.CommaToken) ? callee.right : callee
}

/** `c` in `a.b.c`, `a['c']` and `c`. */
export function lastName(node: ts.Node): string | undefined {
  if (ts.isPropertyAccessExpression(node)) return node.name.text
  if (ts.isQualifiedName(node)) return node.right.text
  if (ts.isElementAccessExpression(node))
    return ts.isStringLiteralLike(node.argumentExpression) ? node.argumentExpression.text : undefined
  return ts.isIdentifier(node) ? node.text : undefined
}

export function isAccess(node: ts.Node): node is ts.PropertyAccessExpression | ts.ElementAccessExpression {
  return ts.isPropertyAccessExpression(node) || ts.isElementAccessExpression(node)
}

export function isOperation<Kind extends ts.BinaryOperator>(
  node: ts.Node,
  operator: Kind,
): node is ts.BinaryExpression & { readonly operatorToken: ts.Token<Kind> } {
  return ts.isBinaryExpression(node) && node.operatorToken.kind === operator
}

/** The operands of `a + b + c`, which the parser nests to the left however many there are. */
export function operandsOf(node: ts.BinaryExpression, operator: ts.BinaryOperator): ts.Expression[] {
  const operands = [node.right]
  let left = node.left
  for (; isOperation(left, operator); left = left.left) operands.push(left.right)
  operands.push(left)
  return operands.reverse()
}

export function isAssignment(node: ts.Node): node is ts.AssignmentExpression<ts.AssignmentOperatorToken> {
  if (!ts.isBinaryExpression(node)) return false
  const { kind } = node.operatorToken
  return kind >= ts.SyntaxKind.FirstAssignment && kind <= ts.SyntaxKind.LastAssignment
}

/** `x++`, `--x`. */
export function isIncrement(node: ts.Node): node is ts.PrefixUnaryExpression | ts.PostfixUnaryExpression {
  return (
    (ts.isPrefixUnaryExpression(node) || ts.isPostfixUnaryExpression(node)) &&
    (node.operator === ts.SyntaxKind.PlusPlusToken || node.operator === ts.SyntaxKind.MinusMinusToken)
  )
}

export function hasModifier(node: ts.Node, kind: ts.ModifierSyntaxKind): boolean {
  return ts.canHaveModifiers(node) && !!ts.getModifiers(node)?.some((modifier) => modifier.kind === kind)
}

/** Whether the node may run more than once while a variable of `scope` lives: in a loop, or in a function. */
export function mayRepeat(node: ts.Node, scope: ts.Node): boolean {
  for (let outer = node.parent; outer && outer !== scope; outer = outer.parent)
    if (isFunctionNode(outer) || ts.isIterationStatement(outer, false)) return true
  return ts.isForStatement(scope)
}

/** The expressions that a function returns. */
export function returnedExpressions({ body }: FunctionNode): ts.Expression[] {
  if (!body) return []
  if (!ts.isBlock(body)) return [body]
  const returned: ts.Expression[] = []
  walk(body, (node) => {
    if (ts.isReturnStatement(node) && node.expression) returned.push(node.expression)
    return !ts.isExpression(node) && !isFunctionNode(node)
  })
  return returned
}

/** The call in `const [hue, setHue] = useState()`. */
export function useStateCallOf({ parent }: ts.ArrayBindingPattern): ts.CallExpression | undefined {
  const call = parent.initializer && unwrap(parent.initializer)
  return call && ts.isCallExpression(call) && lastName(calleeOf(call)) === 'useState' ? call : undefined
}
