import type { Mention } from '../analysis.js'
import { isDomElement } from '../evaluate/flow-syntax.js'
import type { Module, Place } from '../program/module.js'
import { ts } from '../program/parser.js'
import { isWrapper, nameText, passesValueOn } from '../program/syntax.js'
import { unescapedWords } from '../scan/escapes.js'
import { isDeadAttribute } from '../shape/names.js'
import { splitMarkup, wordsOf } from '../shape/shape.js'

const VARIABLE = /--[\w-]+/g

/** Finds each word in the source, so that it has an offset. One written with escapes gets the last known one. */
function locate(words: readonly string[], { module, node }: Place): Mention[] {
  const { start, end } = module.spanOf(node)
  const source = module.text.slice(start, end)
  let from = 0
  let isLost = false
  return words.map((text) => {
    const index = isLost ? -1 : source.indexOf(text, from)
    // Searching a long literal again for each word that is not in it would take quadratic time.
    isLost ||= index < 0 && source.length > 4000
    const offset = start + (index < 0 ? from : index)
    if (index >= 0) from = index + text.length
    return { text, file: module.path, offset }
  })
}

/** The words of a literal, without those that touch a hole of its template. */
function wholeWords(node: ts.Node): string[] {
  const written = ts.isTemplateLiteralToken(node) ? node.text : (nameText(node) ?? '')
  const words = wordsOf(written).map((word) =>
    ts.isJsxAttribute(node.parent) && /&[\w#]+;/.test(word) ? unescapedWords(word) : word,
  )
  const followsHole = ts.isTemplateMiddleOrTemplateTail(node) && /^\S/.test(written)
  const precedesHole = (ts.isTemplateHead(node) || ts.isTemplateMiddle(node)) && /\S/.test(written.slice(-1))
  return words.slice(followsHole ? 1 : 0, precedesHole ? -1 : undefined)
}

/** The whole words of a string, of an object's key, or of all the fixed parts of a template. */
export function mentionsInLiteral({ module, node }: Place): Mention[] {
  const parts = ts.isTemplateExpression(node)
    ? [node.head, ...node.templateSpans.map((span) => span.literal)]
    : [node]
  return parts.flatMap((part) => locate(wholeWords(part), { module, node: part }))
}

/** The JSX attribute that a literal is the value of, or a part of that value, with no call between them. */
function attributeOf(literal: ts.Node): ts.JsxAttribute | undefined {
  const holds = (node: ts.Node): boolean =>
    isWrapper(node) ||
    passesValueOn(node) ||
    ts.isBinaryExpression(node) ||
    ts.isJsxExpression(node) ||
    ts.isTemplateSpan(node) ||
    ts.isTemplateExpression(node)
  const isStyle = (node: ts.Node): boolean =>
    ts.isPropertyAssignment(node) || ts.isObjectLiteralExpression(node)
  let { parent } = literal
  let isInObject = false
  for (; holds(parent) || isStyle(parent); parent = parent.parent) isInObject ||= isStyle(parent)
  return ts.isJsxAttribute(parent) && (!isInObject || nameText(parent.name) === 'style') ? parent : undefined
}

/** `<p className="…">`, but not `<Card className="…">` or `<p className={cn('…')}>`. */
export function isOnElement(literal: ts.Node): boolean {
  const attribute = attributeOf(literal)
  return attribute !== undefined && isDomElement(attribute.parent.parent)
}

/** `type="hidden"`, `style={{ display: 'flex' }}`: nothing can read a class back from there. */
function isDeadValue(literal: ts.Node): boolean {
  const name = nameText(attributeOf(literal)?.name)
  return name !== undefined && (name === 'style' || isDeadAttribute(name, isOnElement(literal)))
}

/** What the text scan would find in a literal, were it the only text in the file. */
export function candidatesInLiteral(node: ts.LiteralLikeNode, module: Module): Mention[] {
  const words = isDeadValue(node) ? [] : wholeWords(node).flatMap(splitMarkup)
  return [...locate(words, { module, node }), ...locate(node.text.match(VARIABLE) ?? [], { module, node })]
}
