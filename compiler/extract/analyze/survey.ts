import { ts } from 'ts-morph'
import type { Module } from '../program/module.js'
import { calleeOf, isAccess, isAssignment, isOperation, lastName, nameText, walk } from '../program/syntax.js'
import { isClassMapProp, isClassProp } from '../shape/names.js'

/** Expressions whose value is taken as classes. */
export interface ClassPosition {
  readonly node: ts.Node
  readonly expressions: readonly ts.Expression[]
  /** How an object is read: as clsx's `{ hidden: true }`, or as classes by slot. */
  readonly objects: 'keys' | 'values'
  /** False when only a name hints at it, as in `const activeClass = …`. */
  readonly isCertain: boolean
}

/** The nodes of a script that matter, found in one walk. */
export interface Survey {
  /** Where strings are put together. */
  readonly sites: ts.Expression[]
  readonly literals: ts.LiteralLikeNode[]
  /** Those that syntax alone shows. Calls of class functions are found among `calls`. */
  readonly positions: ClassPosition[]
  readonly calls: ts.CallExpression[]
  readonly elements: ts.JsxOpeningLikeElement[]
  /** Object literals with a `responsive` property. */
  readonly responsiveConfigs: ts.ObjectLiteralExpression[]
}

const { SyntaxKind } = ts
const BUILDING_METHODS = new Set(['join', 'concat', 'replace', 'replaceAll', 'reduce'])
const CLASS_LIST_METHODS = new Set(['add', 'remove', 'replace', 'toggle'])
const ATTRIBUTE_SETTERS = new Set(['setAttribute', 'attr'])
const CLASS_SETTERS = new Set(['addClass', 'toggleClass'])
const SURE_NAME = /[cC]lassNames?$/

const isBuildingMethod = (node: ts.Node): boolean =>
  isAccess(node) && BUILDING_METHODS.has(lastName(node) ?? '')

export function isSite(node: ts.Node): node is ts.Expression {
  if (ts.isTemplateExpression(node)) return !ts.isTaggedTemplateExpression(node.parent)
  if (ts.isTaggedTemplateExpression(node))
    return ts.isTemplateExpression(node.template) || lastName(node.tag) === 'raw'
  // Of a chain such as `a.concat(b).concat(c)`, only the last link counts.
  if (ts.isCallExpression(node)) return isBuildingMethod(node.expression) && !isBuildingMethod(node.parent)
  if (isOperation(node, SyntaxKind.PlusToken))
    return !(isOperation(node.parent, SyntaxKind.PlusToken) && node.parent.left === node)
  return isOperation(node, SyntaxKind.PlusEqualsToken)
}

function attributePosition(node: ts.JsxAttribute): ClassPosition | undefined {
  const name = nameText(node.name) ?? ''
  const isList = isClassProp(name) || name === 'classList'
  if (!node.initializer || !(isList || isClassMapProp(name))) return undefined
  const isCertain = name === 'class' || SURE_NAME.test(name)
  return { node, expressions: [node.initializer], objects: isList ? 'keys' : 'values', isCertain }
}

/** `{ className: … }` as in compiled JSX, `element.className = …`, `const iconClasses = …`. */
function namedPosition(node: ts.Node): ClassPosition | undefined {
  let name: string | undefined
  let expression: ts.Expression | undefined
  if (ts.isPropertyAssignment(node) || ts.isVariableDeclaration(node))
    [name, expression] = [nameText(node.name), node.initializer]
  else if (ts.isShorthandPropertyAssignment(node)) [name, expression] = [node.name.text, node.name]
  else if (isAssignment(node)) [name, expression] = [lastName(node.left), node.right]
  if (name === undefined || !expression || !(isClassProp(name) || isClassMapProp(name))) return undefined
  const isWhole = !isOperation(node, SyntaxKind.PlusEqualsToken)
  const isCertain = isWhole && SURE_NAME.test(name) && !ts.isVariableDeclaration(node)
  return { node, expressions: [isWhole ? expression : node], objects: 'values', isCertain }
}

/** `element.classList.add(…)`, `element.setAttribute('class', …)`, and their like in jQuery and D3. */
function domPosition(node: ts.CallExpression): ClassPosition | undefined {
  const callee = calleeOf(node)
  const method = lastName(callee) ?? ''
  const [first, second] = node.arguments
  let expressions: readonly ts.Expression[] = []
  if (isAccess(callee) && lastName(callee.expression) === 'classList' && CLASS_LIST_METHODS.has(method))
    expressions = method === 'toggle' ? node.arguments.slice(0, 1) : node.arguments
  else if (ATTRIBUTE_SETTERS.has(method) && second && nameText(first) === 'class') expressions = [second]
  else if (CLASS_SETTERS.has(method) && first && isAccess(callee)) expressions = [first]
  return expressions.length > 0 ? { node, expressions, objects: 'keys', isCertain: true } : undefined
}

export function classPositionAt(node: ts.Node): ClassPosition | undefined {
  if (ts.isJsxAttribute(node)) return attributePosition(node)
  if (ts.isCallExpression(node)) return domPosition(node)
  if (ts.isTaggedTemplateExpression(node) && lastName(node.tag) === 'tw')
    return { node, expressions: [node], objects: 'keys', isCertain: true }
  return namedPosition(node)
}

export function surveyModule({ ast }: Module): Survey {
  const survey: Survey = {
    sites: [],
    literals: [],
    positions: [],
    calls: [],
    elements: [],
    responsiveConfigs: [],
  }
  walk(ast, (node) => {
    if (ts.isIdentifier(node) || ts.isImportDeclaration(node) || ts.isExportDeclaration(node)) return false
    if (isSite(node)) survey.sites.push(node)
    if (ts.isStringLiteral(node) || ts.isTemplateLiteralToken(node)) survey.literals.push(node)
    else if (ts.isCallExpression(node)) survey.calls.push(node)
    else if (ts.isJsxOpeningLikeElement(node)) survey.elements.push(node)
    else if (
      ts.isObjectLiteralExpression(node) &&
      node.properties.some(({ name }) => nameText(name) === 'responsive')
    )
      survey.responsiveConfigs.push(node)
    const position = classPositionAt(node)
    if (position) survey.positions.push(position)
    return true
  })
  return survey
}
