import { ts } from 'ts-morph'
import { linkOf } from '../program/export-table.js'
import type { Module } from '../program/module.js'
import { isAccess, isOperation, lastName, operandsOf, unwrap } from '../program/syntax.js'
import { fragmentShapes, HOLE, splitMarkup, wordsOf } from '../shape/shape.js'
import type { Facts } from '../store/facts.js'

/** Nearly all strings that a script puts together are sentences, paths and styles, and their own text shows it. */

const ONLY_HOLES = /^\ufdd0{2,}$/
/** A capital or a comma. In a sentence, `${name}!` and `${done}/${all}` are no classes. */
const SENTENCE = /(?:^|\s)[A-Z][a-z]+\b|[a-z][,:] /
const { SyntaxKind } = ts

/** An operand's text, with a hole for each value in it. */
export function sketchOfOperand(node: ts.Expression): string {
  const operand = unwrap(node)
  if (ts.isTaggedTemplateExpression(operand)) return sketchOfOperand(operand.template)
  if (ts.isStringLiteralLike(operand)) return operand.text
  if (!ts.isTemplateExpression(operand)) return HOLE
  return operand.head.text + operand.templateSpans.map(({ literal }) => HOLE + literal.text).join('')
}

const isPunctuation = (node: ts.Node | undefined): boolean =>
  !!node && ts.isStringLiteralLike(node) && !/[a-z\d$]/.test(node.text)

/** The parts that a site joins. Of most calls, nothing is known. */
function partsOf(site: ts.Expression): string[] {
  if (isOperation(site, SyntaxKind.PlusEqualsToken)) return [HOLE, ...partsOf(site.right)]
  if (isOperation(site, SyntaxKind.PlusToken))
    return operandsOf(site, SyntaxKind.PlusToken).map(sketchOfOperand)
  if (!ts.isCallExpression(site)) return [sketchOfOperand(site)]
  const method = lastName(site.expression) ?? ''
  // `path.replace(/\\/g, '/')` only tidies.
  if (method.startsWith('replace') && isPunctuation(site.arguments[1])) return [HOLE]
  const [separator] = method === 'join' ? site.arguments : []
  return [HOLE, separator ? sketchOfOperand(separator) : '', HOLE]
}

const isImport = (declaration: ts.Node | undefined): boolean => !!declaration && !!linkOf(declaration)

/** `${ROOT}-${sizes.small}`, where one of those is imported, or is a parameter of an imported type. */
export function hasImportedPart(site: ts.Expression, { scopes }: Module): boolean {
  const isImported = (whole: ts.Expression): boolean => {
    let part = whole
    while (isAccess(part)) part = part.expression
    const declaration = ts.isIdentifier(part) ? scopes.valueOf(part)?.declarations[0] : undefined
    if (!declaration || !ts.isParameter(declaration)) return isImport(declaration)
    const { type } = declaration
    const typeName = type && ts.isTypeReferenceNode(type) && part === whole ? type.typeName : undefined
    return !!typeName && ts.isIdentifier(typeName) && isImport(scopes.typeOf(typeName)?.declarations[0])
  }
  if (ts.isTemplateExpression(site)) return site.templateSpans.some((span) => isImported(span.expression))
  return isOperation(site, SyntaxKind.PlusToken) && operandsOf(site, SyntaxKind.PlusToken).some(isImported)
}

/** Whether the site may add text of its own to what it is given, unlike `a + b`. */
export function mayAddText(site: ts.Expression): boolean {
  return ts.isCallExpression(site) || /[^\s\ufdd0]/.test(partsOf(site).join(''))
}

/** Whether the site may lengthen a word that it is given, unlike `list.join(', ')`. */
export function mayLengthenWord(site: ts.Expression): boolean {
  return wordsOf(partsOf(site).join(''))
    .flatMap(splitMarkup)
    .some((word) => word !== HOLE && word.includes(HOLE))
}

/** Whether the site may make a word that is a class. A hole is taken to hold whole words, and no fragment. */
export function mayBuildClass(site: ts.Expression, facts: Facts): boolean {
  const parts = partsOf(site)
  const gluesLiterals = parts.some((part, index) =>
    /^[^\s\ufdd0]{2}$/.test(part.slice(-1) + (parts[index + 1]?.charAt(0) ?? '')),
  )
  const sketch = parts.join('')
  const isProse = SENTENCE.test(sketch) && !sketch.includes('class=')
  const mayBeClass = (shape: string): boolean => {
    if (shape === HOLE || !shape.includes(HOLE) || (isProse && !/[a-z\d]/.test(shape))) return false
    return ONLY_HOLES.test(shape) || facts.mayBeClass(shape)
  }
  return (
    gluesLiterals || [...wordsOf(sketch).flatMap(splitMarkup), ...fragmentShapes(sketch)].some(mayBeClass)
  )
}
