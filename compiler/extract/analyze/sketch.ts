import { ts } from 'ts-morph'
import { isOperation, lastName, operandsOf, unwrap } from '../program/syntax.js'
import { fragmentShapes, HOLE, splitMarkup, wordsOf } from '../shape/shape.js'
import type { Facts } from '../store/facts.js'

/** Nearly all strings that a script puts together are sentences, paths and styles, and their own text shows it. */

const ONLY_HOLES = /^\ufdd0{2,}$/
const { SyntaxKind } = ts

/** An operand's text, with a hole for each value in it. */
export function sketchOfOperand(node: ts.Expression): string {
  const operand = unwrap(node)
  if (ts.isTaggedTemplateExpression(operand)) return sketchOfOperand(operand.template)
  if (ts.isStringLiteralLike(operand)) return operand.text
  if (!ts.isTemplateExpression(operand)) return HOLE
  return operand.head.text + operand.templateSpans.map(({ literal }) => HOLE + literal.text).join('')
}

/** The parts that a site joins. Of a call such as `replace`, nothing is known. */
function partsOf(site: ts.Expression): string[] {
  if (isOperation(site, SyntaxKind.PlusEqualsToken)) return [HOLE, ...partsOf(site.right)]
  if (isOperation(site, SyntaxKind.PlusToken))
    return operandsOf(site, SyntaxKind.PlusToken).map(sketchOfOperand)
  if (!ts.isCallExpression(site)) return [sketchOfOperand(site)]
  const [separator] = lastName(site.expression) === 'join' ? site.arguments : []
  return [HOLE, separator ? sketchOfOperand(separator) : '', HOLE]
}

/** Whether the site may make a word that is a class. A hole is taken to hold whole words, and no fragment. */
export function mayBuildClass(site: ts.Expression, facts: Facts): boolean {
  const parts = partsOf(site)
  const gluesLiterals = parts.some((part, index) =>
    /^[^\s\ufdd0]{2}$/.test(part.slice(-1) + (parts[index + 1]?.charAt(0) ?? '')),
  )
  const mayBeClass = (shape: string): boolean =>
    shape !== HOLE && shape.includes(HOLE) && (ONLY_HOLES.test(shape) || facts.mayBeClass(shape))
  const sketch = parts.join('')
  return (
    gluesLiterals || [...wordsOf(sketch).flatMap(splitMarkup), ...fragmentShapes(sketch)].some(mayBeClass)
  )
}
