import { ts } from 'ts-morph'
import type { Module } from '../program/module.js'
import {
  isAccess,
  isAssignment,
  isFunctionNode,
  isWrapper,
  lastName,
  nameText,
  wrapped,
} from '../program/syntax.js'
import { isIdentifierTemplate, isInert, mayBeClassElsewhere, type Label } from '../shape/names.js'
import { sketchOfOperand } from './sketch.js'

const FARTHEST = 60
const CAPTION = /^(?:name|label|title|caption|message|description|icon)$|[a-z](?:Label|Title)$/
/** Translations, and getters such as `getPropertyValue`. */
const LOOK_UP = /(?:^|\.)(?:\$?t|translate|get[A-Z]\w*)$/
const { SyntaxKind } = ts
const COMPARISONS = new Set([
  SyntaxKind.EqualsEqualsEqualsToken,
  SyntaxKind.ExclamationEqualsEqualsToken,
  SyntaxKind.EqualsEqualsToken,
  SyntaxKind.ExclamationEqualsToken,
  SyntaxKind.InKeyword,
])

function attributeLabel({ name, parent }: ts.JsxAttribute): Label {
  const { tagName } = parent.parent
  const isElement = ts.isIdentifier(tagName) && /^[a-z][a-z\d]*$/.test(tagName.text)
  return { kind: isElement ? 'element' : 'attribute', name: nameText(name) ?? '' }
}

/** Whether the value of `child` becomes, or is part of, the value of its parent. */
function flowsUp(child: ts.Node): boolean {
  const { parent } = child
  if (isAccess(parent) || ts.isCallExpression(parent)) return parent.expression === child
  if (ts.isArrowFunction(parent)) return ts.isVariableDeclaration(parent.parent)
  return (
    isWrapper(parent) ||
    (ts.isBinaryExpression(parent) && !isAssignment(parent)) ||
    ts.isConditionalExpression(parent) ||
    ts.isTemplateSpan(parent) ||
    ts.isTemplateExpression(parent) ||
    ts.isArrayLiteralExpression(parent) ||
    ts.isJsxExpression(parent)
  )
}

function outermostValue(node: ts.Node): ts.Node {
  for (let step = 0; step < FARTHEST && flowsUp(node); step++) node = node.parent
  return node
}

/** What an expression is given to. The filter reads the same from text, in fewer cases. */
function labelOf(node: ts.Node, module: Module): Label | undefined {
  const child = outermostValue(node)
  const { parent } = child
  if (ts.isJsxAttribute(parent)) return attributeLabel(parent)
  if (ts.isVariableDeclaration(parent)) return { kind: 'variable', name: nameText(parent.name) ?? '' }
  if (isAssignment(parent)) return { kind: 'variable', name: lastName(parent.left) ?? '' }
  if (ts.isPropertyAssignment(parent)) {
    const outer = labelOf(parent.parent, module)
    return outer?.name === 'style' ? outer : { kind: 'property', name: nameText(parent.name) ?? '' }
  }
  if (ts.isReturnStatement(parent))
    return { kind: 'variable', name: nameText(ts.findAncestor(parent, isFunctionNode)?.name) ?? '' }
  if (!(ts.isCallExpression(parent) || ts.isNewExpression(parent)) || parent.arguments?.[0] !== child)
    return undefined
  const { end } = parent.expression
  return { kind: 'call', name: /[\w$.]*$/.exec(module.text.slice(Math.max(0, end - 80), end))?.[0] ?? '' }
}

/** `order-${order.id}`, `parts.join('/')` */
function isIdentifierByContent(node: ts.Node, module: Module): boolean {
  if (ts.isCallExpression(node))
    return lastName(node.expression) === 'join' && nameText(node.arguments[0]) === '/'
  if (!ts.isTemplateExpression(node)) return false
  const shape = sketchOfOperand(node)
  const holes = node.templateSpans.map(({ expression }) => module.text.slice(expression.pos, expression.end))
  return !/\s/.test(shape) && isIdentifierTemplate(shape, holes)
}

/** Whether the expression is an id, a URL or a message. A class position that reads it still counts. */
export function isInertExpression(node: ts.Node, module: Module): boolean {
  const label = labelOf(node, module)
  const isInertByName =
    label !== undefined && isInert(label) && !mayBeClassElsewhere(label, module.textOf(node), module.text)
  return isInertByName || isIdentifierByContent(node, module)
}

/** Whether the string is shown to a reader, looked up or compared, for all that its own place tells. */
export function isMention(node: ts.Node, module: Module): boolean {
  const { parent } = wrapped(node)
  if (ts.isBinaryExpression(parent) && COMPARISONS.has(parent.operatorToken.kind)) return true
  const { parent: user } = outermostValue(node)
  if (ts.isJsxElement(user) || ts.isJsxFragment(user)) return true
  // A key that is stored may be for clsx.
  if (ts.isElementAccessExpression(user)) return !(isAssignment(user.parent) && user.parent.left === user)
  const label = labelOf(node, module)
  if (label?.kind === 'call') return LOOK_UP.test(label.name)
  return label?.kind === 'attribute' && CAPTION.test(label.name)
}

/** The variable, property or attribute that holds the string, or the setter that it is passed to. */
export const nameGivenTo = (node: ts.Node, module: Module): string => labelOf(node, module)?.name ?? ''

/** `{ label: … }` and `rowId = …` are mostly what they say, though a class position may read them. */
export function isNamedAsText(node: ts.Node, module: Module): boolean {
  const label = labelOf(node, module)
  return label !== undefined && (CAPTION.test(label.name) || label.name === 'key' || isInert(label))
}

/** `<p className="…">`, but not `<Card className="…">` or `<p className={cn('…')}>`. */
export function isOnElement(node: ts.Node, module: Module): boolean {
  return labelOf(node, module)?.kind === 'element'
}

/** `type="hidden"`, `style={{ display: 'flex' }}`: nothing can read a class back from there. */
export function isInertAttributeValue(node: ts.Node, module: Module): boolean {
  const label = labelOf(node, module)
  return (label?.kind === 'element' || label?.kind === 'attribute') && isInert(label)
}
